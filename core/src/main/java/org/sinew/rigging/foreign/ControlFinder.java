package org.sinew.rigging.foreign;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sinew.graph.Node;
import org.sinew.rigging.body.BodyLimb;
import org.sinew.rigging.body.Humanoid;
import org.sinew.rigging.body.Role;
import org.sinew.rigging.foreign.ControlCandidates.Grade;
import org.sinew.rigging.foreign.ControlTrials.Effect;
import org.sinew.rigging.foreign.RigPart.Kind;
import org.sinew.scene.DagPath;
import org.sinew.scene.Joint;
import org.sinew.scene.Scene;

/** Tells each part's controls by what they do to the joints, with the rig's switches as they are set. */
final class ControlFinder {
    /** A joint that moves by less than this share of a nudge stays where it is. */
    static final double STILL = 0.02;

    /** A joint follows from this share on, which leaves room for a blend between IK and FK. */
    static final double FOLLOWS = 0.2;

    private static final double FULLY = 0.7;
    private static final List<Grade> ANY = List.of(Grade.values());
    private static final List<Grade> DRAWN = List.of(Grade.SHOWN, Grade.HIDDEN);

    private final Humanoid body;
    private final ControlCandidates candidates;
    private final ControlTrials trials;
    private final double legLength;
    private final Map<RigPart, List<Node>> assigned;
    private final Map<RigPart, List<Node>> found;

    private ControlFinder(
            Humanoid body,
            ControlCandidates candidates,
            ControlTrials trials,
            double legLength,
            Map<RigPart, List<Node>> assigned) {
        this.body = body;
        this.candidates = candidates;
        this.trials = trials;
        this.legLength = legLength;
        this.assigned = assigned;
        found = new HashMap<>(assigned);
    }

    /** The assigned controls, and for the other parts those that are found. */
    static Map<RigPart, List<Node>> find(Scene scene, Humanoid body, ControlTrials trials, double legLength) {
        ControlFinder finder = new ControlFinder(
                body,
                new ControlCandidates(scene, body.allJoints()),
                trials,
                legLength,
                new AssignedControls(body).all());
        finder.findHips();
        finder.findSpine();
        finder.findHead();
        Arrays.stream(BodyLimb.values()).forEach(finder::findLimb);
        return finder.found;
    }

    /** Of the controls that carry the whole trunk the innermost, which leaves the master and planted feet alone. */
    private void findHips() {
        Node left = body.joint(Role.LEFT_UP_LEG);
        Node right = body.joint(Role.RIGHT_UP_LEG);
        Predicate<Effect> carries = effect -> Math.min(effect.move(left), effect.move(right)) > FULLY;
        ToIntFunction<Node> turns =
                control -> count(trials.turning(control), effect -> effect.swing(left, right) > FULLY / 2);
        ToIntFunction<Node> shifts = control -> {
            int axes = count(trials.shifting(control), carries);
            boolean trunk = count(trials.shifting(control), carries.and(effect -> shoulders(effect) > FULLY)) > 0;
            return axes == 0 ? 0 : 4 * axes + (trunk ? 2 : 0) + Math.min(1, turns.applyAsInt(control));
        };
        List<Node> hips = new ArrayList<>(innermost(best(ANY, shifts)));
        if (hips.stream().allMatch(control -> turns.applyAsInt(control) == 0)) {
            hips.addAll(innermost(best(ANY, turns)));
        }
        put(RigPart.HIPS, hips);
    }

    private void findSpine() {
        Predicate<Effect> moved = effect ->
                effect.move(body.joint(Role.LEFT_UP_LEG)) + effect.move(body.joint(Role.RIGHT_UP_LEG)) > 2 * STILL;
        put(RigPart.SPINE, best(ANY, control -> {
            List<Effect> effects =
                    trials.turning(control).isEmpty() ? trials.shifting(control) : trials.turning(control);
            return count(effects, moved) == 0 && count(effects, effect -> shoulders(effect) > 2 * STILL) > 0 ? 1 : 0;
        }));
    }

    private void findHead() {
        if (!body.has(Role.HEAD)) {
            return;
        }
        Node head = body.joint(Role.HEAD);
        put(RigPart.HEAD, best(ANY, control -> {
            List<Effect> effects = trials.turning(control);
            return count(effects, effect -> shoulders(effect) > 2 * STILL) == 0
                            && count(effects, effect -> effect.turn(head) > FOLLOWS || effect.move(head) > STILL) > 0
                    ? 1
                    : 0;
        }));
    }

    private void findLimb(BodyLimb limb) {
        RigPart upper = new RigPart(Kind.UPPER, limb);
        if (LimbTests.apply(body, limb)) {
            findLongBones(limb);
        } else {
            findTurners(upper, ANY);
            findTurners(new RigPart(Kind.LOWER, limb), ANY);
            findTurners(new RigPart(Kind.END, limb), ANY);
        }
        // Bare joints are keyed only along with a limb that is keyed on its joints too.
        List<Grade> grades = controls(upper).contains(body.joint(limb.upper)) ? ANY : DRAWN;
        body.collar(limb).ifPresent(collar -> findCollar(limb, collar, grades));
        RigPart digits = new RigPart(Kind.DIGITS, limb);
        findTurners(digits, grades);
        if (limb.isLeg() && controls(digits).isEmpty()) {
            digits.joints(body)
                    .forEach(toes -> put(
                            digits,
                            Stream.of(Kind.IK, Kind.END)
                                    .flatMap(kind -> controls(new RigPart(kind, limb)).stream())
                                    .filter(foot -> !trials.dialsTurning(foot, toes, body.joint(limb.end))
                                            .isEmpty())
                                    .limit(1)
                                    .toList()));
        }
    }

    /** For each of a part's joints, the control that turns it and not what it hangs from. */
    private void findTurners(RigPart part, List<Grade> grades) {
        for (Node joint : part.joints(body)) {
            List<Node> above = DagPath.of(joint).nodes().stream()
                    .filter(node -> node != joint && node.isA(Joint.TYPE))
                    .toList();
            Predicate<Effect> turnsParent =
                    effect -> !above.isEmpty() && effect.turn(above.get(above.size() - 1)) > FOLLOWS;
            put(
                    part,
                    outermost(best(
                            grades,
                            control -> count(trials.turning(control), turnsParent) > 0
                                    ? 0
                                    : count(trials.turning(control), effect -> effect.turn(joint) > FULLY))));
        }
    }

    private void findLongBones(BodyLimb limb) {
        LimbTests tests = new LimbTests(body, limb);
        RigPart ik = new RigPart(Kind.IK, limb);
        RigPart upper = new RigPart(Kind.UPPER, limb);
        for (Grade grade : ANY) {
            if (controls(ik).isEmpty() && controls(upper).isEmpty()) {
                put(ik, outermost(best(List.of(grade), control -> tests.asIk(trials.shifting(control)))));
                put(upper, outermost(best(List.of(grade), control -> tests.asUpper(trials.turning(control)))));
            }
        }
        if (controls(ik).isEmpty() && controls(upper).isEmpty()) {
            put(upper, innermost(best(DRAWN, control -> tests.asUpperWithCollar(trials.turning(control)))));
        }
        if (!controls(upper).isEmpty()) {
            put(new RigPart(Kind.LOWER, limb), outermost(best(ANY, control -> tests.asLower(trials.turning(control)))));
        }
        controls(ik).stream().findFirst().ifPresent(control -> findPole(limb, tests, control));
        if (controls(ik).stream()
                .allMatch(control -> count(
                                trials.turning(control),
                                effect -> effect.turn(tests.end) > 0.9
                                        && effect.turn(tests.lower) < 0.9 * effect.turn(tests.end))
                        < 2)) {
            put(new RigPart(Kind.END, limb), outermost(best(ANY, control -> tests.asEnd(trials.turning(control)))));
        }
    }

    private void findPole(BodyLimb limb, LimbTests tests, Node ikControl) {
        put(new RigPart(Kind.POLE, limb), tests.whileBent(ikControl, legLength, bent -> {
            ToIntFunction<Node> placed = control -> Math.min(1, count(bent.shifting(control), tests::swivels));
            ToIntFunction<Node> other =
                    control -> Math.min(1, tests.swivelling(bent, control).size());
            List<Node> poles = best(DRAWN, placed);
            poles = poles.isEmpty() ? best(DRAWN, other) : poles;
            poles = poles.isEmpty() && other.applyAsInt(ikControl) > 0 ? List.of(ikControl) : poles;
            return outermost(poles.isEmpty() ? best(ANY, placed) : poles);
        }));
    }

    private void findCollar(BodyLimb limb, Node collar, List<Grade> grades) {
        Node other = body.joint(limb.isLeft() ? Role.RIGHT_ARM : Role.LEFT_ARM);
        ToIntFunction<List<Effect>> lifts = effects -> count(effects, effect -> effect.move(other) > STILL) > 0
                ? 0
                : count(
                        effects,
                        effect -> effect.turn(collar) > FOLLOWS && effect.move(body.joint(limb.upper)) > STILL);
        put(
                new RigPart(Kind.COLLAR, limb),
                outermost(best(
                        grades,
                        control -> 4 * lifts.applyAsInt(trials.turning(control))
                                + lifts.applyAsInt(trials.shifting(control)))));
    }

    /** The free controls with the highest score above zero, of the first grade that has any. */
    private List<Node> best(List<Grade> grades, ToIntFunction<Node> score) {
        Set<Node> taken = found.values().stream().flatMap(List::stream).collect(Collectors.toSet());
        for (Grade grade : grades) {
            TreeMap<Integer, List<Node>> scored = candidates.of(grade).stream()
                    .filter(control -> !taken.contains(control))
                    .collect(Collectors.groupingBy(score::applyAsInt, TreeMap::new, Collectors.toList()));
            if (!scored.isEmpty() && scored.lastKey() > 0) {
                return scored.lastEntry().getValue();
            }
        }
        return List.of();
    }

    private List<Node> outermost(List<Node> controls) {
        return trials.outermostFirst(controls).stream().limit(1).toList();
    }

    private List<Node> innermost(List<Node> controls) {
        return trials.outermostFirst(controls).stream()
                .skip(Math.max(0, controls.size() - 1))
                .toList();
    }

    private List<Node> controls(RigPart part) {
        return found.getOrDefault(part, List.of());
    }

    private void put(RigPart part, List<Node> controls) {
        if (!assigned.containsKey(part) && !part.joints(body).isEmpty()) {
            found.put(
                    part,
                    Stream.concat(controls(part).stream(), controls.stream()).toList());
        }
    }

    private double shoulders(Effect effect) {
        return Math.min(effect.move(body.joint(Role.LEFT_ARM)), effect.move(body.joint(Role.RIGHT_ARM)));
    }

    static int count(List<Effect> effects, Predicate<Effect> test) {
        return ControlTrials.channels(effects, test).size();
    }
}
