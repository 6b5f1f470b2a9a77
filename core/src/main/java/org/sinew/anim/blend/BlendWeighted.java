package org.sinew.anim.blend;

import java.util.Arrays;
import org.sinew.graph.Attribute;
import org.sinew.graph.Computation;
import org.sinew.graph.DataBlock;
import org.sinew.graph.NodeType;
import org.sinew.graph.Plug;

/** The {@code blendWeighted} node type, which sums driven keys, and its relative {@code blendTwoAttr}. */
public final class BlendWeighted {
    public static final Attribute INPUT =
            Attribute.number("input", "i").array().keyable().whenDisconnected(Attribute.OnDisconnect.DELETE_ELEMENT);
    public static final Attribute OUTPUT = Attribute.number("output", "o").output();
    private static final Attribute WEIGHT = Attribute.number("weight", "w")
            .singlePrecision()
            .defaultValue(1)
            .array()
            .keyable();
    private static final Attribute BLENDER =
            Attribute.number("attributesBlender", "ab").singlePrecision().keyable();

    public static final NodeType TYPE = NodeType.named("blendWeighted")
            .attributes(INPUT, WEIGHT, OUTPUT)
            .computes(Computation.of(OUTPUT).from(INPUT, WEIGHT).boundBy(BlendWeighted::bindSum))
            .yieldingToEdits()
            .build();

    public static final NodeType TWO_ATTR = NodeType.named("blendTwoAttr")
            .attributes(INPUT, BLENDER, OUTPUT)
            .computes(Computation.of(OUTPUT).from(INPUT, BLENDER).boundBy(BlendWeighted::bindPair))
            .build();

    private BlendWeighted() {}

    private static Runnable bindSum(DataBlock data) {
        Plug[] inputs = data.plug(INPUT).elements().toArray(Plug[]::new);
        Plug[] weights = Arrays.stream(inputs)
                .map(input -> data.plug(WEIGHT).element(input.index()))
                .toArray(Plug[]::new);
        return () -> {
            double sum = 0;
            for (int i = 0; i < inputs.length; i++) {
                sum += inputs[i].asDouble() * weights[i].asDouble();
            }
            data.set(OUTPUT, sum);
        };
    }

    private static Runnable bindPair(DataBlock data) {
        Plug first = data.plug(INPUT).element(0);
        Plug second = data.plug(INPUT).element(1);
        return () -> {
            double share = data.number(BLENDER);
            data.set(OUTPUT, first.asDouble() * (1 - share) + second.asDouble() * share);
        };
    }
}
