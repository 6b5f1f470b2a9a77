package org.sinew.rigging.control;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.sinew.base.SinewException;
import org.sinew.graph.Node;
import org.sinew.graph.Plug;
import org.sinew.math.RotateOrder;
import org.sinew.math.Rotations;
import org.sinew.rigging.body.BodyLimb;
import org.sinew.rigging.body.BodyPose;
import org.sinew.rigging.body.ControlLinks;
import org.sinew.rigging.body.Humanoid;
import org.sinew.rigging.body.Role;
import org.sinew.rigging.body.Stance;
import org.sinew.rigging.recording.ClipRecording;
import org.sinew.rigging.recording.PoseWriter;
import org.sinew.scene.Hierarchy;
import org.sinew.scene.Joint;
import org.sinew.scene.Transform;

/** Keys the rigs that the first release built, which have no FK controls and keep some keys on their joints. */
final class FirstReleaseRig implements PoseWriter {

    /** A knee nearer to its leg's line than this share of the leg gives no direction to bend in. */
    private static final double STRAIGHT = 5e-5;

    private static final double POLE_DISTANCE = 0.6;

    private final Humanoid body;
    private final BodyPose rest;
    /** For each limb, the direction that it bends in at rest, in the world. */
    private final Map<BodyLimb, Vector3dc> restSides = new EnumMap<>(BodyLimb.class);

    private FirstReleaseRig(Humanoid body, BodyPose rest) {
        this.body = body;
        this.rest = rest;
        for (BodyLimb limb : BodyLimb.values()) {
            Node group = requireNonNull(Hierarchy.parentOf(control(limb.lower)));
            Vector3d pole = group.plug(Transform.TRANSLATE).asVector(new Vector3d());
            restSides.put(limb, offLine(rest, limb, pole).normalize());
        }
    }

    static Optional<FirstReleaseRig> of(Humanoid body, BodyPose rest) {
        return ControlLinks.controlOf(body.joint(Role.HIPS)).map(unused -> new FirstReleaseRig(body, rest));
    }

    /** Where a limb's pole goes for it to bend towards {@code side}. */
    private static Vector3d polePosition(Humanoid body, BodyPose pose, BodyLimb limb, Vector3dc side) {
        return pose.position(body.joint(limb.lower))
                .fma(POLE_DISTANCE * Stance.length(body, pose, limb) / side.length(), side);
    }

    /** Records the values with which the controls show a pose. */
    @Override
    public void record(ClipRecording recording, int frame, BodyPose pose) {
        recordPlace(recording, frame, Role.HIPS, pose);
        for (Node joint : turnedJoints()) {
            Quaterniond turn = pose.parentTurnSince(rest, joint).conjugate().mul(pose.turnSince(rest, joint));
            ControlLinks.controlOf(joint)
                    .ifPresent(control ->
                            recording.putRotation(frame, control.plug(Transform.ROTATE), RotateOrder.XYZ, turn));
        }
        for (BodyLimb limb : BodyLimb.values()) {
            recordPlace(recording, frame, limb.end, pose);
            recordBend(recording, frame, limb, pose);
        }
    }

    private void recordPlace(ClipRecording recording, int frame, Role role, BodyPose pose) {
        Node joint = body.joint(role);
        Plug translate = control(role).plug(Transform.TRANSLATE);
        Plug rotate = control(role).plug(Transform.ROTATE);
        recording.put(
                frame, translate, pose.position(joint).sub(rest.position(joint)).add(restValue(translate)));
        recording.putRotation(
                frame,
                rotate,
                RotateOrder.XYZ,
                pose.turnSince(rest, joint).mul(RotateOrder.XYZ.toQuaternion(restValue(rotate), new Quaterniond())));
    }

    /** A control that was moved and not keyed is not at zero in the rest pose. */
    private static Vector3d restValue(Plug compound) {
        return new Vector3d(
                compound.children().stream().mapToDouble(Plug::storedNumber).toArray());
    }

    /**
     * The pole puts the knee in its place. A solve starts from the preferred angles, so keying those on the inner joints
     * also keeps whatever the motion does beyond a plain hinge.
     */
    private void recordBend(ClipRecording recording, int frame, BodyLimb limb, BodyPose pose) {
        Node lower = body.joint(limb.lower);
        Vector3d side = offLine(pose, limb, pose.position(lower));
        boolean straight = side.length() < STRAIGHT * Stance.length(body, pose, limb);
        BodyPose preferred = pose;
        if (straight) {
            Node upper = body.joint(limb.upper);
            pose.turnSince(rest, upper).transform(side.set(requireNonNull(restSides.get(limb))));
            Vector3d line = pose.position(body.joint(limb.end)).sub(pose.position(upper));
            preferred = pose.copy();
            preferred.turn(
                    lower, Rotations.about(new Vector3d(side).cross(line), Math.toRadians(10), new Quaterniond()));
        }
        for (Node joint :
                Humanoid.below(body.joint(limb.upper), requireNonNull(Hierarchy.parentOf(body.joint(limb.end))))) {
            recording.putJoint(frame, joint, Joint.PREFERRED_ANGLE, preferred);
        }
        Node pole = control(limb.lower);
        Vector3d origin = requireNonNull(Hierarchy.parentOf(pole))
                .plug(Transform.TRANSLATE)
                .asVector(new Vector3d());
        recording.put(
                frame,
                pole.plug(Transform.TRANSLATE),
                polePosition(body, pose, limb, side).sub(origin));
    }

    /** From the line between a limb's two ends, at a right angle, to a point. */
    private Vector3d offLine(BodyPose pose, BodyLimb limb, Vector3d point) {
        Vector3d start = pose.position(body.joint(limb.upper));
        Vector3d line = pose.position(body.joint(limb.end)).sub(start);
        return point.sub(start).fma(-point.dot(line) / Math.max(line.lengthSquared(), Double.MIN_NORMAL), line);
    }

    private Node control(Role role) {
        return ControlLinks.controlOf(body.joint(role))
                .orElseThrow(() -> SinewException.failure("The control for \"" + body.joint(role) + "\" is missing."));
    }

    private List<Node> turnedJoints() {
        Stream<Node> collars =
                Stream.of(BodyLimb.LEFT_ARM, BodyLimb.RIGHT_ARM).flatMap(arm -> body.collar(arm).stream());
        return Stream.of(body.spine().stream(), body.neckAndHead().stream(), collars)
                .flatMap(joints -> joints)
                .toList();
    }
}
