package org.sinew.nodes.geometry.history.uv;

import org.sinew.graph.NodeType;
import org.sinew.nodes.geometry.history.step.ModellingStep;
import org.sinew.nodes.geometry.history.step.StepType;
import org.sinew.nodes.geometry.mesh.Corner;

/** {@code polyMapDel}: takes the UVs from faces. */
public final class PolyMapDel {
    public static final NodeType TYPE =
            StepType.named("polyMapDel").reading(StepType.COMPONENTS).editingUvs(PolyMapDel::delete);

    private PolyMapDel() {}

    private static void delete(ModellingStep step) {
        step.requireNoHoles();
        for (int face : step.faces(StepType.COMPONENTS)) {
            step.mesh().face(face).replaceAll(corner -> corner.withUv(Corner.NO_UV));
        }
        step.mesh().dropUnused();
    }
}
