package org.sinew.nodes.geometry.history.edit;

import java.util.List;
import org.sinew.graph.NodeType;
import org.sinew.nodes.geometry.history.step.ModellingStep;
import org.sinew.nodes.geometry.history.step.NotReproduced;
import org.sinew.nodes.geometry.history.step.StepType;
import org.sinew.nodes.geometry.mesh.EditableMesh;
import org.sinew.nodes.geometry.mesh.FaceSide;

/** {@code polyExtrudeEdge}, with the edges kept together. */
public final class PolyExtrudeEdge {
    public static final NodeType TYPE = Extrusion.declare("polyExtrudeEdge").editing(PolyExtrudeEdge::extrude);

    private PolyExtrudeEdge() {}

    private static void extrude(ModellingStep step) {
        EditableMesh mesh = step.mesh();
        List<List<FaceSide>> sides = mesh.sidesByEdge();
        int faceCount = mesh.faceCount();
        Extrusion extrusion = new Extrusion(step, false);
        for (int edge : step.edges(StepType.COMPONENTS)) {
            NotReproduced.unless(!sides.get(edge).isEmpty(), "it works on the rim of a hole");
            FaceSide side = sides.get(edge).get(0);
            extrusion.raise(edge, vertex -> true);
            // On a border the wall continues its neighbour; elsewhere it runs as the edge does.
            boolean against = sides.get(edge).size() == 1 || !mesh.isForward(side);
            extrusion.addWall(
                    against ? mesh.end(side) : mesh.start(side), against ? mesh.start(side) : mesh.end(side), edge);
        }
        extrusion.move(face -> face < faceCount);
    }
}
