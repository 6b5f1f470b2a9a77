package org.sinew.nodes.constraint;

import static org.sinew.nodes.constraint.Constraint.OUT_ROTATE;
import static org.sinew.nodes.constraint.Constraint.OUT_TRANSLATE;
import static org.sinew.nodes.constraint.Constraint.PIVOT;
import static org.sinew.nodes.constraint.Constraint.PIVOT_TRANSLATE;
import static org.sinew.nodes.constraint.Constraint.REST_TRANSLATE;
import static org.sinew.nodes.constraint.Constraint.TARGETS;

import java.util.List;
import java.util.function.Consumer;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.sinew.graph.Computation;
import org.sinew.graph.DataBlock;
import org.sinew.graph.Input;
import org.sinew.graph.NodeType;

/** The {@code parentConstraint} node type: the object moves and turns as a child of its targets would. */
final class ParentConstraint implements Runnable {
    static final NodeType TYPE = Constraint.TYPE
            .extend("parentConstraint")
            .attributes(
                    TARGETS,
                    PIVOT,
                    PIVOT_TRANSLATE,
                    Constraint.ROTATE_ORDER,
                    Constraint.JOINT_ORIENT,
                    Constraint.INTERPOLATION)
            .attributes(Constraint.LAST_ROTATE, REST_TRANSLATE, Constraint.REST_ROTATE, OUT_TRANSLATE, OUT_ROTATE)
            .computes(Computation.of(OUT_TRANSLATE, OUT_ROTATE)
                    .fromAsNeeded(WeightedTargets.INPUTS)
                    .fromAsNeeded(PivotPlacer.INPUTS)
                    .fromAsNeeded(AngleWriter.INPUTS)
                    .fromAsNeeded(List.of(REST_TRANSLATE, Constraint.INTERPOLATION))
                    .boundBy(ParentConstraint::new))
            .build();

    private final WeightedTargets targets;
    private final RotationBlend blend;
    private final PivotPlacer placer;
    private final Input restTranslate;
    private final Consumer<Vector3dc> translate;
    private final AngleWriter rotate;
    private final Vector3d point = new Vector3d();

    private ParentConstraint(DataBlock data) {
        targets = new WeightedTargets(data);
        blend = new RotationBlend(data);
        placer = new PivotPlacer(data);
        restTranslate = data.input(REST_TRANSLATE);
        translate = data.vectorWriterOf(OUT_TRANSLATE);
        rotate = new AngleWriter(data);
    }

    @Override
    public void run() {
        double total = targets.totalWeight();
        if (total == 0) {
            translate.accept(restTranslate.vector(point));
            rotate.writeRest();
            return;
        }
        point.zero();
        blend.start();
        for (Target target : targets.all) {
            if (target.weight() > 0) {
                Matrix4d frame = target.frame();
                point.fma(target.weight() / total, target.offsetPoint(frame));
                blend.add(target.offsetRotation(frame, rotate.order()), target.weight());
            }
        }
        translate.accept(placer.toTranslate(point));
        rotate.write(blend.worldRotation());
    }
}
