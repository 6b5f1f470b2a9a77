package org.sinew.rigging.control;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Quaterniond;
import org.joml.Quaterniondc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.sinew.graph.Attribute;
import org.sinew.graph.Node;
import org.sinew.graph.Plug;
import org.sinew.math.Decomposition;
import org.sinew.nodes.constraint.ConstraintFunctions;
import org.sinew.nodes.constraint.ConstraintKind;
import org.sinew.rigging.body.JointName;
import org.sinew.scene.DagNode;
import org.sinew.scene.Hierarchy;
import org.sinew.scene.Placement;
import org.sinew.scene.Transform;

/** Gives joints their FK controls, which ride on the joints' parents and are at zero in the rest pose. */
final class FkBuilder {
    private final RigPlan plan;
    private final RigNodes nodes;
    private final ControlShapes shapes;
    private final JointUse use;

    /** {@code axes} are the control's in the world; {@code hasOffset} says that something else turns the joint too. */
    record Style(Quaterniondc axes, boolean hasOffset) {
        static final Style PLAIN = new Style(new Quaterniond(), false);
    }

    FkBuilder(RigPlan plan, RigNodes nodes, ControlShapes shapes, JointUse use) {
        this.plan = plan;
        this.nodes = nodes;
        this.shapes = shapes;
        this.use = use;
    }

    /** Whether a joint only marks where a bone ends. */
    static boolean isTip(Node joint) {
        return Hierarchy.childrenOf(joint).isEmpty() && JointName.of(joint).tip();
    }

    /** Axes with X along a bone and Z on its hinge. X points back on the right, so that equal angles mirror. */
    static Quaterniond boneAxes(Vector3dc bone, Vector3dc hinge, int side) {
        Vector3d x = bone.normalize(new Vector3d()).mul(side < 0 ? -1 : 1);
        Vector3d y = hinge.cross(x, new Vector3d());
        if (!x.isFinite()) {
            return new Quaterniond();
        } else if (!(y.length() > 1e-6)) {
            Decomposition.perpendicular(x, y);
        }
        y.normalize();
        return new Quaterniond().setFromNormalized(new Matrix3d(x, y, x.cross(y, new Vector3d())));
    }

    Node build(Node joint, Style style) {
        RigPlan.Label label = plan.labels.get(joint);
        String bare = SkeletonJoints.bareName(joint);
        String name = nodes.claim(label != null ? label.name() : bare.equals("root") ? "rootBone" : bare);
        boolean isTop = SkeletonJoints.above(joint).isEmpty();
        List<Attribute> free = new ArrayList<>(List.of(Transform.ROTATE));
        boolean loose = label == null
                || joint == plan.hips
                || isLooseEnd(joint)
                || SkeletonJoints.above(joint)
                        .filter(parent -> Hierarchy.contains(plan.hips, parent))
                        .isEmpty();
        if ((loose || use.isMoved(joint)) && JointUse.isFree(joint, Transform.TRANSLATE)) {
            free.add(Transform.TRANSLATE);
        }
        if (use.isScaled(joint) && JointUse.isFree(joint, Transform.SCALE)) {
            free.add(Transform.SCALE);
        }
        Node control = isTop ? placing(name, joint, free) : riding(name, joint, free, style);
        RigLinks.JOINT.link(control, joint);
        if (free.contains(Transform.SCALE)) {
            driveScale(name, control, joint);
        }
        shapes.drawFk(control, joint);
        return control;
    }

    private boolean isLooseEnd(Node joint) {
        return plan.limbs.stream()
                .anyMatch(limb ->
                        limb.end() == joint && !Hierarchy.contains(limb.chain().get(0), joint));
    }

    private Node placing(String name, Node joint, List<Attribute> free) {
        Node group = nodes.group(name + "_grp", nodes.root);
        group.plug(Transform.TRANSLATE).set(plan.rest.position(joint));
        Node control = nodes.control(name, group, joint, free);
        FkControl.noteCarried(control, FkControl.constrainedFrame(plan.rest, joint));
        ConstraintFunctions constraint = nodes.constrain(ConstraintKind.PARENT, control, joint);
        constraint.maintainOffset();
        constraint.drive(Plug::isSettable);
        return control;
    }

    private Node riding(String name, Node joint, List<Attribute> free, Style style) {
        SkeletonPose.State rest = plan.rest.state(joint);
        Matrix4d axes = TurnDrive.axesFor(plan.rest, joint, style.axes);
        Node group =
                nodes.follower(name + "_grp", joint.plug(DagNode.PARENT_MATRIX).element(0));
        double parentScale = Math.cbrt(Math.abs(rest.parent().determinant3x3()));
        Placement.of(group)
                .setLocalMatrix(new Matrix4d()
                        .translation(rest.translate())
                        .rotate(Placement.of(joint).jointOrient())
                        .mul(axes)
                        .scale(parentScale > 1e-9 ? 1 / parentScale : 1));
        Node offset = style.hasOffset ? nodes.group(name + "_offset", group) : null;
        Node control = nodes.control(name, offset != null ? offset : group, joint, free);
        TurnDrive turn = TurnDrive.create(nodes, name, control.plug(Transform.ROTATE), axes, rest.rotation(), offset);
        RigLinks.TURNS.link(control, turn.product());
        if (offset != null) {
            RigLinks.OFFSET.link(control, offset);
        }
        nodes.connectAxes(nodes.angles(name, turn.output(), joint), joint.plug(Transform.ROTATE));
        if (free.contains(Transform.TRANSLATE)) {
            List<Object> factors = Stream.of(group, offset, control)
                    .filter(Objects::nonNull)
                    .<Object>map(node -> node.plug(DagNode.MATRIX))
                    .toList();
            nodes.connectAxes(
                    nodes.translation(name, nodes.product(name + "_move", factors)), joint.plug(Transform.TRANSLATE));
        }
        return control;
    }

    private void driveScale(String name, Node control, Node joint) {
        Vector3dc rest = plan.rest.state(joint).scale();
        Plug scale = control.plug(Transform.SCALE);
        if (Math.abs(rest.get(rest.minComponent())) < 1e-6) {
            // What is scaled away at rest has no size to be a multiple of.
            scale.set(rest);
        } else if (!rest.equals(1, 1, 1)) {
            scale = nodes.scaled(name + "_scale", scale, rest);
        }
        nodes.connectAxes(scale, joint.plug(Transform.SCALE));
    }
}
