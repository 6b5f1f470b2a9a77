package org.sinew.nodes.geometry.history.edit;

import java.util.List;
import org.sinew.graph.NodeType;
import org.sinew.nodes.geometry.history.step.ModellingStep;
import org.sinew.nodes.geometry.history.step.NotReproduced;
import org.sinew.nodes.geometry.history.step.StepType;
import org.sinew.nodes.geometry.mesh.EditableMesh;
import org.sinew.nodes.geometry.mesh.FaceSide;

/** {@code polySplitVert}, for vertices at which two faces touch without sharing an edge. The first face gets the copy. */
public final class PolySplitVert {
    public static final NodeType TYPE =
            StepType.named("polySplitVert").reading(StepType.COMPONENTS).editing(PolySplitVert::split);

    private PolySplitVert() {}

    private static void split(ModellingStep step) {
        EditableMesh mesh = step.mesh();
        List<List<FaceSide>> around = mesh.sidesByVertex();
        List<List<FaceSide>> along = mesh.sidesByEdge();
        for (int vertex : step.vertices(StepType.COMPONENTS)) {
            NotReproduced.unless(around.get(vertex).size() == 2, "it parts other than two faces");
            FaceSide side = around.get(vertex).get(0);
            int copy = mesh.copyVertex(vertex);
            for (int edge : new int[] {
                mesh.start(side).edge(), mesh.start(mesh.step(side, -1)).edge()
            }) {
                NotReproduced.unless(along.get(edge).size() == 1, "it has to split edges");
                mesh.edges().set(edge, mesh.edge(edge).through(end -> end == vertex ? copy : end));
            }
            if (mesh.start(side).uv() == mesh.start(around.get(vertex).get(1)).uv()) {
                step.loseUvNumbers();
            }
            mesh.face(side.face()).set(side.index(), mesh.start(side).withVertex(copy));
        }
    }
}
