package org.sinew.anim.blend;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.sinew.anim.curve.RotationMixer;
import org.sinew.base.SinewException;
import org.sinew.graph.Attribute;
import org.sinew.graph.Computation;
import org.sinew.graph.DataBlock;
import org.sinew.graph.Input;
import org.sinew.graph.Node;
import org.sinew.graph.NodeType;
import org.sinew.graph.Plug;
import org.sinew.graph.ValueKind;
import org.sinew.math.RotateOrder;
import org.sinew.scene.Transform;

/** One of the {@code animBlendNode} types, which put a layer's value B over the value A of the layers below. */
public record LayerBlend(NodeType type, Rule rule, Attribute below, Attribute own, Attribute output) {
    /** How A and B combine. */
    enum Rule {
        ADD,
        SCALE,
        SWITCH,
        ROTATE
    }

    static final Attribute WEIGHT_A =
            Attribute.number("weightA", "wa").defaultValue(1).keyable();
    static final Attribute WEIGHT_B =
            Attribute.number("weightB", "wb").defaultValue(1).keyable();

    /** On, scales multiply and rotations combine as wholes; off, both add up number by number. */
    static final Attribute MODE = Attribute.integer("accumulationMode", "acm").typed("short");

    static final Attribute ROTATE_ORDER = Attribute.choice("rotateOrder", "ro", "xyz:yzx:zxy:xzy:yxz:zyx");

    public static final NodeType BASE = NodeType.named("animBlendNodeBase")
            .attributes(WEIGHT_A, WEIGHT_B)
            .yieldingUntilTimeChanges()
            .asAbstract()
            .build();

    private static final List<Attribute> WEIGHTS = List.of(WEIGHT_A, WEIGHT_B);

    public static final List<LayerBlend> ALL = List.of(
            single("Additive", ValueKind.NUMBER, Rule.ADD),
            single("AdditiveF", ValueKind.NUMBER, Rule.ADD),
            single("AdditiveDL", ValueKind.DISTANCE, Rule.ADD),
            single("AdditiveFL", ValueKind.DISTANCE, Rule.ADD),
            single("AdditiveDA", ValueKind.ANGLE, Rule.ADD),
            single("AdditiveFA", ValueKind.ANGLE, Rule.ADD),
            single("AdditiveI16", ValueKind.INTEGER, Rule.ADD),
            single("AdditiveI32", ValueKind.INTEGER, Rule.ADD),
            single("Time", ValueKind.TIME, Rule.ADD),
            single("AdditiveScale", ValueKind.NUMBER, Rule.SCALE),
            single("Boolean", ValueKind.BOOLEAN, Rule.SWITCH),
            single("Enum", ValueKind.INTEGER, Rule.SWITCH),
            rotation());

    static @Nullable LayerBlend of(Node node) {
        return ALL.stream().filter(blend -> node.isA(blend.type)).findFirst().orElse(null);
    }

    /** The type that blends a channel, or a whole rotation. */
    static LayerBlend suiting(Attribute channel) {
        String suffix =
                switch (channel.kind()) {
                    case DISTANCE -> "AdditiveDL";
                    case ANGLE -> "AdditiveDA";
                    case INTEGER -> "AdditiveI32";
                    case TIME -> "Time";
                    case BOOLEAN -> "Boolean";
                    case ENUM -> "Enum";
                    case NUMBER -> Transform.SCALE.contains(channel) ? "AdditiveScale" : "Additive";
                    default -> channel == Transform.ROTATE ? "AdditiveRotation" : "";
                };
        return ALL.stream()
                .filter(blend -> blend.type.name().equals("animBlendNode" + suffix))
                .findFirst()
                .orElseThrow(() ->
                        SinewException.invalid("\"" + channel.name() + "\" is not a number and cannot be on a layer."));
    }

    /** The layer that a blend node belongs to; null where a rig uses the node for arithmetic. */
    static @Nullable Node layerOf(Node blend) {
        Plug weight = blend.plug(WEIGHT_B).source();
        return weight != null && weight.node().isA(AnimLayer.TYPE) ? weight.node() : null;
    }

    /** The plug of A or B that feeds one leaf of the output. */
    Plug inputOf(Plug outputLeaf, boolean ofLayer) {
        Plug input = outputLeaf.node().plug(ofLayer ? own : below);
        return rule == Rule.ROTATE ? input.child(output.children().indexOf(outputLeaf.attribute())) : input;
    }

    /** What A or B must be for the output to be {@code wanted}. A single number stands in all three places. */
    Vector3d solve(Node node, boolean forLayer, Vector3dc wanted) {
        double weight = node.plug(forLayer ? WEIGHT_B : WEIGHT_A).asDouble();
        double otherWeight = node.plug(forLayer ? WEIGHT_A : WEIGHT_B).asDouble();
        Plug otherPlug = node.plug(forLayer ? below : own);
        Vector3d other = rule == Rule.ROTATE ? otherPlug.asVector(new Vector3d()) : new Vector3d(otherPlug.asDouble());
        if (rule == Rule.SWITCH || weight == 0) {
            return new Vector3d(wanted);
        }
        Vector3d result = new Vector3d(wanted).fma(-otherWeight, other).div(weight);
        if (rule == Rule.ADD || !node.plug(MODE).asBoolean()) {
            return result;
        } else if (rule == Rule.SCALE) {
            return new Vector3d(power(wanted.x() / power(other.x, otherWeight), 1 / weight));
        }
        RotateOrder order = RotateOrder.of(node.plug(ROTATE_ORDER).asInt());
        if (node.plug(WEIGHT_A).asDouble() < 1) {
            new RotationMixer().between(order, other, wanted, 1 / weight, result);
        } else if (forLayer) {
            new RotationMixer().subtract(order, other, wanted, weight, result);
        } else {
            new RotationMixer().add(order, wanted, other, -otherWeight, result);
        }
        return result;
    }

    private static LayerBlend single(String suffix, ValueKind kind, Rule rule) {
        Attribute a = Attribute.of(kind, "inputA", "ia").keyable();
        Attribute b = Attribute.of(kind, "inputB", "ib").keyable();
        Attribute output = Attribute.of(kind, "output", "o").output();
        List<Attribute> inputs = rule == Rule.SCALE ? List.of(a, b, MODE) : List.of(a, b);
        NodeType type = BASE.extend("animBlendNode" + suffix)
                .attributes(inputs)
                .attributes(output)
                .computes(Computation.of(output)
                        .fromAsNeeded(inputs)
                        .fromAsNeeded(WEIGHTS)
                        .boundBy(data -> bindSingle(data, rule, data.input(a), data.input(b), data.plug(output))))
                .build();
        return new LayerBlend(type, rule, a, b, output);
    }

    private static Runnable bindSingle(DataBlock data, Rule rule, Input a, Input b, Plug output) {
        Input weightA = data.input(WEIGHT_A);
        Input weightB = data.input(WEIGHT_B);
        DoubleConsumer result = data.writerOf(output);
        if (rule == Rule.SWITCH) {
            return () -> result.accept(weightB.number() > 0 ? b.number() : a.number());
        }
        Input multiplies = rule == Rule.SCALE ? data.input(MODE) : null;
        return () -> result.accept(
                multiplies != null && multiplies.number() != 0
                        ? power(a.number(), weightA.number()) * power(b.number(), weightB.number())
                        : a.number() * weightA.number() + b.number() * weightB.number());
    }

    private static LayerBlend rotation() {
        Attribute a = Attribute.vector(ValueKind.ANGLE, "inputA", "ia").keyable();
        Attribute b = Attribute.vector(ValueKind.ANGLE, "inputB", "ib").keyable();
        Attribute output = Attribute.vector(ValueKind.ANGLE, "output", "o").output();
        NodeType type = BASE.extend("animBlendNodeAdditiveRotation")
                .attributes(a, b, MODE, ROTATE_ORDER, output)
                .computes(Computation.of(output)
                        .fromAsNeeded(List.of(a, b, MODE, ROTATE_ORDER))
                        .fromAsNeeded(WEIGHTS)
                        .boundBy(data -> bindRotation(data, data.input(a), data.input(b), output)))
                .build();
        return new LayerBlend(type, Rule.ROTATE, a, b, output);
    }

    private static Runnable bindRotation(DataBlock data, Input inputA, Input inputB, Attribute output) {
        Input weightA = data.input(WEIGHT_A);
        Input weightB = data.input(WEIGHT_B);
        Input asWholes = data.input(MODE);
        Input order = data.input(ROTATE_ORDER);
        Consumer<Vector3dc> writer = data.vectorWriterOf(output);
        Vector3d a = new Vector3d();
        Vector3d b = new Vector3d();
        Vector3d result = new Vector3d();
        RotationMixer mixer = new RotationMixer();
        return () -> {
            inputA.vector(a).mul(weightA.number(), result).fma(weightB.number(), inputB.vector(b));
            if (asWholes.number() != 0 && weightA.number() >= 1) {
                mixer.add(RotateOrder.of((int) order.number()), a, b, weightB.number(), result);
            } else if (asWholes.number() != 0) {
                mixer.between(
                        RotateOrder.of((int) order.number()),
                        weightA.number() == 0 ? a.zero() : a,
                        b,
                        weightB.number(),
                        result);
            }
            writer.accept(result);
        };
    }

    /** Keeps the sign of a mirrored scale, and leaves a scale of zero finite. */
    private static double power(double base, double exponent) {
        if (exponent == 0) {
            return 1;
        }
        return base == 0 ? 0 : Math.copySign(Math.pow(Math.abs(base), exponent), base);
    }
}
