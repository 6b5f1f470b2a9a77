package org.sinew.rigging.body;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sinew.graph.Node;
import org.sinew.rigging.body.JointName.Part;
import org.sinew.scene.DagPath;
import org.sinew.scene.Hierarchy;

/** Finds limbs by shape, as pairs of like chains that leave one joint. The legs are the pair nearer to the root. */
final class ShapedLimbs {
    /** Two chains are a pair if the shorter is at least this share of the longer. */
    private static final double ALIKE = 0.8;
    /** A pair of at least this share of another's length could be taken for it. */
    private static final double RIVAL = 0.6;

    /** Two chains that leave one joint. */
    private record Pair(Node fork, List<Node> one, List<Node> other, double length) {
        boolean holds(Node node) {
            return Hierarchy.contains(one.get(0), node) || Hierarchy.contains(other.get(0), node);
        }

        boolean overlaps(Pair pair) {
            return holds(pair.one.get(0))
                    || holds(pair.other.get(0))
                    || pair.holds(one.get(0))
                    || pair.holds(other.get(0));
        }
    }

    private final JointSurvey survey;
    private final Map<Node, List<Node>> longestChains = new HashMap<>();
    /** The longest first. */
    private final List<Pair> pairs;

    ShapedLimbs(JointSurvey survey) {
        this.survey = survey;
        for (int i = survey.joints.size() - 1; i >= 0; i--) {
            longestChains.put(survey.joints.get(i), longestChain(survey.joints.get(i)));
        }
        pairs = survey.joints.stream()
                .flatMap(joint -> pairsAt(joint).stream())
                .sorted(Comparator.comparingDouble(Pair::length).reversed())
                .toList();
    }

    /** Adds the limbs that are missing. Without sides in the names, the left one is taken to be at +X. */
    void complete(Map<BodyLimb, FoundLimb> limbs) {
        List<Pair> free = pairs.stream()
                .filter(pair -> limbs.values().stream()
                        .noneMatch(limb -> pair.holds(limb.upper())
                                || pair.holds(limb.last())
                                || Hierarchy.contains(limb.upper(), pair.fork)))
                .toList();
        boolean needsLegs = !limbs.containsKey(BodyLimb.LEFT_LEG) || !limbs.containsKey(BodyLimb.RIGHT_LEG);
        boolean needsArms = !limbs.containsKey(BodyLimb.LEFT_ARM) || !limbs.containsKey(BodyLimb.RIGHT_ARM);
        Optional<Pair> legs = needsLegs ? choose(free, Part.UPPER_ARM, Part.ARM) : Optional.empty();
        List<Pair> others = free.stream()
                .filter(pair -> legs.stream().noneMatch(pair::overlaps))
                .toList();
        Optional<Pair> arms = needsArms ? choose(others, Part.THIGH, Part.LEG, Part.FOOT) : Optional.empty();
        if (legs.isPresent() && arms.isPresent() && legs.get().fork == arms.get().fork) {
            // Where all limbs leave one joint, arms start higher than legs. Else they are more legs.
            double rise = height(arms.get()) - height(legs.get());
            boolean clear = Math.abs(rise) > 0.1 * legs.get().length;
            add(limbs, (rise < 0 ? arms : legs).get(), BodyLimb.LEFT_LEG, BodyLimb.RIGHT_LEG, !clear);
            if (clear) {
                add(limbs, (rise < 0 ? legs : arms).get(), BodyLimb.LEFT_ARM, BodyLimb.RIGHT_ARM, false);
            }
            return;
        }
        legs.ifPresent(pair -> add(limbs, pair, BodyLimb.LEFT_LEG, BodyLimb.RIGHT_LEG, isRivalled(pair, others, arms)));
        arms.ifPresent(pair -> add(limbs, pair, BodyLimb.LEFT_ARM, BodyLimb.RIGHT_ARM, isRivalled(pair, others, arms)));
    }

    /** Of the long pairs that are not named for the other kind of limb, the nearest to the root. Skinned ones go first. */
    private Optional<Pair> choose(List<Pair> among, Part... otherKind) {
        List<Pair> likely = among.stream()
                .filter(pair -> pair.one.stream().noneMatch(joint -> survey.isNamed(joint, otherKind)))
                .toList();
        List<Pair> skinned = likely.stream()
                .filter(pair -> survey.carriesSkin(pair.one.get(0)))
                .toList();
        List<Pair> best = skinned.isEmpty() ? likely : skinned;
        return best.stream()
                .filter(pair -> pair.length > 0.4 * best.get(0).length)
                .min(Comparator.comparingInt(
                        (Pair pair) -> DagPath.of(pair.fork).depth()));
    }

    private double height(Pair pair) {
        return survey.position(pair.one.get(0)).y;
    }

    private boolean isRivalled(Pair chosen, List<Pair> others, Optional<Pair> arms) {
        return others.stream()
                .filter(pair -> survey.carriesSkin(pair.one.get(0)))
                .anyMatch(pair -> pair.fork == chosen.fork
                        && !pair.overlaps(chosen)
                        && arms.stream().noneMatch(pair::overlaps)
                        && pair.length > RIVAL * chosen.length);
    }

    private void add(Map<BodyLimb, FoundLimb> limbs, Pair pair, BodyLimb left, BodyLimb right, boolean rivalled) {
        int named = side(pair.one) - side(pair.other);
        boolean firstIsLeft =
                named != 0 ? named > 0 : survey.position(pair.one.get(1)).x > survey.position(pair.other.get(1)).x;
        limbOf(firstIsLeft ? pair.one : pair.other, left, rivalled).ifPresent(found -> limbs.putIfAbsent(left, found));
        limbOf(firstIsLeft ? pair.other : pair.one, right, rivalled)
                .ifPresent(found -> limbs.putIfAbsent(right, found));
    }

    /** The two long bones end at the joint that is named a hand or foot, or else are the longest in a row. */
    private Optional<FoundLimb> limbOf(List<Node> whole, BodyLimb limb, boolean rivalled) {
        List<Node> chain =
                whole.stream().filter(joint -> !survey.name(joint).twist()).toList();
        if (chain.size() < 3) {
            return Optional.empty();
        }
        OptionalInt named = IntStream.range(2, chain.size())
                .filter(i -> survey.isNamed(chain.get(i), limb.isLeg() ? Part.FOOT : Part.HAND))
                .findFirst();
        List<Integer> ends = IntStream.range(2, chain.size())
                .boxed()
                .sorted(Comparator.comparingDouble(end -> -shorterBone(chain, end)))
                .toList();
        int end = named.orElse(ends.get(0));
        // Rigs often hang the hand or foot from a joint in the same place, which is then the limb's real end.
        while (end > 2 && lengthOf(chain.subList(end - 1, end + 1)) < 0.2 * lengthOf(chain.subList(end - 2, end))) {
            end--;
        }
        boolean clear = named.isPresent()
                || ends.size() == 1
                || shorterBone(chain, ends.get(1)) < RIVAL * shorterBone(chain, end);
        return Optional.of(new FoundLimb(
                chain.get(end - 2), Optional.of(chain.get(end - 1)), Optional.of(chain.get(end)), clear && !rivalled));
    }

    private List<Pair> pairsAt(Node fork) {
        List<List<Node>> chains = children(fork)
                .map(this::chainFrom)
                .filter(chain -> chain.size() >= 3)
                .toList();
        List<Pair> found = new ArrayList<>();
        for (int i = 0; i < chains.size(); i++) {
            List<Node> one = chains.get(i);
            for (List<Node> other : chains.subList(0, i)) {
                // One hand may go on into a weapon.
                int size = Math.min(one.size(), other.size());
                if (side(one) + side(other) == 0 && areAlike(one.subList(0, size), other.subList(0, size), fork)) {
                    found.add(new Pair(
                            fork, other.subList(0, size), one.subList(0, size), 2 * lengthOf(one.subList(0, size))));
                }
            }
        }
        return found;
    }

    /** Unless names pair two chains, their first bones must match one by one. */
    private boolean areAlike(List<Node> one, List<Node> other, Node fork) {
        double slack = 0.03 * lengthOf(one);
        boolean boneByBone = Math.abs(survey.distance(fork, one.get(0)) - survey.distance(fork, other.get(0))) <= slack
                && IntStream.of(0, 1)
                        .allMatch(i ->
                                Math.abs(lengthOf(one.subList(i, i + 2)) - lengthOf(other.subList(i, i + 2))) <= slack);
        double ratio = lengthOf(one) / lengthOf(other);
        return ratio > ALIKE && ratio < 1 / ALIKE && (side(one) != 0 || boneByBone);
    }

    private List<Node> chainFrom(Node joint) {
        return requireNonNull(longestChains.get(joint));
    }

    /** Its children's chains must be known. */
    private List<Node> longestChain(Node joint) {
        return children(joint)
                .map(child -> Stream.concat(Stream.of(joint), chainFrom(child).stream())
                        .toList())
                .max(Comparator.comparingDouble(this::lengthOf))
                .orElse(List.of(joint));
    }

    /** A twist bone or a helper counts only where the limb goes on through it. */
    private Stream<Node> children(Node joint) {
        return survey.children(joint).stream()
                .filter(child -> !survey.isNamed(child, Part.APPENDAGE)
                        && chainFrom(child).stream().anyMatch(survey::isBone));
    }

    /** The side that a chain's first bones are named for. A spine that leads on to an arm has none. */
    private int side(List<Node> chain) {
        return Integer.signum(
                survey.name(chain.get(0)).side() + survey.name(chain.get(1)).side());
    }

    private double shorterBone(List<Node> chain, int end) {
        return Math.min(lengthOf(chain.subList(end - 2, end)), lengthOf(chain.subList(end - 1, end + 1)));
    }

    private double lengthOf(List<Node> chain) {
        return IntStream.range(1, chain.size())
                .mapToDouble(i -> survey.distance(chain.get(i), chain.get(i - 1)))
                .sum();
    }
}
