package org.sinew.nodes.geometry.history.edit;

import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.sinew.graph.Attribute;
import org.sinew.graph.NodeType;
import org.sinew.nodes.geometry.history.step.ModellingStep;
import org.sinew.nodes.geometry.history.step.StepType;
import org.sinew.nodes.geometry.mesh.EditableMesh;

/** {@code polyMergeVert}: vertices that lie close together become the first of them, at their middle. */
public final class PolyMergeVert {
    /** Maya's points are single precision, so ours may be this far apart where its own coincide. */
    private static final double ROUNDING = 1e-4;

    private static final Attribute DISTANCE =
            Attribute.distance("distance", "d").atLeast(0);
    private static final Attribute ALWAYS_TWO = Attribute.flag("alwaysMergeTwoVertices", "am", false);

    public static final NodeType TYPE = StepType.named("polyMergeVert")
            .reading(StepType.COMPONENTS, DISTANCE, ALWAYS_TWO)
            .ignoring("ix")
            .editing(PolyMergeVert::merge);

    private PolyMergeVert() {}

    private static void merge(ModellingStep step) {
        step.requireNoHoles();
        EditableMesh mesh = step.mesh();
        int[] chosen = step.vertices(StepType.COMPONENTS);
        double reach = chosen.length == 2 && step.data().flag(ALWAYS_TWO)
                ? Double.POSITIVE_INFINITY
                : Math.max(ROUNDING, step.data().number(DISTANCE));
        int[] into = IntStream.range(0, mesh.vertexCount()).toArray();
        for (int i = 0; i < chosen.length; i++) {
            int first = chosen[i];
            if (into[first] != first) {
                continue;
            }
            Vector3dc place = mesh.point(first);
            Vector3d sum = new Vector3d(place);
            int count = 1;
            for (int j = i + 1; j < chosen.length; j++) {
                if (into[chosen[j]] == chosen[j] && place.distanceSquared(mesh.point(chosen[j])) <= reach * reach) {
                    into[chosen[j]] = first;
                    sum.add(mesh.point(chosen[j]));
                    count++;
                }
            }
            mesh.move(first, sum.div(count));
        }
        Welding.weld(mesh, into);
    }
}
