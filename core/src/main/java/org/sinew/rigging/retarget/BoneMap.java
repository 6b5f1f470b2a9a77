package org.sinew.rigging.retarget;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.joml.Quaterniond;
import org.joml.Quaterniondc;
import org.joml.Vector3d;
import org.sinew.graph.Node;
import org.sinew.rigging.body.BodyLimb;
import org.sinew.rigging.body.BodyPose;
import org.sinew.rigging.body.Finger;
import org.sinew.rigging.body.Humanoid;
import org.sinew.rigging.body.JointName;
import org.sinew.rigging.body.Role;
import org.sinew.scene.Hierarchy;

/** Which of a source's joints each of a target's turns as, whatever either's axes and rest pose are. */
final class BoneMap {
    /** A target joint turns as a place between two source joints does, after being aligned with the source at rest. */
    private record Bone(Node joint, Node below, Node above, double share, Quaterniondc alignment) {}

    private final StandingBody from;
    private final StandingBody to;
    private final Humanoid source;
    private final Humanoid target;
    private final List<BodyPose> motion;
    /** From the directions of the source's stand to the target's. */
    private final Quaterniond standing;

    private final List<Bone> bones = new ArrayList<>();
    /** Joints beyond the humanoid's, such as a tail's, that a skeleton of the same make has too; parents first. */
    private final Map<Node, Node> namesakes = new LinkedHashMap<>();

    BoneMap(StandingBody from, StandingBody to, List<BodyPose> motion) {
        this.from = from;
        this.to = to;
        this.motion = motion;
        source = from.body();
        target = to.body();
        standing = Directions.inverse(from.axes()).premul(to.axes());
        matchTrunk();
        Arrays.stream(BodyLimb.values()).forEach(this::matchLimb);
        matchNames();
    }

    /** @param facing from the directions of the source's world to the target's */
    void turn(Posing posing, BodyPose pose, Quaterniondc facing) {
        for (Bone bone : bones) {
            Quaterniond turn = pose.turnSince(from.stand(), bone.below);
            if (bone.share > 0) {
                turn.slerp(pose.turnSince(from.stand(), bone.above), bone.share);
            }
            posing.setTurn(
                    bone.joint,
                    turn.premul(facing).mul(Directions.inverse(standing)).mul(bone.alignment));
        }
    }

    /** These go last, as they turn from wherever their parents end up. */
    void turnNamesakes(Posing posing, BodyPose pose) {
        namesakes.forEach((own, joint) -> posing.setTurn(
                joint,
                posing.carrierTurn(joint).mul(standing).mul(bend(pose, own)).mul(Directions.inverse(standing))));
    }

    private void follow(Node joint, Node sourceJoint, Quaterniondc alignment) {
        bones.add(new Bone(joint, sourceJoint, sourceJoint, 0, alignment));
    }

    private void matchTrunk() {
        Node hips = source.joint(Role.HIPS);
        Node thigh = source.joint(Role.LEFT_UP_LEG);
        Node pelvis = Humanoid.below(hips, thigh).stream()
                .filter(joint -> Hierarchy.contains(hips, joint)
                        && Hierarchy.contains(joint, source.joint(Role.RIGHT_UP_LEG))
                        && !source.spine().contains(joint))
                .reduce(hips, (above, below) -> below);
        follow(target.joint(Role.HIPS), pelvis, new Quaterniond());
        // A spine joint that carries the legs, as a Biped's first does, cannot bend without swinging them.
        spread(
                target.spine().stream()
                        .filter(joint -> !Hierarchy.contains(joint, target.joint(Role.LEFT_UP_LEG)))
                        .toList(),
                hips,
                source.spine());
        spread(target.neckAndHead(), source.chest(), source.neckAndHead());
    }

    /** Shares the bend of one run of joints out over another, which may have more of them or fewer. */
    private void spread(List<Node> joints, Node sourceBase, List<Node> sourceJoints) {
        List<Node> run =
                Stream.concat(Stream.of(sourceBase), sourceJoints.stream()).toList();
        for (int i = 0; i < joints.size(); i++) {
            double place = (i + 1.0) * sourceJoints.size() / joints.size();
            int below = (int) place;
            bones.add(new Bone(
                    joints.get(i),
                    run.get(below),
                    run.get(Math.min(below + 1, sourceJoints.size())),
                    place - below,
                    new Quaterniond()));
        }
    }

    private void matchLimb(BodyLimb limb) {
        target.collar(limb)
                .ifPresent(collar -> source.collar(limb).ifPresent(other -> follow(collar, other, new Quaterniond())));
        Quaterniond upper = aligned(new Quaterniond(), limb.upper, limb.lower);
        Quaterniond lower = aligned(upper, limb.lower, limb.end);
        follow(target.joint(limb.upper), lastSegment(limb.upper, limb.lower), upper);
        if (target.has(limb.lower)) {
            boolean spreadsTwist = !TwistSpread.along(to, limb.lower, limb.end).isEmpty();
            follow(
                    target.joint(limb.lower),
                    spreadsTwist ? from.points().carrier(limb.lower) : lastSegment(limb.lower, limb.end),
                    lower);
        }
        if (!target.has(limb.end) || !source.has(limb.end)) {
            matchFingers(limb, lower);
            return;
        }
        Quaterniond end = limb.isLeg() ? new Quaterniond() : palmAligned(limb, lower);
        follow(target.joint(limb.end), source.joint(limb.end), end);
        target.toes(limb).ifPresent(toes -> source.toes(limb).ifPresent(other -> follow(toes, other, end)));
        matchFingers(limb, end);
    }

    /** Of a source bone in several segments, the last has all of its twist. */
    private Node lastSegment(Role start, Role end) {
        Node first = from.points().carrier(start);
        Node next = from.points().carrier(end);
        return first != next && Hierarchy.contains(first, next) ? requireNonNull(Hierarchy.parentOf(next)) : first;
    }

    /** Two fingers that both hands have show which way each palm faces. */
    private Quaterniond palmAligned(BodyLimb arm, Quaterniond forearm) {
        Map<Finger, List<Node>> own = target.fingers(arm);
        Map<Finger, List<Node>> theirs = source.fingers(arm);
        List<Finger> shared = own.keySet().stream()
                .filter(finger -> finger != Finger.THUMB && theirs.containsKey(finger))
                .toList();
        if (shared.size() < 2) {
            return forearm;
        }
        List<Vector3d> mine = shared.stream()
                .map(finger -> bone(
                        to,
                        target.joint(arm.end),
                        requireNonNull(own.get(finger)).get(0)))
                .toList();
        List<Vector3d> wanted = shared.stream()
                .map(finger -> bone(
                                from,
                                source.joint(arm.end),
                                requireNonNull(theirs.get(finger)).get(0))
                        .rotate(standing))
                .toList();
        int last = shared.size() - 1;
        Vector3d width = new Vector3d(wanted.get(0)).sub(wanted.get(last));
        return width.length() < 0.1 * wanted.get(0).length()
                ? forearm
                : Directions.matching(
                        new Vector3d(mine.get(0)).add(mine.get(last)),
                        new Vector3d(wanted.get(0)).add(wanted.get(last)),
                        new Vector3d(mine.get(0)).sub(mine.get(last)),
                        width);
    }

    /** A finger that the source lacks goes with its neighbour. One that the source never moves keeps its own shape. */
    private void matchFingers(BodyLimb arm, Quaterniondc hand) {
        Map<Finger, List<Node>> theirs = source.fingers(arm);
        target.fingers(arm).forEach((finger, joints) -> theirs.keySet().stream()
                .filter(other -> (other == Finger.THUMB) == (finger == Finger.THUMB))
                .min(Comparator.comparingInt(other -> Math.abs(other.compareTo(finger))))
                .map(theirs::get)
                .filter(chain -> chain.stream().anyMatch(this::bends))
                .ifPresent(chain -> {
                    Quaterniondc alignment = hand;
                    for (int i = 0; i < Math.min(joints.size(), chain.size()); i++) {
                        if (i + 1 < Math.min(joints.size(), chain.size())) {
                            alignment = aligned(
                                    alignment,
                                    bone(to, joints.get(i), joints.get(i + 1)),
                                    bone(from, chain.get(i), chain.get(i + 1)));
                        }
                        follow(joints.get(i), chain.get(i), alignment);
                    }
                }));
    }

    private void matchNames() {
        Map<Node, Node> pairs = NameMatching.pairs(source.allJoints(), target.allJoints());
        if (source.joints().entrySet().stream()
                .allMatch(role -> pairs.get(role.getValue()) == target.joints().get(role.getKey()))) {
            pairs.forEach((own, joint) -> {
                JointName name = JointName.of(joint);
                if (bones.stream().noneMatch(bone -> Hierarchy.contains(joint, bone.joint))
                        && Hierarchy.contains(target.joint(Role.HIPS), joint)
                        && !name.twist()
                        && !name.helper()
                        && bends(own)) {
                    namesakes.put(own, joint);
                }
            });
        }
    }

    private boolean bends(Node sourceJoint) {
        return motion.stream().anyMatch(pose -> Math.abs(bend(pose, sourceJoint).w) < 1 - 1e-6);
    }

    /** How a source joint has turned against its parent, in the directions of the stand. */
    private Quaterniond bend(BodyPose pose, Node sourceJoint) {
        return pose.parentTurnSince(from.stand(), sourceJoint)
                .conjugate()
                .mul(pose.turnSince(from.stand(), sourceJoint));
    }

    private Quaterniond aligned(Quaterniondc earlier, Role start, Role end) {
        return aligned(
                earlier, to.points().bone(to.stand(), start, end), from.points().bone(from.stand(), start, end));
    }

    /** The turn that, going on from an earlier one, lays the target's standing bone along the source's. */
    private Quaterniond aligned(Quaterniondc earlier, Vector3d own, Vector3d wanted) {
        return Directions.between(own.rotate(earlier), wanted.rotate(standing)).mul(earlier);
    }

    private static Vector3d bone(StandingBody figure, Node start, Node end) {
        return figure.stand().position(end).sub(figure.stand().position(start));
    }
}
