package org.sinew.rigging.foreign;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.joml.Quaterniondc;
import org.joml.Vector3d;
import org.sinew.graph.Node;
import org.sinew.math.Rotations;
import org.sinew.rigging.body.BodyLimb;
import org.sinew.rigging.body.BodyPose;
import org.sinew.rigging.body.Humanoid;
import org.sinew.rigging.body.Role;
import org.sinew.rigging.foreign.RigPart.Kind;

/** Compares what a rig shows with what was wanted, and names the parts that do not follow. */
final class FollowCheck {
    /** Degrees, for the long bones. */
    private static final double BONE_SLACK = 8;

    /** Degrees, for how a joint is turned. */
    private static final double TURN_SLACK = 15;

    /** Per cent of a leg's length. */
    private static final double PLACE_SLACK = 5;

    /** Per cent of a bone's length. */
    private static final double LENGTH_SLACK = 15;

    private record Gauge(
            String part, Node joint, double slack, String unit, ToDoubleBiFunction<BodyPose, BodyPose> miss) {}

    private final List<Gauge> gauges = new ArrayList<>();
    private final Map<Gauge, Double> worst = new HashMap<>();
    private final List<Node> joints;

    FollowCheck(Humanoid body, double legLength) {
        joints = body.allJoints();
        Node thigh = body.joint(Role.LEFT_UP_LEG);
        gauges.add(new Gauge(
                "Hips",
                body.joint(Role.HIPS),
                PLACE_SLACK,
                " % of a leg",
                (shown, wanted) -> 100 * shown.position(thigh).distance(wanted.position(thigh)) / legLength));
        addTurn(RigPart.HIPS, body.joint(Role.HIPS));
        body.spine().stream().reduce((below, above) -> above).ifPresent(chest -> addTurn(RigPart.SPINE, chest));
        if (body.has(Role.HEAD)) {
            addTurn(RigPart.HEAD, body.joint(Role.HEAD));
        }
        for (BodyLimb limb : BodyLimb.values()) {
            body.collar(limb).ifPresent(collar -> addShoulder(limb, collar, body.joint(limb.upper), legLength));
            Node end = body.last(limb);
            List<Node> run = Stream.of(limb.upper, limb.lower, limb.end)
                    .filter(body::has)
                    .map(body::joint)
                    .toList();
            for (int i = 1; i < run.size(); i++) {
                addBone(new RigPart(i == 1 ? Kind.UPPER : Kind.LOWER, limb), run.get(i - 1), run.get(i));
            }
            addTurn(
                    new RigPart(body.has(limb.end) ? Kind.END : body.has(limb.lower) ? Kind.LOWER : Kind.UPPER, limb),
                    end);
            RigPart digits = new RigPart(Kind.DIGITS, limb);
            for (Node joint : digits.joints(body)) {
                gauges.add(new Gauge(
                        digits.label(),
                        joint,
                        2 * TURN_SLACK,
                        "°",
                        (shown, wanted) ->
                                degrees(shown.turnSince(wanted, end).conjugate().mul(shown.turnSince(wanted, joint)))));
            }
        }
    }

    /** Takes the pose that the scene shows now. */
    void compare(BodyPose wanted) {
        BodyPose shown = BodyPose.of(joints);
        gauges.forEach(gauge -> worst.merge(gauge, gauge.miss.applyAsDouble(shown, wanted), Math::max));
    }

    List<String> doubts() {
        Map<String, String> parts = new LinkedHashMap<>();
        for (Gauge gauge : gauges) {
            double miss = worst.getOrDefault(gauge, 0.0);
            if (!(miss <= gauge.slack)) {
                parts.putIfAbsent(
                        gauge.part,
                        gauge.part + " (\"" + gauge.joint + "\", by up to " + Math.round(miss) + gauge.unit + ")");
            }
        }
        return parts.isEmpty()
                ? List.of()
                : List.of("The rig does not follow the motion at " + String.join(", ", parts.values())
                        + ". Check those controls in Skeleton > Rig Controls.");
    }

    private void addTurn(RigPart part, Node joint) {
        gauges.add(new Gauge(
                part.label(), joint, TURN_SLACK, "°", (shown, wanted) -> degrees(shown.turnSince(wanted, joint))));
    }

    /** A collar bone may be very short, so it is judged by where it puts the shoulder. */
    private void addShoulder(BodyLimb arm, Node collar, Node upper, double legLength) {
        gauges.add(new Gauge(
                new RigPart(Kind.COLLAR, arm).label(),
                collar,
                2 * PLACE_SLACK,
                " % of a leg",
                (shown, wanted) -> 100
                        * ControlTrials.line(shown, collar, upper).distance(ControlTrials.line(wanted, collar, upper))
                        / legLength));
    }

    private void addBone(RigPart part, Node from, Node to) {
        Function<BodyPose, Vector3d> bone = pose -> ControlTrials.line(pose, from, to);
        gauges.add(new Gauge(
                part.label(),
                from,
                BONE_SLACK,
                "°",
                (shown, wanted) -> Math.toDegrees(ControlTrials.angle(bone.apply(shown), bone.apply(wanted)))));
        gauges.add(new Gauge(
                part.label(),
                from,
                LENGTH_SLACK,
                " % of its length",
                (shown, wanted) -> 100
                        * Math.abs(
                                bone.apply(shown).length() - bone.apply(wanted).length())
                        / Math.max(bone.apply(wanted).length(), 1e-6)));
    }

    private static double degrees(Quaterniondc turn) {
        return Math.toDegrees(Rotations.toVector(turn, new Vector3d()).length());
    }
}
