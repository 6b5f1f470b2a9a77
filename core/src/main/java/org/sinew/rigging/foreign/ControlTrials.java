package org.sinew.rigging.foreign;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.sinew.graph.Node;
import org.sinew.math.Rotations;
import org.sinew.rigging.body.BodyPose;

/** Nudges controls and watches the joints, which tells what a control does whatever nodes lie between. */
final class ControlTrials {
    private static final double NUDGE = 0.2;

    private final List<Node> watched;
    private final double legLength;
    private final BodyPose before;
    private final Map<Node, List<Effect>> turned = new HashMap<>();
    private final Map<Node, List<Effect>> shifted = new HashMap<>();

    /** The scene must stay in its pose while the trials are used. */
    ControlTrials(List<Node> watched, double legLength) {
        this.watched = watched;
        this.legLength = legLength;
        before = BodyPose.of(watched);
    }

    /** What one nudge did. Each measure is 1 where a joint follows the nudge in full. */
    final class Effect {
        final ControlChannel channel;
        private final BodyPose after;

        private Effect(ControlChannel channel, BodyPose after) {
            this.channel = channel;
            this.after = after;
        }

        double turn(Node joint) {
            return Rotations.toVector(after.turnSince(before, joint), new Vector3d())
                            .length()
                    / NUDGE;
        }

        double move(Node joint) {
            return after.position(joint).distance(before.position(joint)) / (NUDGE * legLength);
        }

        /** Of the line between two joints. */
        double swing(Node from, Node to) {
            return angle(line(before, from, to), line(after, from, to)) / NUDGE;
        }

        /** Negative where two joints come nearer. */
        double stretch(Node from, Node to) {
            return (line(after, from, to).length() - line(before, from, to).length()) / (NUDGE * legLength);
        }

        /** How much the angle at the middle one of three joints changes. */
        double bend(Node upper, Node lower, Node end) {
            return Math.abs(angle(line(after, upper, lower), line(after, lower, end))
                            - angle(line(before, upper, lower), line(before, lower, end)))
                    / NUDGE;
        }
    }

    List<Effect> turning(Node control) {
        return turned.computeIfAbsent(control, unused -> nudge(ControlChannel.turns(control)));
    }

    List<Effect> shifting(Node control) {
        return shifted.computeIfAbsent(control, unused -> nudge(ControlChannel.shifts(control, legLength)));
    }

    List<Effect> dialling(Node control) {
        return nudge(ControlChannel.dials(control));
    }

    /** The attributes, such as a toe tap, that turn a joint about its own place and leave its parent alone. */
    List<ControlChannel> dialsTurning(Node control, Node joint, Node parent) {
        List<Effect> effects = dialling(control);
        List<ControlChannel> disturbing =
                channels(effects, effect -> effect.turn(parent) + effect.move(joint) > ControlFinder.STILL);
        return channels(
                effects, effect -> !disturbing.contains(effect.channel) && effect.turn(joint) > ControlFinder.FOLLOWS);
    }

    /** Controls that carry others come before those. */
    List<Node> outermostFirst(List<Node> controls) {
        Map<Node, Long> carried = new HashMap<>();
        controls.forEach(control -> carried.put(control, controls.size() < 2 ? 0 : countCarried(control, controls)));
        return controls.stream()
                .sorted(Comparator.comparingLong(control -> -carried.getOrDefault(control, 0L)))
                .toList();
    }

    /** The channels of the effects that pass a test. */
    static List<ControlChannel> channels(List<Effect> effects, Predicate<Effect> test) {
        return effects.stream()
                .filter(test)
                .map(effect -> effect.channel)
                .distinct()
                .toList();
    }

    static Vector3d line(BodyPose pose, Node from, Node to) {
        return pose.position(to).sub(pose.position(from));
    }

    /** Zero if either has no length. */
    static double angle(Vector3dc one, Vector3dc other) {
        return Math.atan2(one.cross(other, new Vector3d()).length(), one.dot(other));
    }

    private long countCarried(Node control, List<Node> others) {
        BodyPose still = BodyPose.of(others);
        Set<Node> carried = new HashSet<>();
        Stream.concat(ControlChannel.turns(control).stream(), ControlChannel.shifts(control, legLength).stream())
                .forEach(channel -> {
                    BodyPose nudged = poseAfter(channel, NUDGE, others);
                    others.stream()
                            .filter(other -> !nudged.world(other).equals(still.world(other), 1e-6))
                            .forEach(carried::add);
                });
        return carried.size();
    }

    /** Both ways, as a straight limb or a limit gives way in only one. */
    private List<Effect> nudge(List<ControlChannel> channels) {
        return channels.stream()
                .flatMap(channel ->
                        Stream.of(NUDGE, -NUDGE).map(step -> new Effect(channel, poseAfter(channel, step, watched))))
                .toList();
    }

    private static BodyPose poseAfter(ControlChannel channel, double step, List<Node> nodes) {
        return channel.plug().node().graph().history().tentatively(() -> {
            channel.set(channel.value() + step * channel.unit());
            return BodyPose.of(nodes);
        });
    }
}
