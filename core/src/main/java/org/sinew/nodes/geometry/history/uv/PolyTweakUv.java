package org.sinew.nodes.geometry.history.uv;

import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.sinew.graph.Attribute;
import org.sinew.graph.NodeType;
import org.sinew.graph.Table;
import org.sinew.nodes.geometry.history.step.ModellingStep;
import org.sinew.nodes.geometry.history.step.NotReproduced;
import org.sinew.nodes.geometry.history.step.StepType;

/** {@code polyTweakUV}: UVs that were moved by hand. */
public final class PolyTweakUv {
    private static final Attribute TWEAKS = Attribute.table(
                    "uvTweak", "uvtk", Attribute.number("uTweak", "tu"), Attribute.number("vTweak", "tv"))
            .typed("float2");

    /** What is ignored is the connection by which Maya's shape finds where to put further tweaks. */
    public static final NodeType TYPE =
            StepType.named("polyTweakUV").reading(TWEAKS).ignoring("uvtk").editingUvs(PolyTweakUv::tweak);

    private PolyTweakUv() {}

    private static void tweak(ModellingStep step) {
        step.requireUvNumbers();
        Table tweaks = step.data().plug(TWEAKS).asTable();
        List<Vector2dc> uvs = step.mesh().uvs();
        for (int row = 0; row < tweaks.rows(); row++) {
            int uv = tweaks.index(row);
            if (tweaks.get(row, 0) != 0 || tweaks.get(row, 1) != 0) {
                NotReproduced.unless(uv < uvs.size(), "it names map[" + uv + "], but the mesh has " + uvs.size());
                uvs.set(uv, new Vector2d(tweaks.get(row, 0), tweaks.get(row, 1)).add(uvs.get(uv)));
            }
        }
    }
}
