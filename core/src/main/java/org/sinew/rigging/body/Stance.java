package org.sinew.rigging.body;

import org.joml.Quaterniond;
import org.joml.Quaterniondc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.sinew.base.SinewException;
import org.sinew.math.Rotations;
import org.sinew.scene.Hierarchy;
import org.sinew.scene.Joint;

/**
 * A humanoid's own directions and size, as it rests.
 *
 * @param axes turns +X into its left, +Y into its up and +Z into its forward
 * @param floor the point under its hips, level with its lowest joint
 * @param legLength thigh and shin together, as a mean of both legs
 */
public record Stance(Quaterniondc axes, Vector3dc floor, double legLength) {
    /** A direction this near to a world axis, as a cosine, is taken to be that axis. */
    private static final double SNAP = 0.9;

    public static Stance of(Humanoid body, BodyPose rest) {
        Vector3d pelvis = middle(body, rest, Role.LEFT_UP_LEG, Role.RIGHT_UP_LEG);
        Vector3d feet = rest.position(body.last(BodyLimb.LEFT_LEG))
                .add(rest.position(body.last(BodyLimb.RIGHT_LEG)))
                .mul(0.5);
        Vector3d up = snapped(middle(body, rest, Role.LEFT_ARM, Role.RIGHT_ARM).sub(feet));
        Vector3d left = rest.position(body.joint(Role.LEFT_UP_LEG))
                .sub(rest.position(body.joint(Role.RIGHT_UP_LEG)))
                .add(rest.position(body.joint(Role.LEFT_ARM)))
                .sub(rest.position(body.joint(Role.RIGHT_ARM)));
        Quaterniond axes = Rotations.between(new Vector3d(0, 1, 0), up, new Quaterniond());
        axes.premul(Rotations.spin(up, axes.transform(new Vector3d(1, 0, 0)), snapped(left), new Quaterniond()));
        double lowest = Hierarchy.subtree(body.last(BodyLimb.LEFT_LEG)).stream()
                .filter(node -> node.isA(Joint.TYPE))
                .mapToDouble(joint -> rest.position(joint).dot(up))
                .min()
                .orElseThrow();
        double legs = length(body, rest, BodyLimb.LEFT_LEG) + length(body, rest, BodyLimb.RIGHT_LEG);
        return new Stance(axes, pelvis.fma(lowest - pelvis.dot(up), up), legs / 2);
    }

    public static Vector3d middle(Humanoid body, BodyPose pose, Role one, Role other) {
        return pose.position(body.joint(one))
                .add(pose.position(body.joint(other)))
                .mul(0.5);
    }

    public static double length(Humanoid body, BodyPose pose, BodyLimb limb) {
        Vector3d middle = pose.position(body.joint(body.has(limb.lower) ? limb.lower : limb.upper));
        return middle.distance(pose.position(body.joint(limb.upper))) + middle.distance(pose.position(body.last(limb)));
    }

    public Vector3d left() {
        return axes.transform(new Vector3d(1, 0, 0));
    }

    public Vector3d up() {
        return axes.transform(new Vector3d(0, 1, 0));
    }

    public Vector3d forward() {
        return axes.transform(new Vector3d(0, 0, 1));
    }

    private static Vector3d snapped(Vector3d direction) {
        if (direction.lengthSquared() == 0) {
            throw SinewException.invalid("The skeleton's joints all lie in one place.");
        }
        int axis = direction.normalize().maxComponent();
        double along = direction.get(axis);
        return Math.abs(along) > SNAP ? direction.zero().setComponent(axis, Math.signum(along)) : direction;
    }
}
