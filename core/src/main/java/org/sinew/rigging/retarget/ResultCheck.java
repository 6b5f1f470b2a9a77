package org.sinew.rigging.retarget;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.joml.Quaterniondc;
import org.joml.Vector3d;
import org.sinew.anim.clip.Clip;
import org.sinew.graph.Node;
import org.sinew.nodes.geometry.Mesh;
import org.sinew.rigging.body.BodyLimb;
import org.sinew.rigging.body.BodyPose;
import org.sinew.rigging.body.Humanoid;
import org.sinew.rigging.body.Role;
import org.sinew.rigging.body.Skeletons;
import org.sinew.rigging.body.Stance;
import org.sinew.scene.Hierarchy;
import org.sinew.scene.Scene;
import org.sinew.scene.SourceName;

/** Measures a retargeted motion against its source and the floor, and words what is off. */
final class ResultCheck {
    /** Degrees by which a bone may point away from the source's. Legs of other proportions bend further to reach. */
    private static final double ASTRAY = 35;
    /** The share by which a bone's length may vary. */
    private static final double STRETCH = 0.15;
    /** In legs, how far an ankle may go below where it is when standing. */
    private static final double SUNK = 0.15;

    private final SourceMotion source;
    private final StandingBody to;
    private final List<BodyPose> poses;
    private final List<String> doubts = new ArrayList<>();

    private ResultCheck(SourceMotion source, StandingBody to, List<BodyPose> poses) {
        this.source = source;
        this.to = to;
        this.poses = poses;
    }

    static List<String> doubts(
            SourceMotion source, StandingBody to, List<BodyPose> poses, Quaterniondc facing, RetargetOptions options) {
        ResultCheck check = new ResultCheck(source, to, poses);
        check.doubts.addAll(ofRoles("character", to.body()));
        if (to.origin() == StandingBody.Origin.MOTION) {
            check.doubts.add("\"" + to.body().joint(Role.HIPS)
                    + "\" has no pose in which it stands, so one was guessed. Check its head, hands and feet.");
        }
        check.directions(facing, Math.abs(Math.toDegrees(options.armSpacing())));
        check.lengths("the character", to, poses);
        check.lengths("the motion", source.figure(), source.poses());
        check.knees();
        check.skin();
        check.floor(options.footHeight());
        return check.doubts;
    }

    /** Names the roles that are guesses, and those that nobody said are absent. */
    static List<String> ofRoles(String whose, Humanoid body) {
        String guesses = Arrays.stream(Role.values())
                .filter(body::isGuess)
                .map(role ->
                        role.label() + " (" + (body.has(role) ? SourceName.of(body.joint(role)) : "no joint") + ")")
                .collect(Collectors.joining(", "));
        return guesses.isEmpty()
                ? List.of()
                : List.of("These roles of the " + whose + " are guesses: " + guesses + ".");
    }

    /** Names the joints that a clip does not put where the poses have them, as with locked channels. */
    static List<String> ofPlaying(Scene scene, Humanoid body, Clip clip, double[] times, List<BodyPose> poses) {
        int[] frames = IntStream.rangeClosed(0, 4)
                .map(i -> i * (times.length - 1) / 4)
                .distinct()
                .toArray();
        List<BodyPose> played = BodyPose.during(
                scene,
                body,
                clip,
                Arrays.stream(frames).mapToDouble(frame -> times[frame]).toArray());
        double size = Stance.middle(body, poses.get(0), Role.LEFT_ARM, Role.RIGHT_ARM)
                .distance(Stance.middle(body, poses.get(0), Role.LEFT_UP_LEG, Role.RIGHT_UP_LEG));
        String off = body.joints().values().stream()
                .filter(joint -> IntStream.range(0, frames.length)
                        .anyMatch(i -> !(played.get(i)
                                        .position(joint)
                                        .distance(poses.get(frames[i]).position(joint))
                                < 0.1 * size)))
                .map(SourceName::of)
                .collect(Collectors.joining(", "));
        return off.isEmpty()
                ? List.of()
                : List.of("These joints are locked, limited or driven, and do not get where the motion puts them: "
                        + off + ".");
    }

    private void directions(Quaterniondc facing, double armSpacing) {
        LimbPoints theirs = source.figure().points();
        Map<Node, IntToDoubleFunction> errors = new LinkedHashMap<>();
        errors.put(
                to.body().chest(),
                frame -> Directions.degreesBetween(
                        to.points().trunk(poses.get(frame)),
                        theirs.trunk(source.poses().get(frame)).rotate(facing)));
        for (BodyLimb limb : BodyLimb.values()) {
            for (List<Role> bone : to.body().has(limb.lower) ? bonesOf(limb) : List.of(List.of(limb.upper, limb.end))) {
                errors.put(
                        to.body().joint(bone.get(0)),
                        frame -> Directions.degreesBetween(
                                        to.points().bone(poses.get(frame), bone.get(0), bone.get(1)),
                                        theirs.bone(source.poses().get(frame), bone.get(0), bone.get(1))
                                                .rotate(facing))
                                - (limb.isLeg() ? 0 : armSpacing));
            }
        }
        report("These bones point away from the motion's", errors, ASTRAY, "%.0f degrees");
    }

    private void lengths(String whose, StandingBody figure, List<BodyPose> motion) {
        Map<Node, IntToDoubleFunction> errors = new LinkedHashMap<>();
        Arrays.stream(BodyLimb.values()).flatMap(limb -> bonesOf(limb).stream()).forEach(bone -> {
            double length = figure.points()
                    .bone(figure.stand(), bone.get(0), bone.get(1))
                    .length();
            errors.put(
                    figure.points().carrier(bone.get(0)),
                    frame -> 100
                            * Math.abs(figure.points()
                                                    .bone(motion.get(frame), bone.get(0), bone.get(1))
                                                    .length()
                                            / length
                                    - 1));
        });
        report(
                "These bones of " + whose + " change their length, which is not carried over",
                errors,
                100 * STRETCH,
                "%.0f%%");
    }

    /** Knees that bend forwards show that left and right are mixed up in the source, or that its stand is wrong. */
    private void knees() {
        Map<Node, IntToDoubleFunction> errors = new LinkedHashMap<>();
        StandingBody.LEGS.stream()
                .filter(leg -> to.body().has(leg.lower))
                .forEach(leg -> errors.put(to.body().joint(leg.lower), frame -> {
                    BodyPose pose = poses.get(frame);
                    Vector3d hinge = to.points()
                            .bone(pose, leg.upper, leg.lower)
                            .normalize()
                            .cross(to.points().bone(pose, leg.lower, leg.end).normalize());
                    return Math.toDegrees(Math.asin(Math.max(
                            -1,
                            Math.min(
                                    1,
                                    -hinge.dot(to.left()
                                            .rotate(pose.turnSince(
                                                    to.stand(), to.body().joint(leg.upper))))))));
                }));
        report("These knees bend the wrong way", errors, ASTRAY, "%.0f degrees");
    }

    /** Limbs that move no skin are either not the character's real ones, or were never weighted. */
    private void skin() {
        Set<Node> weighted = Skeletons.weighted(to.body().allJoints());
        String bare = Arrays.stream(BodyLimb.values())
                .map(limb -> to.body().joint(limb.upper))
                .filter(upper -> Hierarchy.subtree(upper).stream()
                        .noneMatch(node -> weighted.contains(node) || node.isA(Mesh.TYPE)))
                .map(SourceName::of)
                .collect(Collectors.joining(", "));
        if (!weighted.isEmpty() && !bare.isEmpty()) {
            doubts.add("No skin is weighted to these limbs, so no mesh follows them: " + bare + ".");
        }
    }

    private void floor(double footHeight) {
        Map<Node, IntToDoubleFunction> errors = new LinkedHashMap<>();
        double level = to.ankleLevel() + footHeight;
        StandingBody.LEGS.forEach(leg -> errors.put(
                to.body().last(leg),
                frame -> level - to.points().at(poses.get(frame), leg.end).dot(to.up())));
        report("These feet sink into the floor", errors, SUNK * to.legLength(), "%.1f cm");
    }

    /** Names each joint whose error passes a limit, with its worst. An error that is no number is the worst. */
    private void report(String problem, Map<Node, IntToDoubleFunction> errors, double limit, String unit) {
        List<String> found = new ArrayList<>();
        errors.forEach((joint, error) -> {
            double[] values =
                    IntStream.range(0, poses.size()).mapToDouble(error).toArray();
            int worst = IntStream.range(0, values.length)
                    .boxed()
                    .max(Comparator.comparingDouble(frame -> values[frame]))
                    .orElseThrow();
            if (!(values[worst] <= limit)) {
                found.add(SourceName.of(joint) + " (" + String.format(Locale.ROOT, unit, values[worst]) + " at frame "
                        + Math.round(source.times()[worst] * source.rate().perSecond()) + ")");
            }
        });
        if (!found.isEmpty()) {
            doubts.add(problem + ": " + String.join(", ", found) + ".");
        }
    }

    private static List<List<Role>> bonesOf(BodyLimb limb) {
        return List.of(List.of(limb.upper, limb.lower), List.of(limb.lower, limb.end));
    }
}
