package org.sinew.nodes.constraint;

import java.util.List;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.sinew.graph.Attribute;
import org.sinew.graph.Computation;
import org.sinew.graph.DataBlock;
import org.sinew.graph.Input;
import org.sinew.graph.NodeType;
import org.sinew.graph.ValueKind;

/** The {@code orientConstraint} node type. */
final class OrientConstraint {
    /** Acts before the targets' rotation, in the constrained object's rotate order. */
    static final Attribute OFFSET =
            Attribute.vector(ValueKind.ANGLE, "offset", "o").keyable();

    static final NodeType TYPE = Constraint.TYPE
            .extend("orientConstraint")
            .attributes(
                    Constraint.TARGETS,
                    Constraint.ROTATE_ORDER,
                    Constraint.JOINT_ORIENT,
                    Constraint.INTERPOLATION,
                    OFFSET)
            .attributes(Constraint.LAST_ROTATE, Constraint.REST_ROTATE, Constraint.OUT_ROTATE)
            .computes(Computation.of(Constraint.OUT_ROTATE)
                    .fromAsNeeded(WeightedTargets.INPUTS)
                    .fromAsNeeded(AngleWriter.INPUTS)
                    .fromAsNeeded(List.of(Constraint.INTERPOLATION, OFFSET))
                    .boundBy(OrientConstraint::bind))
            .build();

    private OrientConstraint() {}

    private static Runnable bind(DataBlock data) {
        WeightedTargets targets = new WeightedTargets(data);
        RotationBlend blend = new RotationBlend(data);
        AngleWriter output = new AngleWriter(data);
        Input offset = data.input(OFFSET);
        Vector3d angles = new Vector3d();
        Quaterniond turn = new Quaterniond();
        return () -> {
            if (targets.totalWeight() == 0) {
                output.writeRest();
                return;
            }
            blend.start();
            for (Target target : targets.all) {
                if (target.weight() > 0) {
                    blend.add(target.worldRotation(), target.weight());
                }
            }
            output.write(blend.worldRotation().mul(output.order().toQuaternion(offset.vector(angles), turn)));
        };
    }
}
