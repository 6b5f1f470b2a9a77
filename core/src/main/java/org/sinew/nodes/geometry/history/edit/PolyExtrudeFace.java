package org.sinew.nodes.geometry.history.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.sinew.graph.NodeType;
import org.sinew.nodes.geometry.history.step.ModellingStep;
import org.sinew.nodes.geometry.history.step.NotReproduced;
import org.sinew.nodes.geometry.history.step.StepType;
import org.sinew.nodes.geometry.mesh.Corner;
import org.sinew.nodes.geometry.mesh.EditableMesh;

/** {@code polyExtrudeFace}, with the faces kept together. They keep their numbers, and all their vertices are new. */
public final class PolyExtrudeFace {
    public static final NodeType TYPE = Extrusion.declare("polyExtrudeFace").editing(PolyExtrudeFace::extrude);

    private PolyExtrudeFace() {}

    private static void extrude(ModellingStep step) {
        step.requireNoHoles();
        EditableMesh mesh = step.mesh();
        int[] faces = step.faces(StepType.COMPONENTS);
        int[] uses = new int[mesh.edges().size()];
        Arrays.stream(faces).forEach(face -> mesh.face(face).forEach(corner -> uses[corner.edge()]++));
        BitSet rim = new BitSet();
        IntStream.range(0, uses.length)
                .filter(edge -> uses[edge] == 1)
                .mapToObj(mesh::edge)
                .forEach(edge -> {
                    rim.set(edge.start());
                    rim.set(edge.end());
                });
        NotReproduced.unless(faces.length == 0 || !rim.isEmpty(), "it extrudes a closed shell");
        Extrusion extrusion = new Extrusion(step, true);
        Map<Integer, List<Corner>> raised = new HashMap<>();
        for (int face : faces) {
            List<Corner> base = mesh.face(face);
            List<Corner> top = new ArrayList<>();
            for (int index = 0; index < base.size(); index++) {
                Corner corner = base.get(index);
                top.add(extrusion.above(corner, extrusion.raise(corner.edge(), rim::get)));
                if (uses[corner.edge()] == 1) {
                    extrusion.addWall(corner, base.get((index + 1) % base.size()), corner.edge());
                }
            }
            raised.put(face, top);
        }
        extrusion.move(raised::containsKey);
        raised.forEach(mesh::setFace);
        mesh.dropUnused();
    }
}
