package org.sinew.rigging.body;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.sinew.base.SinewException;
import org.sinew.graph.Node;
import org.sinew.scene.DagPath;
import org.sinew.scene.Hierarchy;
import org.sinew.scene.Joint;
import org.sinew.scene.Placement;

/** Which joint of a skeleton plays which role. */
public final class Humanoid {
    private static final List<Role> NEEDED =
            List.of(Role.HIPS, Role.LEFT_UP_LEG, Role.RIGHT_UP_LEG, Role.LEFT_ARM, Role.RIGHT_ARM);

    private final Map<Role, Node> joints;
    private final Set<Role> guesses;
    private final List<Node> skeleton;
    private final Node chest;

    public Humanoid(Map<Role, Node> joints) {
        this(joints, Set.of());
    }

    /** Fails, naming the fault, unless the hips and each limb's first joint are there, and no limb is tangled. */
    Humanoid(Map<Role, Node> joints, Set<Role> guesses) {
        this.joints = Map.copyOf(joints);
        this.guesses = Set.copyOf(guesses);
        if (!joints.keySet().containsAll(NEEDED)) {
            throw lacking(
                    Arrays.stream(Role.values()).filter(role -> !has(role)).toList());
        }
        checkBelow(Role.HIPS, Role.HEAD);
        for (BodyLimb limb : BodyLimb.values()) {
            checkBelow(Role.HIPS, limb.upper);
            checkBelow(limb.upper, limb.lower);
            checkBelow(has(limb.lower) ? limb.lower : limb.upper, limb.end);
        }
        skeleton = Skeletons.below(Stream.concat(
                        Skeletons.topsAround(joint(Role.HIPS)).stream(),
                        joints().values().stream().map(Skeletons::topOf))
                .distinct()
                .toList());
        chest = findChest();
    }

    /** Fails for a role that has no joint. */
    public Node joint(Role role) {
        return Optional.ofNullable(joints.get(role)).orElseThrow(() -> lacking(List.of(role)));
    }

    /** Whether a role has a joint. All but the hips and each limb's first may have none. */
    public boolean has(Role role) {
        return joints.containsKey(role);
    }

    public Map<Role, Node> joints() {
        return new EnumMap<>(joints);
    }

    /** Whether a role's joint, or its lack of one, is only a guess. */
    public boolean isGuess(Role role) {
        return guesses.contains(role);
    }

    /** Every joint of the character, parents first: also those above the hips, and those that hang elsewhere. */
    public List<Node> allJoints() {
        return skeleton.stream().filter(node -> node.isA(Joint.TYPE)).toList();
    }

    /** The topmost joint above the hips, on which an engine looks for root motion. */
    public Optional<Node> root() {
        return Optional.of(Skeletons.topOf(joint(Role.HIPS))).filter(top -> top != joint(Role.HIPS));
    }

    /** Each finger's joints from the knuckle outwards, at most three, without palm bones and tips. */
    public Map<Finger, List<Node>> fingers(BodyLimb arm) {
        return arm.isLeg() ? Map.of() : FingerFinder.of(last(arm));
    }

    /** The joints, and all among and below them that is placed, parents first. */
    List<Node> skeleton() {
        return skeleton;
    }

    /** The joints after the hips, up to the one that carries both arms. */
    public List<Node> spine() {
        return lineTo(chest, joint(Role.HIPS));
    }

    /** The joints after the spine, up to the head. */
    public List<Node> neckAndHead() {
        return has(Role.HEAD) ? lineTo(joint(Role.HEAD), chest) : List.of();
    }

    /** The spine's last joint, or the hips. */
    public Node chest() {
        return chest;
    }

    /** A limb's outermost joint that has a role. */
    public Node last(BodyLimb limb) {
        return joint(has(limb.end) ? limb.end : has(limb.lower) ? limb.lower : limb.upper);
    }

    /** The joint between the spine and an arm. The arm need not hang from it. */
    public Optional<Node> collar(BodyLimb arm) {
        if (arm.isLeg()) {
            return Optional.empty();
        }
        Node upper = joint(arm.upper);
        Node other = joint(arm.isLeft() ? Role.RIGHT_ARM : Role.LEFT_ARM);
        List<Node> above = lineTo(upper, other).stream()
                .filter(joint -> joint != upper && !Hierarchy.contains(joint, chest))
                .toList();
        Predicate<Node> named = joint -> {
            JointName name = JointName.of(joint);
            return (name.part() == JointName.Part.COLLAR || name.part() == JointName.Part.SHOULDER)
                    && name.side() == JointName.of(upper).side()
                    && !name.helper()
                    && !Hierarchy.contains(upper, joint);
        };
        return above.stream()
                .filter(named)
                .findFirst()
                .or(() -> above.stream().findFirst())
                .or(() -> Hierarchy.contains(chest, upper)
                        ? Optional.empty()
                        : allJoints().stream().filter(named).findFirst());
    }

    public Optional<Node> toes(BodyLimb leg) {
        if (!leg.isLeg() || !has(leg.end)) {
            return Optional.empty();
        }
        List<Node> below = Hierarchy.subtree(joint(leg.end)).stream()
                .filter(node -> node != joint(leg.end) && node.isA(Joint.TYPE))
                .filter(node -> !JointName.of(node).helper()
                        && !JointName.of(node).twist()
                        && !node.name().toLowerCase(Locale.ROOT).contains("heel"))
                .toList();
        return below.stream()
                .filter(node -> JointName.of(node).part() == JointName.Part.TOE
                        && !JointName.of(node).tip())
                .findFirst()
                .or(() -> below.stream().findFirst());
    }

    /** The joints below {@code top}, down to and including {@code bottom}. */
    public static List<Node> below(Node top, Node bottom) {
        List<Node> line = DagPath.of(bottom).nodes();
        return line.subList(line.indexOf(top) + 1, line.size()).stream()
                .filter(node -> node.isA(Joint.TYPE))
                .toList();
    }

    /** The joints that lead to one, and that one, but none that also carries another. */
    private static List<Node> lineTo(Node joint, Node other) {
        return DagPath.of(joint).nodes().stream()
                .filter(node -> node.isA(Joint.TYPE) && !Hierarchy.contains(node, other))
                .toList();
    }

    /** Where the arms hang elsewhere, it is the joint of the trunk that is nearest to them from below. */
    private Node findChest() {
        Node hips = joint(Role.HIPS);
        List<Node> carrying = lineTo(joint(Role.LEFT_ARM), hips).stream()
                .filter(joint -> joint != joints.get(Role.HEAD) && Hierarchy.contains(joint, joint(Role.RIGHT_ARM)))
                .toList();
        if (!carrying.isEmpty() || Hierarchy.contains(hips, joint(Role.LEFT_ARM))) {
            return carrying.isEmpty() ? hips : carrying.get(carrying.size() - 1);
        }
        Vector3d shoulders = position(joint(Role.LEFT_ARM))
                .add(position(joint(Role.RIGHT_ARM)))
                .mul(0.5);
        return Hierarchy.subtree(hips).stream()
                .filter(joint -> joint.isA(Joint.TYPE)
                        && joint != joints.get(Role.HEAD)
                        && JointName.of(joint).side() == 0)
                .filter(joint -> position(joint).distance(position(hips)) < shoulders.distance(position(hips)))
                .min(Comparator.comparingDouble(joint -> position(joint).distance(shoulders)))
                .orElse(hips);
    }

    private static Vector3d position(Node joint) {
        return Placement.of(joint).worldPosition();
    }

    /** A joint may hang from the trunk or the root instead of its forerunner, but not above that, nor in another limb. */
    private void checkBelow(Role above, Role role) {
        if (has(role)
                && has(above)
                && (Hierarchy.contains(joint(role), joint(above))
                        || Arrays.stream(BodyLimb.values())
                                .filter(limb -> !List.of(limb.upper, limb.lower, limb.end)
                                        .contains(role))
                                .anyMatch(limb -> Hierarchy.contains(joint(limb.upper), joint(role))))) {
            throw SinewException.invalid(role.label() + " (\"" + joint(role) + "\") must lie below " + above.label()
                    + " (\"" + joint(above) + "\").");
        }
    }

    private static SinewException lacking(List<Role> roles) {
        return SinewException.failure(
                "No joint was found for " + roles.stream().map(Role::label).collect(Collectors.joining(", "))
                        + ". Assign them in Skeleton > Humanoid.");
    }
}
