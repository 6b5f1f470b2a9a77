package org.sinew.nodes.constraint;

import static org.sinew.graph.Attribute.vector;
import static org.sinew.graph.ValueKind.NUMBER;

import java.util.List;
import java.util.function.Consumer;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.sinew.graph.Attribute;
import org.sinew.graph.Computation;
import org.sinew.graph.DataBlock;
import org.sinew.graph.Input;
import org.sinew.graph.NodeType;
import org.sinew.graph.Plug;
import org.sinew.math.Decomposition;
import org.sinew.scene.Joint;

/** The {@code scaleConstraint} node type: the weighted geometric mean of the targets' scales in the world. */
final class ScaleConstraint implements Runnable {
    // Its own targets, because here the short name "tsc" belongs to the constrained joint.
    private static final Attribute TARGET_PARENT_MATRIX = Attribute.matrix("targetParentMatrix", "tpm");
    private static final Attribute TARGET_WEIGHT =
            Attribute.number("targetWeight", "tw").defaultValue(1).atLeast(0);
    private static final Attribute TARGET_SCALE =
            vector(NUMBER, "targetScale", "ts").defaultValue(1);
    private static final Attribute TARGETS = Attribute.compound(
                    "target", "tg", TARGET_PARENT_MATRIX, TARGET_WEIGHT, TARGET_SCALE)
            .array();

    static final Attribute COMPENSATE = Attribute.flag("constraintScaleCompensate", "tsc", false);
    static final Attribute OFFSET =
            vector(NUMBER, "offset", "o").defaultValue(1).keyable();
    static final Attribute REST = vector(NUMBER, "restScale", "rs").defaultValue(1);
    static final Attribute OUTPUT = vector(NUMBER, "constraintScale", "cs").output();

    static final NodeType TYPE = Constraint.TYPE
            .extend("scaleConstraint")
            .attributes(TARGETS, COMPENSATE, OFFSET, REST, OUTPUT)
            .computes(Computation.of(OUTPUT)
                    .fromAsNeeded(List.of(
                            TARGETS, COMPENSATE, OFFSET, REST, Constraint.PARENT_INVERSE_MATRIX, NodeType.NODE_STATE))
                    .boundBy(ScaleConstraint::new))
            .build();

    private record ScaleTarget(Matrix4dc parentMatrix, Input scale, Input storedWeight) {
        ScaleTarget(DataBlock data, Plug element) {
            this(
                    data.matrixInput(element.child(TARGET_PARENT_MATRIX)),
                    data.input(element.child(TARGET_SCALE)),
                    data.input(element.child(TARGET_WEIGHT)));
        }

        double weight() {
            return Math.max(0, storedWeight.number());
        }
    }

    private final ScaleTarget[] targets;
    private final Matrix4dc parentInverse;
    private final Input offset;
    private final Input rest;
    private final Input compensates;
    private final Input nodeState;
    private final Consumer<Vector3dc> output;
    /** The scale that the constrained joint divides by, and that the result therefore has to include. */
    private final @Nullable Input compensated;

    private final Vector3d scale = new Vector3d();
    private final Vector3d factor = new Vector3d();
    private final Matrix4d parent = new Matrix4d();
    private final Decomposition parts = new Decomposition();

    private ScaleConstraint(DataBlock data) {
        targets = data.plug(TARGETS).elements().stream()
                .map(element -> new ScaleTarget(data, element))
                .toArray(ScaleTarget[]::new);
        parentInverse = data.matrixInput(data.plug(Constraint.PARENT_INVERSE_MATRIX));
        offset = data.input(OFFSET);
        rest = data.input(REST);
        compensates = data.input(COMPENSATE);
        nodeState = data.input(NodeType.NODE_STATE);
        output = data.vectorWriterOf(OUTPUT);
        Plug joint = data.plug(COMPENSATE).source();
        compensated = joint == null || !joint.node().isA(Joint.TYPE)
                ? null
                : new Input(data.dependOn(joint.node().plug(Joint.INVERSE_SCALE)));
    }

    @Override
    public void run() {
        double total = 0;
        for (ScaleTarget target : targets) {
            total += target.weight();
        }
        if (total == 0 || nodeState.number() != 0) {
            output.accept(rest.vector(scale));
            return;
        }
        offset.vector(scale);
        for (ScaleTarget target : targets) {
            target.scale.vector(factor).mul(parts.set(target.parentMatrix).scale);
            double share = target.weight() / total;
            scale.mul(power(factor.x, share), power(factor.y, share), power(factor.z, share));
        }
        scale.div(parts.set(Decomposition.invert(parentInverse, parent)).scale);
        if (compensated != null && compensates.number() != 0) {
            scale.mul(compensated.vector(factor));
        }
        output.accept(scale);
    }

    /** A mirrored target passes its sign on when it has most of the weight. */
    private static double power(double base, double exponent) {
        return exponent == 1 ? base : Math.copySign(Math.pow(Math.abs(base), exponent), exponent > 0.5 ? base : 1);
    }
}
