package org.sinew.rigging.retarget;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.joml.Quaterniond;
import org.joml.Quaterniondc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.sinew.graph.Node;
import org.sinew.rigging.body.BodyLimb;
import org.sinew.rigging.body.BodyPose;
import org.sinew.rigging.body.Finger;
import org.sinew.rigging.body.Humanoid;
import org.sinew.rigging.body.Role;

/**
 * Works out a T-pose, up along +Y and facing +Z, for a skeleton that holds none. Each bone points where it must. Its roll
 * comes from the way that knees and elbows bend, or else from how it lies to its parent on average.
 */
final class StandFromMotion {
    /** A direction this near to one of a joint's own axes, in degrees, is taken to be that axis. */
    private static final double OWN_AXIS = 25;
    /** A limb whose bend never has this sine shows no hinge. */
    private static final double BENT = 0.15;

    private final Humanoid body;
    private final LimbPoints points;
    private final List<BodyPose> motion;
    /** Each joint's rotation in the stand. */
    private final Map<Node, Quaterniondc> rotations = new HashMap<>();

    private StandFromMotion(Humanoid body, LimbPoints points, List<BodyPose> motion) {
        this.body = body;
        this.points = points;
        this.motion = motion;
    }

    static StandingBody of(Humanoid body, LimbPoints points, List<BodyPose> motion) {
        StandFromMotion stand = new StandFromMotion(body, points, motion);
        stand.raiseTrunk();
        Arrays.stream(BodyLimb.values()).forEach(stand::stretch);
        BodyPose first = motion.get(0);
        Posing posing = new Posing(first, Carriers.of(body, first, points.legLength(first)));
        stand.rotations.forEach((joint, rotation) ->
                posing.setTurn(joint, Directions.inverse(first.rotation(joint)).premul(rotation)));
        return new StandingBody(body, points, posing.toPose(), StandingBody.Origin.MOTION, new Quaterniond());
    }

    private void raiseTrunk() {
        Node hips = body.joint(Role.HIPS);
        List<Node> line = Stream.concat(body.spine().stream(), body.neckAndHead().stream())
                .toList();
        double least = 0.02 * points.legLength(motion.get(0));
        Vector3d left = mean(hips, pose -> points.bone(pose, Role.RIGHT_UP_LEG, Role.LEFT_UP_LEG));
        Vector3d up = line.stream()
                .map(joint -> mean(hips, pose -> pose.position(joint).sub(points.pelvis(pose))))
                .filter(offset -> offset.length() > 4 * least)
                .findFirst()
                .orElseGet(() -> mean(hips, points::trunk));
        rotations.put(hips, Directions.matching(left, Directions.left(), own(up), Directions.up()));
        Node before = hips;
        for (int i = 0; i < line.size(); i++) {
            Node joint = line.get(i);
            Node next = line.get(Math.min(i + 1, line.size() - 1));
            Vector3d bone = mean(joint, pose -> pose.position(next).sub(pose.position(joint)));
            orient(
                    joint,
                    own(bone.length() > least ? bone : asIn(before, joint, Directions.up())),
                    Directions.up(),
                    asIn(before, joint, Directions.left()),
                    Directions.left());
            before = joint;
        }
    }

    private void stretch(BodyLimb limb) {
        double side = limb.isLeft() ? 1 : -1;
        Vector3d along = limb.isLeg() ? new Vector3d(0, -1, 0) : new Vector3d(side, 0, 0);
        // Knees bend backwards, and elbows forwards.
        Vector3d hinge = limb.isLeg() ? Directions.left() : new Vector3d(0, -side, 0);
        Vector3d steady = limb.isLeg() ? Directions.left() : Directions.forward();
        Node before = limb.isLeg() ? body.joint(Role.HIPS) : body.chest();
        body.collar(limb).ifPresent(collar -> {
            Vector3d bone = mean(collar, pose -> points.at(pose, limb.upper).sub(pose.position(collar)));
            orient(
                    collar,
                    bone,
                    asStanding(body.chest(), pose -> points.at(pose, limb.upper).sub(pose.position(collar))),
                    asIn(body.chest(), collar, steady),
                    steady);
        });
        Function<BodyPose, Vector3d> bend = pose -> points.bone(pose, limb.upper, limb.lower)
                .normalize()
                .cross(points.bone(pose, limb.lower, limb.end).normalize());
        boolean bends = motion.stream().anyMatch(pose -> bend.apply(pose).length() > BENT);
        for (List<Role> bone : List.of(List.of(limb.upper, limb.lower), List.of(limb.lower, limb.end))) {
            if (body.has(bone.get(0))) {
                Node joint = body.joint(bone.get(0));
                orient(
                        joint,
                        mean(joint, pose -> points.bone(pose, bone.get(0), bone.get(1))),
                        along,
                        bends ? mean(joint, bend) : asIn(before, joint, steady),
                        bends ? hinge : steady);
                before = joint;
            }
        }
        if (body.has(limb.end)) {
            Node end = body.joint(limb.end);
            orient(end, own(asIn(before, end, along)), along, asIn(before, end, steady), steady);
            body.fingers(limb).forEach((finger, joints) -> straighten(end, finger, joints, along));
        }
    }

    /** A thumb has no one direction to stand in, and keeps the one that it has at first. */
    private void straighten(Node hand, Finger finger, List<Node> joints, Vector3dc along) {
        Node before = hand;
        for (int i = 0; finger != Finger.THUMB && i < joints.size() - 1; i++) {
            Node joint = joints.get(i);
            Node next = joints.get(i + 1);
            orient(
                    joint,
                    mean(joint, pose -> pose.position(next).sub(pose.position(joint))),
                    along,
                    asIn(before, joint, Directions.forward()),
                    Directions.forward());
            before = joint;
        }
    }

    /** Turns a joint so that two directions in its own space point as given; the first does so exactly. */
    private void orient(Node joint, Vector3dc first, Vector3dc firstWanted, Vector3dc second, Vector3dc secondWanted) {
        Vector3dc square =
                first.lengthSquared() == 0 ? second : Directions.across(second, first.normalize(new Vector3d()));
        rotations.put(joint, Directions.matching(first, firstWanted, own(square), secondWanted));
    }

    /** In a joint's own space, the mean of a direction that is fixed in another that already stands. */
    private Vector3d asIn(Node standing, Node joint, Vector3dc direction) {
        Vector3d local = requireNonNull(rotations.get(standing)).transformInverse(direction, new Vector3d());
        return mean(joint, pose -> local.rotate(pose.rotation(standing), new Vector3d()));
    }

    private Vector3d asStanding(Node standing, Function<BodyPose, Vector3d> vector) {
        return mean(standing, vector).rotate(requireNonNull(rotations.get(standing)));
    }

    /** The mean of a vector in the world, in a joint's own directions. */
    private Vector3d mean(Node joint, Function<BodyPose, Vector3d> vector) {
        Vector3d sum = new Vector3d();
        motion.forEach(pose -> sum.add(pose.rotation(joint).transformInverse(vector.apply(pose))));
        return sum.div(motion.size());
    }

    private static Vector3d own(Vector3dc direction) {
        return Directions.snapped(direction, OWN_AXIS);
    }
}
