package org.sinew.rigging.retarget;

import java.util.List;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Quaterniondc;
import org.joml.Vector3d;
import org.sinew.base.SinewException;
import org.sinew.graph.Node;
import org.sinew.rigging.body.BodyLimb;
import org.sinew.rigging.body.BodyPose;
import org.sinew.rigging.body.Humanoid;
import org.sinew.rigging.body.Role;
import org.sinew.scene.Hierarchy;
import org.sinew.scene.Joint;

/**
 * A humanoid as it stands, which is what all its turns are measured from.
 *
 * @param axes turns +X into its left, +Y into its up and +Z into its forward
 */
record StandingBody(Humanoid body, LimbPoints points, BodyPose stand, Origin origin, Quaterniondc axes) {
    static final List<BodyLimb> LEGS = List.of(BodyLimb.LEFT_LEG, BodyLimb.RIGHT_LEG);
    static final List<BodyLimb> ARMS = List.of(BodyLimb.LEFT_ARM, BodyLimb.RIGHT_ARM);

    /** Where the stand was found. Only the first two say where the figure is and which way it faces. */
    enum Origin {
        BIND_MATRICES,
        NODE_VALUES,
        ZERO_ANGLES,
        MOTION
    }

    /** A body leans by itself, so an up within 25 degrees of an axis is that axis. */
    static StandingBody of(Humanoid body, LimbPoints points, BodyPose stand, Origin origin) {
        if (!(points.legLength(stand) > 0)) {
            throw SinewException.invalid("The legs of \"" + body.joint(Role.HIPS) + "\" have no length.");
        }
        Vector3d up = Directions.snapped(points.stature(stand), 25);
        Vector3d left = points.bone(stand, Role.RIGHT_UP_LEG, Role.LEFT_UP_LEG)
                .add(points.bone(stand, Role.RIGHT_ARM, Role.LEFT_ARM));
        return new StandingBody(
                body,
                points,
                stand,
                origin,
                Directions.matching(
                        Directions.up(), up, Directions.left(), Directions.snapped(Directions.across(left, up), 4)));
    }

    boolean isPlaced() {
        return origin == Origin.BIND_MATRICES || origin == Origin.NODE_VALUES;
    }

    /** Where a joint of a limb is, or would be, in a pose that starts from this stand. */
    Vector3d pointIn(Posing posing, Role role) {
        return posing.carried(points.carrier(role), points.at(stand, role));
    }

    Vector3d left() {
        return Directions.left().rotate(axes);
    }

    Vector3d up() {
        return Directions.up().rotate(axes);
    }

    Vector3d forward() {
        return Directions.forward().rotate(axes);
    }

    double legLength() {
        return points.legLength(stand);
    }

    /** The ankles' height along its up. */
    double ankleLevel() {
        return points.middle(stand, Role.LEFT_FOOT, Role.RIGHT_FOOT).dot(up());
    }

    /** The height of the lowest joint of its feet. */
    double soleLevel() {
        return LEGS.stream()
                .flatMap(leg -> Hierarchy.subtree(body.last(leg)).stream())
                .filter(node -> node.isA(Joint.TYPE))
                .mapToDouble(joint -> stand.position(joint).dot(up()))
                .reduce(ankleLevel(), Math::min);
    }

    /** The figure moved as a whole, but for the bones above its hips. */
    StandingBody moved(Matrix4dc motion) {
        BodyPose pose = stand.copy();
        Node hips = body.joint(Role.HIPS);
        stand.nodes().stream()
                .filter(node -> node == hips || !Hierarchy.contains(node, hips))
                .forEach(node -> pose.place(node, motion.mul(stand.world(node), new Matrix4d())));
        return of(body, points, pose, origin);
    }
}
