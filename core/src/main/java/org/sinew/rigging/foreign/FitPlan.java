package org.sinew.rigging.foreign;

import static java.util.Objects.requireNonNull;
import static org.sinew.rigging.foreign.ControlFinder.FOLLOWS;
import static org.sinew.rigging.foreign.ControlFinder.STILL;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.sinew.graph.Node;
import org.sinew.graph.Plug;
import org.sinew.rigging.body.BodyLimb;
import org.sinew.rigging.body.BodyPose;
import org.sinew.rigging.body.Humanoid;
import org.sinew.rigging.body.Role;
import org.sinew.rigging.foreign.ControlTrials.Effect;
import org.sinew.rigging.foreign.RigPart.Kind;
import org.sinew.scene.Placement;
import org.sinew.scene.Transform;

/** Says which channels of a body's controls get keys, what they aim at, and in which order: from the hips outwards. */
final class FitPlan {
    private static final Vector3dc ON_TARGET = new Vector3d();

    private final Humanoid body;
    private final Map<RigPart, List<Node>> controls;
    private final ControlTrials trials;
    private final double legLength;
    private final BodyPose rest;
    private final List<ControlFit> fits = new ArrayList<>();
    private final Set<Plug> used = new HashSet<>();

    private FitPlan(Humanoid body, Map<RigPart, List<Node>> controls, ControlTrials trials, double legLength) {
        this.body = body;
        this.controls = controls;
        this.trials = trials;
        this.legLength = legLength;
        rest = BodyPose.of(body.allJoints());
    }

    static List<ControlFit> of(
            Humanoid body, Map<RigPart, List<Node>> controls, ControlTrials trials, double legLength) {
        FitPlan plan = new FitPlan(body, controls, trials, legLength);
        plan.addHips();
        plan.addSpine();
        plan.addHead();
        for (BodyLimb limb : BodyLimb.values()) {
            body.collar(limb).ifPresent(collar -> plan.addCollar(limb, collar));
            if (LimbTests.apply(body, limb)) {
                plan.addLimb(limb);
            } else {
                Stream.of(Kind.UPPER, Kind.LOWER, Kind.END).forEach(kind -> plan.addTurners(new RigPart(kind, limb)));
            }
            plan.addTurners(new RigPart(Kind.DIGITS, limb));
        }
        return plan.fits;
    }

    private void addHips() {
        Node left = body.joint(Role.LEFT_UP_LEG);
        Node right = body.joint(Role.RIGHT_UP_LEG);
        add(
                grips(RigPart.HIPS, control -> true),
                new PoseGoals()
                        .place(left, legLength)
                        .place(right, legLength)
                        .bone(left, right, 0.5)
                        .turn(body.joint(Role.HIPS), 0.1));
    }

    private void addSpine() {
        List<Node> spine = body.spine();
        if (spine.isEmpty()) {
            return;
        }
        Node chest = spine.get(spine.size() - 1);
        PoseGoals goals = new PoseGoals().place(chest, legLength).turn(chest, 0.3);
        spine.forEach(joint -> goals.turn(joint, 0.1));
        Stream.of(BodyLimb.LEFT_ARM, BodyLimb.RIGHT_ARM)
                .forEach(arm -> goals.place(body.collar(arm).orElse(body.joint(arm.upper)), legLength / 2));
        // Where no control bends the back by turning, the chest's has to be moved.
        boolean bends = controlsOf(RigPart.SPINE).stream()
                .flatMap(control -> trials.turning(control).stream())
                .anyMatch(effect -> effect.move(chest) > 3 * STILL);
        add(grips(RigPart.SPINE, control -> !bends), goals);
    }

    private void addHead() {
        if (!body.has(Role.HEAD)) {
            return;
        }
        List<Node> neck = body.neckAndHead();
        Node head = body.joint(Role.HEAD);
        add(
                grips(RigPart.HEAD, control -> false),
                new PoseGoals().turn(head, 1).bone(neck.isEmpty() ? head : neck.get(0), head, 0.3));
    }

    private void addCollar(BodyLimb limb, Node collar) {
        Node upper = body.joint(limb.upper);
        List<ControlGrip> grips = new ArrayList<>();
        for (Node control : controlsOf(new RigPart(Kind.COLLAR, limb))) {
            boolean turns = trials.turning(control).stream().anyMatch(effect -> effect.turn(collar) > FOLLOWS);
            grips.add(
                    turns
                            ? grip(control, collar, false)
                            : new ControlGrip(
                                    control,
                                    upper,
                                    rest,
                                    List.of(),
                                    claim(trials.shifting(control), upper),
                                    List.of()));
        }
        double length = rest.position(collar).distance(rest.position(upper));
        add(
                grips,
                new PoseGoals()
                        .bone(collar, upper, Math.min(1, 10 * length / legLength))
                        .turn(collar, 0.05));
    }

    private void addLimb(BodyLimb limb) {
        LimbTests tests = new LimbTests(body, limb);
        List<ControlGrip> grips = new ArrayList<>(grips(new RigPart(Kind.UPPER, limb), control -> false));
        grips.addAll(grips(new RigPart(Kind.LOWER, limb), control -> false));
        List<Node> ik = controlsOf(new RigPart(Kind.IK, limb));
        ik.forEach(control -> grips.add(grip(control, tests.end, true)));
        grips.addAll(grips(new RigPart(Kind.END, limb), control -> false));
        List<ControlGrip> poles = new ArrayList<>();
        for (Node pole : ik.isEmpty() ? List.<Node>of() : controlsOf(new RigPart(Kind.POLE, limb))) {
            Map<Boolean, List<ControlChannel>> placing =
                    unclaimed(tests.whileBent(ik.get(0), legLength, bent -> tests.swivelling(bent, pole))).stream()
                            .collect(Collectors.partitioningBy(channel ->
                                    Transform.TRANSLATE.contains(channel.plug().attribute())));
            poles.add(new ControlGrip(
                    pole,
                    tests.lower,
                    rest,
                    List.of(),
                    requireNonNull(placing.get(true)),
                    requireNonNull(placing.get(false))));
        }
        // The bones come first: a locked wrist must not bend the arm, nor the thigh's twist move the knee.
        PoseGoals goals = new PoseGoals()
                .bone(tests.upper, tests.lower, 1)
                .bone(tests.lower, tests.end, 1)
                .turn(tests.end, 0.1)
                .turn(tests.upper, 0.02);
        boolean planted = limb.isLeg() && !ik.isEmpty();
        if (planted) {
            goals.place(tests.end, legLength / 3);
        }
        add(
                Stream.concat(grips.stream(), poles.stream()).toList(),
                wanted -> {
                    Vector3dc miss = planted
                            ? ON_TARGET
                            : Placement.of(tests.upper).worldPosition().sub(wanted.position(tests.upper));
                    grips.forEach(grip -> grip.follow(wanted, miss));
                    poles.forEach(pole -> pole.pointAlong(wanted, miss, tests.upper, tests.end));
                },
                goals);
    }

    private void addTurners(RigPart part) {
        List<Node> joints = part.joints(body);
        Map<Node, List<ControlGrip>> grips = new HashMap<>();
        for (Node control : controlsOf(part)) {
            for (Node joint : joints) {
                Optional<ControlGrip> grip = turnerGrip(part, control, joint);
                if (grip.isPresent()) {
                    grips.computeIfAbsent(joint, unused -> new ArrayList<>()).add(grip.get());
                    break;
                }
            }
        }
        joints.forEach(joint -> add(grips.getOrDefault(joint, List.of()), new PoseGoals().turn(joint, 1)));
    }

    /** A foot's control turns the toes by an attribute. */
    private Optional<ControlGrip> turnerGrip(RigPart part, Node control, Node joint) {
        if (part.kind() == Kind.DIGITS && turns(control, body.last(part.ownLimb()))) {
            List<ControlChannel> dials = unclaimed(trials.dialsTurning(control, joint, body.last(part.ownLimb())));
            return Optional.of(new ControlGrip(control, joint, rest, List.of(), List.of(), dials));
        }
        return turns(control, joint) ? Optional.of(grip(control, joint, false)) : Optional.empty();
    }

    /** Each control goes along with the nearest of the part's joints that it turns. */
    private List<ControlGrip> grips(RigPart part, Predicate<Node> isMoved) {
        List<Node> joints = part.joints(body);
        List<ControlGrip> grips = new ArrayList<>();
        for (Node control : joints.isEmpty() ? List.<Node>of() : trials.outermostFirst(controlsOf(part))) {
            Vector3d pivot = Placement.of(control).worldPivot();
            Node joint = joints.stream()
                    .min(Comparator.comparing((Node each) -> !turns(control, each))
                            .thenComparingDouble(each -> rest.position(each).distance(pivot)))
                    .orElseThrow();
            List<ControlChannel> turns = unclaimed(ControlChannel.turns(control));
            Node carried = body.joint(part.kind() == Kind.HIPS ? Role.LEFT_UP_LEG : Role.LEFT_ARM);
            grips.add(new ControlGrip(
                    control,
                    joint,
                    rest,
                    turns,
                    isMoved.test(control) ? claim(trials.shifting(control), carried) : List.of(),
                    List.of()));
        }
        return grips;
    }

    private ControlGrip grip(Node control, Node joint, boolean moved) {
        List<ControlChannel> turns = turns(control, joint) ? unclaimed(ControlChannel.turns(control)) : List.of();
        return new ControlGrip(
                control, joint, rest, turns, moved ? claim(trials.shifting(control), joint) : List.of(), List.of());
    }

    /** The channels of some shifts, if any of them moves a joint. */
    private List<ControlChannel> claim(List<Effect> shifts, Node joint) {
        boolean moves = shifts.stream().anyMatch(effect -> effect.move(joint) > STILL);
        return unclaimed(ControlTrials.channels(shifts, effect -> moves));
    }

    /** No channel serves two parts. */
    private List<ControlChannel> unclaimed(List<ControlChannel> channels) {
        return channels.stream().filter(channel -> used.add(channel.plug())).toList();
    }

    private boolean turns(Node control, Node joint) {
        return trials.turning(control).stream().anyMatch(effect -> effect.turn(joint) > FOLLOWS);
    }

    private List<Node> controlsOf(RigPart part) {
        return controls.getOrDefault(part, List.of());
    }

    private void add(List<ControlGrip> grips, PoseGoals goals) {
        add(grips, wanted -> grips.forEach(grip -> grip.follow(wanted, ON_TARGET)), goals);
    }

    private void add(List<ControlGrip> grips, Consumer<BodyPose> guesser, PoseGoals goals) {
        List<ControlChannel> channels =
                grips.stream().flatMap(grip -> grip.channels().stream()).toList();
        if (!channels.isEmpty()) {
            fits.add(new ControlFit(channels, guesser, goals));
        }
    }
}
