package org.sinew.rigging.retarget;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.joml.Quaterniond;
import org.joml.Quaterniondc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.sinew.graph.Node;
import org.sinew.math.Rotations;
import org.sinew.rigging.body.BodyLimb;
import org.sinew.rigging.body.BodyPose;
import org.sinew.rigging.body.Humanoid;
import org.sinew.rigging.body.Role;
import org.sinew.rigging.body.Stance;

/**
 * Gives one humanoid the motion of another. Bones take the directions of the source's, whatever either's axes and rest
 * pose are. The hips and feet follow the source's paths, scaled by the legs' lengths, so that planted feet stay planted.
 */
final class Retargeting {
    /** The share of frames in which a foot may be lower than the floor is taken to be. */
    private static final double LOW_FRAMES = 0.1;

    /** The share of frames in which a foot surely is on the floor. */
    private static final double PLANTED_FRAMES = 0.25;

    private final Humanoid source;
    private final Humanoid target;
    private final BodyPose sourceRest;
    private final BodyPose targetRest;
    private final Stance from;
    private final Stance to;
    /** From the source's directions to the target's. */
    private final Quaterniond facing;

    private final double scale;
    /** Parents first. */
    private final List<Bone> bones = new ArrayList<>();

    private final Vector3d shift = new Vector3d();

    /** A target joint turns as a place between two source joints does, after being aligned with the source at rest. */
    private record Bone(Node joint, Node below, Node above, double share, Quaterniondc alignment) {}

    private final RetargetOptions options;

    Retargeting(
            Humanoid source,
            BodyPose sourceRest,
            List<BodyPose> motion,
            Humanoid target,
            BodyPose targetRest,
            RetargetOptions options) {
        this.options = options;
        this.source = source;
        this.target = target;
        this.sourceRest = sourceRest;
        this.targetRest = targetRest;
        from = Stance.of(source, sourceRest);
        to = Stance.of(target, targetRest);
        facing = to.axes().mul(from.axes().conjugate(new Quaterniond()), new Quaterniond());
        scale = to.legLength() / from.legLength();
        follow(target.joint(Role.HIPS), source.joint(Role.HIPS), new Quaterniond());
        spread(target.spine(), source.joint(Role.HIPS), source.spine());
        spread(target.neckAndHead(), last(source.joint(Role.HIPS), source.spine()), source.neckAndHead());
        Arrays.stream(BodyLimb.values()).forEach(limb -> matchLimb(limb, motion));
        findFloor(motion);
    }

    private void follow(Node joint, Node sourceJoint, Quaterniondc alignment) {
        bones.add(new Bone(joint, sourceJoint, sourceJoint, 0, alignment));
    }

    /** Shares the bend of one run of joints out over another, which may have more of them or fewer. */
    private void spread(List<Node> joints, Node sourceBase, List<Node> sourceJoints) {
        List<Node> run =
                Stream.concat(Stream.of(sourceBase), sourceJoints.stream()).toList();
        for (int i = 0; i < joints.size(); i++) {
            double place = (i + 1.0) / joints.size() * sourceJoints.size();
            int below = (int) place;
            bones.add(new Bone(
                    joints.get(i),
                    run.get(below),
                    run.get(Math.min(below + 1, sourceJoints.size())),
                    place - below,
                    new Quaterniond()));
        }
    }

    private void matchLimb(BodyLimb limb, List<BodyPose> motion) {
        target.collar(limb)
                .ifPresent(collar -> source.collar(limb).ifPresent(other -> follow(collar, other, new Quaterniond())));
        Quaterniond upper = aligned(new Quaterniond(), limb.upper, limb.lower);
        Quaterniond lower = aligned(upper, limb.lower, limb.end);
        follow(target.joint(limb.upper), source.joint(limb.upper), upper);
        follow(target.joint(limb.lower), source.joint(limb.lower), lower);
        Quaterniond end = limb.isLeg() ? levelled(source.joint(limb.end), motion) : lower;
        follow(target.joint(limb.end), source.joint(limb.end), end);
        target.toes(limb).ifPresent(toes -> source.toes(limb).ifPresent(other -> follow(toes, other, end)));
    }

    /** A source that does not rest on the floor need not rest with flat feet. They are flat when they are lowest. */
    private Quaterniond levelled(Node foot, List<BodyPose> motion) {
        if (standsOnFloor()) {
            return new Quaterniond();
        }
        Vector3d sole = new Vector3d();
        motion.stream()
                .sorted(Comparator.comparingDouble(pose -> pose.position(foot).dot(from.up())))
                .limit(1 + (int) (PLANTED_FRAMES * motion.size()))
                .forEach(pose -> sole.add(pose.turnSince(sourceRest, foot).transformInverse(from.up())));
        return Rotations.between(to.up(), sole.rotate(facing), new Quaterniond());
    }

    private boolean standsOnFloor() {
        return Math.abs(from.floor().dot(from.up())) < 0.15 * from.legLength();
    }

    /** The turn that, going on from an earlier one, lays the target's resting bone along the source's. */
    private Quaterniond aligned(Quaterniondc earlier, Role start, Role end) {
        Vector3d own = targetRest
                .position(target.joint(end))
                .sub(targetRest.position(target.joint(start)))
                .rotate(earlier);
        Vector3d wanted = sourceRest
                .position(source.joint(end))
                .sub(sourceRest.position(source.joint(start)))
                .rotate(facing);
        return Rotations.between(own, wanted, new Quaterniond()).mul(earlier);
    }

    /** Sets the shift that puts the source's ankles, when they are down, at the height of the target's resting ones. */
    private void findFloor(List<BodyPose> poses) {
        Vector3d up = to.up();
        double[] heights = poses.stream()
                .mapToDouble(pose -> Math.min(
                        mapped(pose, Role.LEFT_FOOT).dot(up),
                        mapped(pose, Role.RIGHT_FOOT).dot(up)))
                .sorted()
                .toArray();
        double low = heights[(int) (LOW_FRAMES * (heights.length - 1))];
        // A source that rests on the floor says where that is, also for a clip spent in the air.
        double ankle = standsOnFloor()
                ? Math.min(
                        mapped(sourceRest, Role.LEFT_FOOT).dot(up),
                        mapped(sourceRest, Role.RIGHT_FOOT).dot(up))
                : low;
        double wanted = Stance.middle(target, targetRest, Role.LEFT_FOOT, Role.RIGHT_FOOT)
                .dot(up);
        Vector3d level = new Vector3d(to.floor())
                .sub(new Vector3d(from.floor()).rotate(facing).mul(scale));
        shift.set(level).fma(wanted + options.footHeight() - ankle - level.dot(up), up);
    }

    BodyPose pose(BodyPose sourcePose) {
        BodyPose pose = targetRest.copy();
        for (Bone bone : bones) {
            Quaterniond turn = sourcePose
                    .turnSince(sourceRest, bone.below)
                    .slerp(sourcePose.turnSince(sourceRest, bone.above), bone.share);
            turnTo(
                    pose,
                    bone.joint,
                    turn.premul(facing).mul(facing.conjugate(new Quaterniond())).mul(bone.alignment));
        }
        for (BodyLimb arm : List.of(BodyLimb.LEFT_ARM, BodyLimb.RIGHT_ARM)) {
            Node upper = target.joint(arm.upper);
            Vector3d forward = to.forward().rotate(pose.parentTurnSince(targetRest, upper));
            pose.turn(
                    upper,
                    Rotations.about(
                            forward, arm.isLeft() ? options.armSpacing() : -options.armSpacing(), new Quaterniond()));
        }
        Node hips = target.joint(Role.HIPS);
        Vector3d pelvis = mapped(sourcePose, Role.LEFT_UP_LEG)
                .add(mapped(sourcePose, Role.RIGHT_UP_LEG))
                .mul(0.5);
        pose.move(hips, pelvis.sub(Stance.middle(target, pose, Role.LEFT_UP_LEG, Role.RIGHT_UP_LEG)));

        Map<BodyLimb, Vector3d> feet = new EnumMap<>(BodyLimb.class);
        Stream.of(BodyLimb.LEFT_LEG, BodyLimb.RIGHT_LEG).forEach(leg -> feet.put(leg, footGoal(sourcePose, pose, leg)));
        pose.move(
                hips,
                to.up()
                        .mul(-Math.max(
                                overreach(pose, BodyLimb.LEFT_LEG, feet), overreach(pose, BodyLimb.RIGHT_LEG, feet))));
        feet.forEach((leg, goal) -> reach(pose, leg, goal));
        return pose;
    }

    /** Wider hips put the feet further out. That is measured across the foot, which holds still while it is planted. */
    private Vector3d footGoal(BodyPose sourcePose, BodyPose pose, BodyLimb leg) {
        double widening = (hipWidth(target, targetRest) - scale * hipWidth(source, sourceRest)) / 2;
        Vector3d across = to.left().rotate(pose.turnSince(targetRest, target.joint(leg.end)));
        across.fma(-across.dot(to.up()), to.up());
        return mapped(sourcePose, leg.end).fma(leg.isLeft() ? widening : -widening, across);
    }

    /** How far the hips have to come down for a leg to reach its goal. */
    private double overreach(BodyPose pose, BodyLimb leg, Map<BodyLimb, Vector3d> feet) {
        Vector3d line = pose.position(target.joint(leg.upper)).sub(requireNonNull(feet.get(leg)));
        double height = line.dot(to.up());
        double length = Stance.length(target, pose, leg);
        double highest = Math.sqrt(Math.max(0, length * length - (line.lengthSquared() - height * height)));
        return Math.max(0, Math.min(height - highest, 0.1 * length));
    }

    /** Two-bone IK that keeps the knee over the foot's side of the line, and the foot's orientation. */
    private void reach(BodyPose pose, BodyLimb leg, Vector3dc goal) {
        Node upper = target.joint(leg.upper);
        Node lower = target.joint(leg.lower);
        Node foot = target.joint(leg.end);
        Quaterniond footTurn = pose.turnSince(targetRest, foot);
        Vector3d thigh = pose.position(lower).sub(pose.position(upper));
        Vector3d shin = pose.position(foot).sub(pose.position(lower));
        // The thigh's own sideways axis settles which way a straight knee bends.
        Vector3d hinge = new Vector3d(thigh)
                .cross(shin)
                .div(thigh.length() * shin.length())
                .fma(0.05, to.left().rotate(pose.turnSince(targetRest, upper)));
        hinge.fma(-hinge.dot(thigh) / thigh.lengthSquared(), thigh);
        double distanceSquared = goal.distanceSquared(pose.position(upper));
        double cosine =
                (distanceSquared - thigh.lengthSquared() - shin.lengthSquared()) / (2 * thigh.length() * shin.length());
        Vector3d bent =
                thigh.rotate(Rotations.about(hinge, Math.acos(Math.max(-1, Math.min(1, cosine))), new Quaterniond()));
        pose.turn(lower, Rotations.between(shin, bent, new Quaterniond()));
        Vector3d hip = pose.position(upper);
        pose.turn(
                upper, Rotations.between(pose.position(foot).sub(hip), new Vector3d(goal).sub(hip), new Quaterniond()));
        turnTo(pose, foot, footTurn);
    }

    private void turnTo(BodyPose pose, Node joint, Quaterniond turnFromRest) {
        pose.turn(
                joint,
                turnFromRest.mul(pose.turnSince(targetRest, joint).conjugate()).normalize());
    }

    /** A source joint's position, in the target's world. */
    private Vector3d mapped(BodyPose sourcePose, Role role) {
        return sourcePose.position(source.joint(role)).rotate(facing).mul(scale).add(shift);
    }

    private static double hipWidth(Humanoid body, BodyPose rest) {
        return rest.position(body.joint(Role.LEFT_UP_LEG)).distance(rest.position(body.joint(Role.RIGHT_UP_LEG)));
    }

    private static Node last(Node first, List<Node> others) {
        return others.isEmpty() ? first : others.get(others.size() - 1);
    }
}
