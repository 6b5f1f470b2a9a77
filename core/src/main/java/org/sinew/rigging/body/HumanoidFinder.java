package org.sinew.rigging.body;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.sinew.graph.Node;
import org.sinew.scene.DagPath;
import org.sinew.scene.Hierarchy;
import org.sinew.scene.Joint;
import org.sinew.scene.Placement;

/**
 * Finds a humanoid by its shape: two pairs of like chains, the legs nearer to the root than the arms. Names only help
 * to choose joints within a limb, to tell left from right, and to pass over helper bones.
 */
final class HumanoidFinder {
    private static final Pattern HELPER =
            Pattern.compile("(?<![a-z])ik(?![a-z])|IK|(?i:ctrl|control|pole|target|twist|roll(?!er))");
    private static final Pattern TWIST = Pattern.compile("(?i)twist|roll|part\\d|bend");
    private static final Pattern FOOT = Pattern.compile("(?i)foot|ankle");
    private static final Pattern HAND = Pattern.compile("(?i)hand|wrist");
    private static final Pattern HEAD = Pattern.compile("(?i)head");
    private static final Pattern TIP = Pattern.compile("(?i)end|top|nub|site|tip");
    /** Two chains are a pair if the shorter is at least this share of the longer. */
    private static final double ALIKE = 0.8;

    record Finding(Map<Role, Node> joints, Set<Role> sure) {}

    /** Two chains that leave one joint. */
    private record Pair(Node fork, List<Node> one, List<Node> other) {
        double length() {
            return lengthOf(one) + lengthOf(other);
        }

        boolean holds(Node node) {
            return Hierarchy.contains(one.get(0), node) || Hierarchy.contains(other.get(0), node);
        }
    }

    private final Map<Role, Node> joints = new EnumMap<>(Role.class);
    private final Set<Role> sure = EnumSet.noneOf(Role.class);
    private final Map<Node, List<Node>> longestChains = new HashMap<>();

    private HumanoidFinder() {}

    static Finding find(Node top) {
        HumanoidFinder finder = new HumanoidFinder();
        finder.search(top);
        return new Finding(finder.joints, finder.sure);
    }

    private void search(Node top) {
        List<Node> all = new ArrayList<>(Hierarchy.subtree(top).stream()
                .filter(node -> node.isA(Joint.TYPE))
                .toList());
        Collections.reverse(all);
        all.forEach(joint -> longestChains.put(joint, longestChain(joint)));
        List<Pair> pairs = all.stream()
                .flatMap(joint -> pairsAt(joint).stream())
                .sorted(Comparator.comparingDouble(Pair::length).reversed())
                .toList();
        for (Pair first : pairs) {
            for (Pair second : pairs) {
                if (first.fork != second.fork && !first.holds(second.fork) && !second.holds(first.fork)) {
                    boolean legsFirst = DagPath.of(first.fork).depth()
                            <= DagPath.of(second.fork).depth();
                    assign(legsFirst ? first : second, legsFirst ? second : first);
                    return;
                }
            }
        }
    }

    private void assign(Pair legs, Pair arms) {
        Node hips = legs.fork;
        while (!Hierarchy.contains(hips, arms.fork)) {
            hips = requireNonNull(Hierarchy.parentOf(hips));
        }
        put(Role.HIPS, hips, hips.isA(Joint.TYPE));
        assignLimbs(legs, BodyLimb.LEFT_LEG, BodyLimb.RIGHT_LEG, FOOT);
        assignLimbs(arms, BodyLimb.LEFT_ARM, BodyLimb.RIGHT_ARM, HAND);
        assignHead(arms);
    }

    private void assignLimbs(Pair pair, BodyLimb left, BodyLimb right, Pattern endName) {
        int named = side(pair.one) - side(pair.other);
        // Without names, the character is taken to face +Z, which puts its left at +X.
        boolean firstIsLeft = named != 0 ? named > 0 : position(pair.one.get(1)).x > position(pair.other.get(1)).x;
        assignLimb(left, firstIsLeft ? pair.one : pair.other, endName, named != 0);
        assignLimb(right, firstIsLeft ? pair.other : pair.one, endName, named != 0);
    }

    private void assignLimb(BodyLimb limb, List<Node> whole, Pattern endName, boolean sideIsKnown) {
        List<Node> chain = whole.stream()
                .filter(joint -> !TWIST.matcher(joint.name()).find())
                .toList();
        if (chain.size() < 3) {
            return;
        }
        OptionalInt named = IntStream.range(2, chain.size())
                .filter(i -> endName.matcher(chain.get(i).name()).find())
                .findFirst();
        List<Integer> ends = IntStream.range(2, chain.size())
                .boxed()
                .sorted(Comparator.comparingDouble(end -> -shorterBone(chain, end)))
                .toList();
        int end = named.orElse(ends.get(0));
        boolean clear = named.isPresent()
                || ends.size() == 1
                || shorterBone(chain, ends.get(1)) < 0.6 * shorterBone(chain, end);
        put(limb.upper, chain.get(end - 2), clear && sideIsKnown);
        put(limb.lower, chain.get(end - 1), clear && sideIsKnown);
        put(limb.end, chain.get(end), clear && sideIsKnown);
    }

    private void assignHead(Pair arms) {
        List<Node> rest = Hierarchy.subtree(arms.fork).stream()
                .filter(node -> node.isA(Joint.TYPE) && node != arms.fork && !arms.holds(node))
                .toList();
        Optional<Node> named =
                rest.stream().filter(joint -> HEAD.matcher(joint.name()).find()).findFirst();
        List<Node> necks = rest.stream()
                .filter(joint -> Hierarchy.parentOf(joint) == arms.fork)
                .toList();
        Optional<Node> highest = necks.stream()
                .map(neck -> chainFrom(neck).stream()
                        .filter(joint ->
                                joint == neck || !TIP.matcher(joint.name()).find())
                        .limit(2)
                        .reduce((above, below) -> below)
                        .orElse(neck))
                .max(Comparator.comparingDouble(
                        joint -> position(joint).distance(position(requireNonNull(joints.get(Role.HIPS))))));
        named.or(() -> highest).ifPresent(head -> put(Role.HEAD, head, named.isPresent() || necks.size() == 1));
    }

    private void put(Role role, Node joint, boolean certain) {
        joints.put(role, joint);
        if (certain) {
            sure.add(role);
        }
    }

    private List<Pair> pairsAt(Node fork) {
        List<List<Node>> chains = childJoints(fork)
                .map(this::chainFrom)
                .filter(chain -> chain.size() >= 3)
                .toList();
        List<Pair> pairs = new ArrayList<>();
        for (int i = 0; i < chains.size(); i++) {
            for (List<Node> other : chains.subList(0, i)) {
                double ratio = lengthOf(chains.get(i)) / lengthOf(other);
                if (ratio > ALIKE && ratio < 1 / ALIKE && side(chains.get(i)) + side(other) == 0) {
                    pairs.add(new Pair(fork, other, chains.get(i)));
                }
            }
        }
        return pairs;
    }

    private List<Node> chainFrom(Node joint) {
        return requireNonNull(longestChains.get(joint));
    }

    /** Its children's chains must be known. */
    private List<Node> longestChain(Node joint) {
        return childJoints(joint)
                .map(child -> Stream.concat(Stream.of(joint), chainFrom(child).stream())
                        .toList())
                .max(Comparator.comparingDouble(HumanoidFinder::lengthOf))
                .orElse(List.of(joint));
    }

    /** A twist bone counts only where the limb goes on through it. */
    private Stream<Node> childJoints(Node joint) {
        return Hierarchy.childrenOf(joint).stream()
                .filter(child -> child.isA(Joint.TYPE) && Hierarchy.parentOf(child) == joint)
                .filter(child -> chainFrom(child).stream()
                        .anyMatch(each -> !HELPER.matcher(each.name()).find()));
    }

    /** The side that a chain's first bones are named for. A spine that leads on to an arm has none. */
    private static int side(List<Node> chain) {
        return Integer.signum(
                Sides.of(chain.get(0).name()) + Sides.of(chain.get(1).name()));
    }

    private static double shorterBone(List<Node> chain, int end) {
        return Math.min(lengthOf(chain.subList(end - 2, end)), lengthOf(chain.subList(end - 1, end + 1)));
    }

    private static double lengthOf(List<Node> chain) {
        return IntStream.range(1, chain.size())
                .mapToDouble(i -> position(chain.get(i)).distance(position(chain.get(i - 1))))
                .sum();
    }

    private static Vector3d position(Node joint) {
        return Placement.of(joint).worldPosition();
    }
}
