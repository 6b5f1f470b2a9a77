package org.sinew.rigging.retarget;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.sinew.graph.Node;
import org.sinew.math.Decomposition;
import org.sinew.rigging.body.BodyGirth;
import org.sinew.rigging.body.BodyLimb;
import org.sinew.rigging.body.BodyPose;
import org.sinew.rigging.body.Humanoid;
import org.sinew.rigging.body.JointName;
import org.sinew.rigging.body.Role;
import org.sinew.scene.Hierarchy;
import org.sinew.scene.Joint;
import org.sinew.scene.Placement;
import org.sinew.scene.Scene;

/** Where a humanoid's shoulders, elbows, wrists, hips, knees and ankles are, also those that it has no joint for. */
final class LimbPoints {
    /** A point in a joint's own space. */
    private record Anchor(Node joint, Vector3dc offset) {}

    private final Map<Role, Anchor> anchors = new EnumMap<>(Role.class);

    /** Measures the body as the scene shows it now. */
    LimbPoints(Scene scene, Humanoid body) {
        body.joints().forEach((role, joint) -> anchors.put(role, new Anchor(joint, new Vector3d())));
        for (BodyLimb limb : BodyLimb.values()) {
            if (!body.has(limb.end)) {
                anchors.put(limb.end, new Anchor(body.last(limb), tipOf(scene, body.last(limb))));
            }
            if (!body.has(limb.lower)) {
                Node upper = body.joint(limb.upper);
                Anchor end = anchor(limb.end);
                Vector3d tip = Placement.of(end.joint).worldMatrix().transformPosition(end.offset, new Vector3d());
                anchors.put(limb.lower, new Anchor(upper, inSpaceOf(upper, tip).mul(0.5)));
            }
        }
    }

    Vector3d at(BodyPose pose, Role role) {
        Anchor anchor = anchor(role);
        return pose.world(anchor.joint).transformPosition(anchor.offset, new Vector3d());
    }

    /** The joint that a point moves with. */
    Node carrier(Role role) {
        return anchor(role).joint;
    }

    Vector3d bone(BodyPose pose, Role start, Role end) {
        return at(pose, end).sub(at(pose, start));
    }

    Vector3d middle(BodyPose pose, Role one, Role other) {
        return at(pose, one).add(at(pose, other)).mul(0.5);
    }

    Vector3d pelvis(BodyPose pose) {
        return middle(pose, Role.LEFT_UP_LEG, Role.RIGHT_UP_LEG);
    }

    /** From between the thighs to between the shoulders. */
    Vector3d trunk(BodyPose pose) {
        return middle(pose, Role.LEFT_ARM, Role.RIGHT_ARM).sub(pelvis(pose));
    }

    /** From between the ankles to between the shoulders. */
    Vector3d stature(BodyPose pose) {
        return middle(pose, Role.LEFT_ARM, Role.RIGHT_ARM).sub(middle(pose, Role.LEFT_FOOT, Role.RIGHT_FOOT));
    }

    double length(BodyPose pose, BodyLimb limb) {
        return bone(pose, limb.upper, limb.lower).length()
                + bone(pose, limb.lower, limb.end).length();
    }

    double legLength(BodyPose pose) {
        return (length(pose, BodyLimb.LEFT_LEG) + length(pose, BodyLimb.RIGHT_LEG)) / 2;
    }

    private Anchor anchor(Role role) {
        return requireNonNull(anchors.get(role));
    }

    /** Among the joints below; else across the skin that the joint carries; else as far again as the bone before. */
    private static Vector3d tipOf(Scene scene, Node joint) {
        Vector3d tip = new Vector3d();
        List<Node> children = Hierarchy.childrenOf(joint).stream()
                .filter(child -> child.isA(Joint.TYPE) && !JointName.of(child).twist())
                .toList();
        children.forEach(child -> tip.fma(
                1.0 / children.size(), inSpaceOf(joint, Placement.of(child).worldPosition())));
        if (tip.length() < 1e-9) {
            tip.set(new BodyGirth(scene)
                            .extent(List.of(joint), Placement.of(joint).worldMatrix())
                            .center())
                    .mul(2);
        }
        return tip.length() >= 1e-9
                ? tip
                : inSpaceOf(joint, Placement.of(joint).parentMatrix().getTranslation(tip))
                        .negate();
    }

    private static Vector3d inSpaceOf(Node joint, Vector3d point) {
        return Decomposition.invert(Placement.of(joint).worldMatrix(), new Matrix4d())
                .transformPosition(point);
    }
}
