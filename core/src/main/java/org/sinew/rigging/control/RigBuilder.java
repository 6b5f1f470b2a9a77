package org.sinew.rigging.control;

import java.util.List;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.sinew.graph.Attribute;
import org.sinew.graph.Node;
import org.sinew.graph.Plug;
import org.sinew.ik.IkEffector;
import org.sinew.ik.IkHandle;
import org.sinew.ik.IkHandleFunctions;
import org.sinew.ik.IkNodes;
import org.sinew.math.Decomposition;
import org.sinew.math.Rotations;
import org.sinew.nodes.constraint.ConstraintFunctions;
import org.sinew.nodes.constraint.ConstraintKind;
import org.sinew.nodes.geometry.Bounds;
import org.sinew.rigging.body.BodyGirth;
import org.sinew.rigging.body.BodyLimb;
import org.sinew.rigging.body.BodyPose;
import org.sinew.rigging.body.ControlLinks;
import org.sinew.rigging.body.Humanoid;
import org.sinew.rigging.body.Role;
import org.sinew.rigging.body.Stance;
import org.sinew.scene.DagNode;
import org.sinew.scene.Hierarchy;
import org.sinew.scene.Joint;
import org.sinew.scene.Placement;
import org.sinew.scene.Scene;
import org.sinew.scene.Transform;

/**
 * Builds a humanoid's controls from ordinary nodes, with the skeleton at rest. Every control is at zero there, and has
 * the world's axes. Limbs keep their own curves underneath their IK handles, for when they are switched to FK.
 */
final class RigBuilder {
    private final Scene scene;
    private final Humanoid body;
    private final BodyPose rest;
    private final Stance stance;
    private final BodyGirth girth;
    private final ControlShapes shapes;
    private final Node master;

    private RigBuilder(Scene scene, Humanoid body) {
        this.scene = scene;
        this.body = body;
        rest = BodyPose.of(body);
        stance = Stance.of(body, rest);
        girth = new BodyGirth(scene);
        shapes = new ControlShapes(scene);
        master = scene.create(Transform.TYPE, "root_ctl");
    }

    /** Returns the control that carries all others. */
    static Node build(Scene scene, Humanoid body) {
        RigBuilder builder = new RigBuilder(scene, body);
        builder.buildAll();
        return builder.master;
    }

    /** The joints whose own curves the controls replace. */
    static List<Node> turnedJoints(Humanoid body) {
        Stream<Node> collars =
                Stream.of(BodyLimb.LEFT_ARM, BodyLimb.RIGHT_ARM).flatMap(arm -> body.collar(arm).stream());
        return Stream.of(body.spine().stream(), body.neckAndHead().stream(), collars)
                .flatMap(joints -> joints)
                .toList();
    }

    private void buildAll() {
        Node hips = body.joint(Role.HIPS);
        Bounds foot = girth.extent(
                Hierarchy.subtree(body.joint(Role.LEFT_FOOT)).stream()
                        .filter(node -> node.isA(Joint.TYPE))
                        .toList(),
                frameAt(stance.floor()));
        double hipsRadius = girth.radius(List.of(hips), rest.position(hips), stance.up(), 0.2 * stance.legLength());
        shapes.ring(
                master,
                frameAt(stance.floor())
                        .translate(0, foot.min().y(), 0)
                        .scale(Math.max(0.6 * stance.legLength(), 1.7 * hipsRadius)),
                ControlShapes.YELLOW);
        freeOnly(master, Transform.TRANSLATE, Transform.ROTATE);

        Node hipsControl = placedControl("hips", rest.position(hips));
        shapes.ring(hipsControl, frameAt(rest.position(hips)).scale(1.25 * hipsRadius), ControlShapes.YELLOW);
        freeOnly(hipsControl, Transform.TRANSLATE, Transform.ROTATE);
        constrain(ConstraintKind.PARENT, hipsControl, hips);
        ControlLinks.link(hipsControl, hips);

        List<Node> spine = body.spine();
        for (int i = 0; i < spine.size(); i++) {
            turningControl(
                    i == spine.size() - 1 ? "chest" : "spine" + (i + 1),
                    spine.get(i),
                    stance.up(),
                    0.17,
                    ControlShapes.YELLOW);
        }
        List<Node> neck = body.neckAndHead();
        for (int i = 0; i < neck.size(); i++) {
            turningControl(
                    i == neck.size() - 1 ? "head" : "neck" + (i + 1),
                    neck.get(i),
                    stance.up(),
                    0.09,
                    ControlShapes.YELLOW);
        }
        for (BodyLimb limb : BodyLimb.values()) {
            body.collar(limb)
                    .ifPresent(collar ->
                            turningControl(limb.named("", "shoulder"), collar, stance.left(), 0.08, colorOf(limb)));
            buildLimb(limb);
        }
    }

    /** A ring that turns one joint, and rides on that joint's parent. */
    private void turningControl(String name, Node joint, Vector3dc axis, double leastRadius, int color) {
        Node group = scene.create(Transform.TYPE, name + "_grp", master);
        group.plug(Transform.INHERITS_TRANSFORM).store(0);
        scene.graph().connect(joint.plug(DagNode.PARENT_MATRIX), group.plug(Transform.OFFSET_PARENT_MATRIX));
        scene.graph().connect(joint.plug(Transform.TRANSLATE), group.plug(Transform.TRANSLATE));
        Placement.of(group).setWorldMatrix(new Matrix4d().translation(rest.position(joint)));
        Node control = scene.create(Transform.TYPE, name + "_ctl", group);

        // Halfway up what the joint carries, so that joints in one place still get rings of their own.
        List<Node> carried = List.of(joint);
        Matrix4d frame = new Matrix4d()
                .translation(rest.position(joint))
                .rotate(Rotations.between(new Vector3d(0, 1, 0), axis, new Quaterniond()));
        Bounds extent = girth.extent(carried, frame);
        Hierarchy.childrenOf(joint).stream()
                .filter(child -> child.isA(Joint.TYPE))
                .forEach(child -> extent.add(
                        Decomposition.invert(frame, new Matrix4d()).transformPosition(rest.position(child))));
        double radius = girth.radius(carried, rest.position(joint), axis, leastRadius * stance.legLength());
        // The head's ring sits as a crown does, clear of the face.
        double height = joint == body.joint(Role.HEAD) ? 0.85 * extent.max().y() : extent.center().y;
        shapes.ring(control, frame.translate(0, height, 0).scale(radius), color);
        freeOnly(control, Transform.ROTATE);
        constrain(ConstraintKind.ORIENT, control, joint);
        ControlLinks.link(control, joint);
    }

    private void buildLimb(BodyLimb limb) {
        Node end = body.joint(limb.end);
        double length = Stance.length(body, rest, limb);
        Node control = placedControl(limb.named("foot", "hand"), rest.position(end));
        Vector3d tip = limb.isLeg()
                ? stance.forward()
                : rest.position(end).sub(rest.position(body.joint(limb.lower))).normalize();
        drawEnd(limb, control, tip);
        freeOnly(control, Transform.TRANSLATE, Transform.ROTATE);
        Plug blend = control.addAttribute(Attribute.number(IkHandle.IK_BLEND.name(), IkHandle.IK_BLEND.shortName())
                .defaultValue(1)
                .range(0, 1)
                .keyable());
        ControlLinks.link(control, end);

        IkHandleFunctions reach = IkHandleFunctions.create(
                scene, body.joint(limb.upper), end, IkNodes.ROTATE_PLANE, limb.named("leg", "arm") + "_ik");
        Vector3d side = reach.node().plug(IkHandle.POLE_VECTOR).asVector(new Vector3d());
        // Twist bones on the way would bend like further knees.
        reach.joints().stream()
                .skip(1)
                .filter(joint -> joint != body.joint(limb.lower))
                .forEach(joint -> joint.plug(Joint.STIFFNESS).set(100, 100, 100));

        // A second handle turns the foot or hand, so that both fade to FK together.
        Node effector = scene.create(IkEffector.TYPE, "effector#", end);
        effector.plug(DagNode.VISIBILITY).store(0);
        Placement.of(effector)
                .setWorldMatrix(new Matrix4d().translation(rest.position(end).fma(length, tip)));
        IkHandleFunctions turn = IkHandleFunctions.create(
                scene, end, effector, IkNodes.SINGLE_CHAIN, limb.named("foot", "hand") + "_ik");
        for (Node handle : List.of(reach.node(), turn.node())) {
            Matrix4d world = Placement.of(handle).worldMatrix();
            scene.reparent(handle, control);
            Placement.of(handle).setWorldMatrix(world);
            handle.plug(DagNode.VISIBILITY).store(0);
            handle.plug(IkHandle.STICKINESS).store(1);
            scene.graph().connect(blend, handle.plug(IkHandle.IK_BLEND));
        }

        Vector3d polePosition = ControlRig.polePosition(body, rest, limb, side);
        Node pole = placedControl(limb.named("knee", "elbow"), polePosition);
        shapes.diamond(pole, frameAt(polePosition).scale(0.045 * Math.max(length, stance.legLength())), colorOf(limb));
        freeOnly(pole, Transform.TRANSLATE);
        constrain(ConstraintKind.POLE_VECTOR, pole, reach.node());
        ControlLinks.link(pole, body.joint(limb.lower));
    }

    private void drawEnd(BodyLimb limb, Node control, Vector3dc tip) {
        Node end = body.joint(limb.end);
        List<Node> carried = Hierarchy.subtree(end).stream()
                .filter(node -> node.isA(Joint.TYPE))
                .toList();
        if (!limb.isLeg()) {
            Matrix4d frame = new Matrix4d()
                    .translation(rest.position(end))
                    .rotate(Rotations.between(new Vector3d(0, 1, 0), tip, new Quaterniond()));
            shapes.ring(
                    control,
                    frame.scale(girth.radius(carried, rest.position(end), tip, 0.08 * stance.legLength())),
                    colorOf(limb));
            return;
        }
        Matrix4d frame = frameAt(rest.position(end));
        Bounds foot = girth.extent(carried, frame);
        double margin = 0.04 * stance.legLength();
        Vector3d half = new Vector3d(foot.max())
                .sub(foot.min())
                .mul(0.5)
                .max(new Vector3d(margin, 0, 2 * margin))
                .add(margin, 1, margin);
        shapes.sole(
                control,
                frame.translate(foot.center().x, foot.min().y(), foot.center().z)
                        .scale(half),
                colorOf(limb));
    }

    private Node placedControl(String name, Vector3dc position) {
        Node group = scene.create(Transform.TYPE, name + "_grp", master);
        group.plug(Transform.TRANSLATE).set(position);
        return scene.create(Transform.TYPE, name + "_ctl", group);
    }

    private void constrain(ConstraintKind kind, Node control, Node object) {
        ConstraintFunctions constraint = ConstraintFunctions.create(scene, kind, object, null);
        constraint.addTarget(control);
        if (kind != ConstraintKind.POLE_VECTOR) {
            constraint.maintainOffset();
        }
        constraint.drive(channel -> true);
    }

    private Matrix4d frameAt(Vector3dc position) {
        return new Matrix4d().translation(position).rotate(stance.axes());
    }

    /** Locks and hides the channels that would do nothing, or harm. */
    private static void freeOnly(Node control, Attribute... free) {
        for (Attribute channel : List.of(Transform.TRANSLATE, Transform.ROTATE, Transform.SCALE)) {
            for (Plug plug : List.of(free).contains(channel)
                    ? List.<Plug>of()
                    : control.plug(channel).children()) {
                plug.turn(Plug.Switch.LOCKED, true);
                plug.turn(Plug.Switch.KEYABLE, false);
            }
        }
        control.plug(DagNode.VISIBILITY).turn(Plug.Switch.KEYABLE, false);
    }

    private static int colorOf(BodyLimb limb) {
        return limb.isLeft() ? ControlShapes.BLUE : ControlShapes.RED;
    }
}
