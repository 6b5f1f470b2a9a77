package org.sinew.rigging.control;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.sinew.graph.Node;
import org.sinew.nodes.geometry.Bounds;
import org.sinew.rigging.body.JointName;
import org.sinew.scene.Hierarchy;

/** Finds the chains of a resting skeleton that stand on the floor, or that end in a hand. */
final class LegFinder {
    private static final Pattern NO_LEG = Pattern.compile(
            "(?i:tail|jaw|tongue|antenn|trunk|hair|cloth|cape|skirt|mandib|fang)|(?<![a-z])(?:ear|fin|wing)(?![a-z])|(?:Ear|Fin|Wing)(?![a-z])");
    private static final Pattern LEG = Pattern.compile("(?i)leg|thigh|foot|paw|hoof");
    private static final Pattern ARM =
            Pattern.compile("(?<![a-z])arm|Arm(?![a-z])|ARM|(?i:forearm|upperarm|lowerarm|elbow)");
    private static final Pattern SHIN = Pattern.compile("(?i)leg|shin|calf|knee");
    private static final Pattern FOOT = Pattern.compile("(?i)foot|paw|hoof|ankle");
    private static final Pattern HAND = Pattern.compile("(?i)hand(?!le)|wrist");
    private static final Pattern GIRDLE = Pattern.compile("(?i)clavic|collar|scapula|pelvis");

    /** A leg ends below this share of the body's height. */
    private static final double NEAR_FLOOR = 0.25;
    /** A foot begins where a leg is within this share of its length from its lowest joint. */
    private static final double ANKLE_HEIGHT = 0.14;

    private final SkeletonPose rest;
    private final Vector3dc up;
    /** The joints that are no targets or controls of another program's rig. */
    private final List<Node> body;

    private final Map<Node, List<Node>> longestChains = new HashMap<>();
    private final Bounds bounds = new Bounds();
    private final Vector3d across;

    /** {@code chain} holds the joints that IK turns. Without a hand or foot, the {@code end} is the last of them. */
    record Leg(List<Node> chain, Node end, boolean isArm) {}

    LegFinder(SkeletonPose rest, Vector3dc up) {
        this.rest = rest;
        this.up = up;
        List<Node> all = List.copyOf(rest.joints());
        for (int i = all.size() - 1; i >= 0; i--) {
            Node joint = all.get(i);
            List<Node> longest = branches(joint).stream()
                    .map(child -> Stream.concat(Stream.of(joint), longestChain(child).stream())
                            .toList())
                    .max(Comparator.comparingDouble(this::length))
                    .orElse(List.of(joint));
            if (longest.size() > 1 || !JointName.of(joint).helper()) {
                longestChains.put(joint, longest);
            }
        }
        body = all.stream().filter(longestChains::containsKey).toList();
        // A root bone on the floor says nothing about where a body is.
        (body.size() < 3 ? all : body.subList(1, body.size())).forEach(joint -> bounds.add(rest.position(joint)));
        Vector3d x = new Vector3d(1, 0, 0);
        Vector3d other = up.cross(x, new Vector3d());
        across = asymmetry(other) < 0.7 * asymmetry(x) ? other : x;
    }

    static boolean splitsABone(Node joint) {
        return JointName.of(joint).twist();
    }

    List<Node> body() {
        return body;
    }

    List<Node> longestChain(Node joint) {
        return longestChains.getOrDefault(joint, List.of(joint));
    }

    /** The level axis across which the body is most alike. */
    Vector3d across() {
        return new Vector3d(across);
    }

    double extent() {
        double extent = bounds.max().distance(bounds.min());
        return extent > 0 ? extent : 10;
    }

    /** Under the middle of the body, level with its lowest joint. */
    Vector3d floorPoint() {
        return bounds.center().fma(bounds.min().dot(up) - bounds.center().dot(up), up);
    }

    double length(Leg leg) {
        return leg.chain.contains(leg.end)
                ? 2 * length(leg.chain)
                : length(Stream.concat(leg.chain.stream(), Stream.of(leg.end)).toList());
    }

    List<Leg> legs() {
        List<Leg> legs = new ArrayList<>();
        body.stream().filter(joint -> SkeletonJoints.above(joint).isEmpty()).forEach(top -> search(top, legs));
        return legs;
    }

    private void search(Node joint, List<Leg> legs) {
        List<Node> chain = longestChain(joint);
        boolean aside = chain.size() > 1
                && (isAside(joint)
                        || (isAside(chain.get(1))
                                && branches(joint).size() == 1
                                && SkeletonJoints.above(joint).isPresent()
                                && is(LEG, joint)));
        if (aside && !forks(chain)) {
            asLeg(chain, legs).or(() -> asStump(chain)).ifPresent(legs::add);
        } else {
            branches(joint).forEach(child -> search(child, legs));
        }
    }

    private boolean isAside(Node joint) {
        return JointName.of(joint).side() != 0
                || Math.abs(rest.position(joint).sub(bounds.center()).dot(across)) > 0.012 * extent();
    }

    /** Whether a second long chain leaves this one, which is then a trunk. */
    private boolean forks(List<Node> chain) {
        return chain.stream()
                .anyMatch(joint -> branches(joint).stream()
                                .filter(child -> longestChain(child).size() >= 3
                                        && !splitsABone(child)
                                        && length(longestChain(child)) > 0.35 * length(chain))
                                .count()
                        > 1);
    }

    private Optional<Leg> asLeg(List<Node> whole, List<Leg> found) {
        if (is(NO_LEG, whole.get(0)) || is(NO_LEG, whole.get(1))) {
            return Optional.empty();
        }
        Optional<Node> looseFoot = looseFoot(whole, found);
        List<Node> chain = looseFoot
                .map(foot -> Stream.concat(
                                whole.stream().filter(joint -> distance(joint, foot) > 0.15 * length(whole)),
                                Stream.of(foot))
                        .toList())
                .orElse(whole);
        double lowest = chain.stream().mapToDouble(this::height).min().orElseThrow();
        double length = length(chain);
        boolean reachesFloor =
                lowest < NEAR_FLOOR * (bounds.max().dot(up) - bounds.min().dot(up))
                        && chain.stream().anyMatch(joint -> height(joint) > lowest + 0.2 * length);
        // An arm may hang as low as the feet, but only an animal's stands on the floor.
        boolean isArm =
                is(ARM, whole.get(1)) && (lowest > 2 * ANKLE_HEIGHT * length || isFarAboveTheLegs(whole.get(0)));
        boolean stands = (reachesFloor && !isArm) || is(LEG, chain.get(0)) || is(LEG, whole.get(1));
        IntPredicate isEnd = stands
                ? i -> i == chain.size() - 1
                        || (looseFoot.isEmpty() && height(chain.get(i)) < lowest + ANKLE_HEIGHT * length)
                : i -> is(HAND, chain.get(i));
        OptionalInt end = IntStream.range(2, chain.size()).filter(isEnd).findFirst();
        if (end.isEmpty() || length < 0.08 * extent()) {
            return Optional.empty();
        }
        int last = end.getAsInt();
        // A tip only marks where the foot above it ends.
        if (last > 2
                && FkBuilder.isTip(chain.get(last))
                && is(FOOT, chain.get(last - 1))
                && height(chain.get(last - 1)) < lowest + 2 * ANKLE_HEIGHT * length) {
            last--;
        }
        int first = 0;
        while (last - first > 2 && isGirdle(chain.get(first), chain.get(first + 1), length, last - first)) {
            first++;
        }
        List<Node> turned = chain.subList(first, last);
        return turned.stream().skip(1).allMatch(LegFinder::splitsABone)
                ? Optional.empty()
                : Optional.of(new Leg(turned, chain.get(last), !stands));
    }

    private boolean isFarAboveTheLegs(Node joint) {
        return body.stream().filter(other -> is(LEG, other)).mapToDouble(this::height).max().stream()
                .anyMatch(highest -> height(joint) > 1.5 * highest);
    }

    /** Two bones that are named as a limb's, and have no hand or foot. */
    private static Optional<Leg> asStump(List<Node> chain) {
        for (int i = 1; i < chain.size(); i++) {
            List<Node> bones = chain.subList(i - 1, i + 1);
            boolean isArm = bones.stream().allMatch(joint -> is(ARM, joint));
            if (isArm || (is(LEG, bones.get(0)) && is(SHIN, bones.get(1)))) {
                return Optional.of(new Leg(bones, bones.get(1), isArm));
            }
        }
        return Optional.empty();
    }

    /** A foot that hangs from the root, as the target of another program's IK does, and stands under this chain. */
    private Optional<Node> looseFoot(List<Node> chain, List<Leg> found) {
        Node tip = chain.get(chain.size() - 1);
        if (chain.stream().anyMatch(joint -> is(FOOT, joint) || is(HAND, joint) || is(ARM, joint))) {
            return Optional.empty();
        }
        return rest.joints().stream()
                .filter(joint -> is(FOOT, joint)
                        && !JointName.of(joint).helper()
                        && found.stream().noneMatch(leg -> leg.end == joint))
                .filter(joint -> SkeletonJoints.above(joint)
                        .filter(parent -> !Hierarchy.contains(parent, chain.get(0)))
                        .isEmpty())
                .filter(joint ->
                        JointName.of(joint).side() == JointName.of(tip).side() && height(joint) < height(chain.get(1)))
                .filter(joint -> distance(joint, tip) < (FkBuilder.isTip(tip) ? 0.3 : 2) * length(chain))
                .min(Comparator.comparingDouble(joint -> distance(joint, tip)));
    }

    /** A collar bone or a side of the pelvis, which carries a limb and is no part of it. */
    private boolean isGirdle(Node joint, Node next, double limbLength, int bones) {
        Vector3d bone = rest.position(next).sub(rest.position(joint));
        boolean outwards = Math.abs(bone.dot(across)) > 0.7 * bone.length();
        return is(GIRDLE, joint)
                || bone.length() < (outwards ? 0.22 : 0.1) * limbLength
                || (bones > 3 && SkeletonJoints.bareName(joint).matches("(?i).*(shoulder|hip).*"));
    }

    /** How far the joints' mirror images are from any joint. */
    private double asymmetry(Vector3dc axis) {
        List<Vector3d> places = body.stream()
                .map(joint -> rest.position(joint).sub(bounds.center()))
                .toList();
        return places.stream()
                .map(place -> place.reflect(axis, new Vector3d()))
                .mapToDouble(image ->
                        places.stream().mapToDouble(image::distance).min().orElse(0))
                .sum();
    }

    private List<Node> branches(Node joint) {
        return SkeletonJoints.children(joint).stream()
                .filter(longestChains::containsKey)
                .toList();
    }

    private double height(Node joint) {
        return rest.position(joint).sub(bounds.min()).dot(up);
    }

    private double length(List<Node> chain) {
        return IntStream.range(1, chain.size())
                .mapToDouble(i -> distance(chain.get(i - 1), chain.get(i)))
                .sum();
    }

    private double distance(Node one, Node other) {
        return rest.position(one).distance(rest.position(other));
    }

    private static boolean is(Pattern part, Node joint) {
        return part.matcher(SkeletonJoints.bareName(joint)).find();
    }
}
