package org.sinew.nodes.constraint;

import static org.sinew.nodes.constraint.Constraint.OUT_TRANSLATE;
import static org.sinew.nodes.constraint.Constraint.PARENT_INVERSE_MATRIX;
import static org.sinew.nodes.constraint.Constraint.PIVOT;
import static org.sinew.nodes.constraint.Constraint.PIVOT_TRANSLATE;
import static org.sinew.nodes.constraint.Constraint.REST_TRANSLATE;
import static org.sinew.nodes.constraint.Constraint.TARGETS;

import java.util.List;
import java.util.function.Consumer;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.sinew.graph.Attribute;
import org.sinew.graph.Computation;
import org.sinew.graph.DataBlock;
import org.sinew.graph.Input;
import org.sinew.graph.NodeType;
import org.sinew.graph.ValueKind;

/** The {@code pointConstraint} node type, and {@code poleVectorConstraint}, which measures from an IK chain's start. */
final class PointConstraint {
    static final Attribute OFFSET =
            Attribute.vector(ValueKind.DISTANCE, "offset", "o").keyable();
    /** The start joint's parent matrix, in which {@code constraintRotatePivot} is that joint's translation. */
    static final Attribute PIVOT_SPACE = Attribute.matrix("pivotSpace", "ps");

    static final NodeType TYPE = Constraint.TYPE
            .extend("pointConstraint")
            .attributes(TARGETS, PIVOT, PIVOT_TRANSLATE, OFFSET, REST_TRANSLATE, OUT_TRANSLATE)
            .computes(translation().boundBy(data -> bind(data, new PivotPlacer(data)::toTranslate)))
            .build();

    static final NodeType POLE_VECTOR_TYPE = TYPE.extend("poleVectorConstraint")
            .attributes(PIVOT_SPACE)
            .computes(
                    translation().fromAsNeeded(List.of(PIVOT_SPACE)).boundBy(data -> bind(data, fromChainStart(data))))
            .build();

    private PointConstraint() {}

    private static Computation.Builder translation() {
        return Computation.of(OUT_TRANSLATE)
                .fromAsNeeded(WeightedTargets.INPUTS)
                .fromAsNeeded(PivotPlacer.INPUTS)
                .fromAsNeeded(List.of(OFFSET, REST_TRANSLATE));
    }

    /** {@code toLocal} changes a point in the world into the output, less its offset. */
    private static Runnable bind(DataBlock data, Consumer<Vector3d> toLocal) {
        WeightedTargets targets = new WeightedTargets(data);
        Input offset = data.input(OFFSET);
        Input rest = data.input(REST_TRANSLATE);
        Consumer<Vector3dc> output = data.vectorWriterOf(OUT_TRANSLATE);
        Vector3d point = new Vector3d();
        Vector3d scratch = new Vector3d();
        return () -> {
            double total = targets.totalWeight();
            if (total == 0) {
                output.accept(rest.vector(point));
            } else {
                toLocal.accept(targets.meanPivot(total, point));
                output.accept(point.add(offset.vector(scratch)));
            }
        };
    }

    private static Consumer<Vector3d> fromChainStart(DataBlock data) {
        Matrix4dc pivotSpace = data.matrixInput(data.plug(PIVOT_SPACE));
        Matrix4dc parentInverse = data.matrixInput(data.plug(PARENT_INVERSE_MATRIX));
        Input pivot = data.input(PIVOT);
        Vector3d start = new Vector3d();
        return point -> parentInverse.transformDirection(point.sub(pivotSpace.transformPosition(pivot.vector(start))));
    }
}
