package org.sinew.rigging.body;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.sinew.graph.Node;
import org.sinew.rigging.body.JointName.Part;
import org.sinew.scene.Hierarchy;

/** Finds an arm or a leg by its joints' names, wherever in the skeleton each of them hangs. */
final class NamedLimbs {
    /** Neither long bone of a limb is more than this many times the other. */
    private static final double MOST_UNEVEN = 3;

    private final JointSurvey survey;
    private final BodyLimb limb;
    private final List<Node> candidates;

    private NamedLimbs(JointSurvey survey, BodyLimb limb) {
        this.survey = survey;
        this.limb = limb;
        candidates = survey.joints.stream()
                .filter(joint -> survey.name(joint).side() == (limb.isLeft() ? 1 : -1) && survey.isBone(joint))
                .toList();
    }

    static Optional<FoundLimb> find(JointSurvey survey, BodyLimb limb) {
        return new NamedLimbs(survey, limb).best();
    }

    /** A limb that has only one bone. */
    static Optional<FoundLimb> stump(JointSurvey survey, BodyLimb limb) {
        NamedLimbs names = new NamedLimbs(survey, limb);
        return names.candidates.stream()
                .filter(joint ->
                        survey.isNamed(joint, Part.THIGH, Part.LEG, Part.UPPER_ARM, Part.ARM) && names.isUpper(joint))
                .findFirst()
                .map(upper -> new FoundLimb(
                        upper,
                        Optional.empty(),
                        names.endBelow(upper),
                        survey.descendants(upper).size() < 3));
    }

    private Optional<FoundLimb> best() {
        List<FoundLimb> limbs = candidates.stream()
                .filter(joint ->
                        isLower(joint) && survey.ancestors(joint).stream().noneMatch(this::isLower))
                .flatMap(lower -> through(lower).stream())
                .sorted(Comparator.comparingInt(this::score).reversed().thenComparingInt(found -> survey.ancestors(
                                found.upper())
                        .size()))
                .toList();
        boolean rivalled = limbs.size() > 1
                && score(limbs.get(1)) == score(limbs.get(0))
                && survey.distance(limbs.get(0).last(), limbs.get(1).last())
                        > 0.01
                                * survey.distance(
                                        limbs.get(0).upper(), limbs.get(0).last());
        return limbs.stream().findFirst().map(found -> rivalled ? found.unsure() : found);
    }

    private int score(FoundLimb found) {
        Node lower = found.lower().orElseThrow();
        return (survey.carriesSkin(lower) ? 4 : 0)
                + found.end().map(end -> Hierarchy.contains(lower, end) ? 2 : 1).orElse(0)
                + (Hierarchy.contains(found.upper(), lower) ? 1 : 0);
    }

    private Optional<FoundLimb> through(Node lower) {
        return upperOf(lower)
                .map(upper -> new FoundLimb(
                        upper,
                        Optional.of(lower),
                        endBelow(lower).or(() -> looseEnd(upper, lower)).or(() -> nextJoint(lower)),
                        true))
                .filter(found -> found.end().stream().allMatch(end -> {
                    double ratio = survey.distance(found.upper(), lower) / survey.distance(lower, end);
                    return ratio < MOST_UNEVEN && ratio > 1 / MOST_UNEVEN;
                }));
    }

    /** A bare "leg" is the shin if it follows a thigh or a hip, and no joint below it is called a shin. */
    private boolean isLower(Node joint) {
        if (!limb.isLeg() || !survey.isNamed(joint, Part.LEG)) {
            return survey.isNamed(joint, limb.isLeg() ? Part.SHIN : Part.FORE_ARM);
        }
        return survey.descendants(joint).stream()
                        .noneMatch(below -> survey.isNamed(below, Part.SHIN)
                                && !survey.children(below).isEmpty())
                && survey.ancestors(joint).stream()
                        .anyMatch(above -> candidates.contains(above) && survey.isNamed(above, Part.THIGH, Part.HIP));
    }

    private boolean isUpper(Node joint) {
        return limb.isLeg()
                ? survey.isNamed(joint, Part.THIGH, Part.LEG, Part.HIP)
                : survey.isNamed(joint, Part.UPPER_ARM, Part.ARM, Part.SHOULDER);
    }

    /** Of a bone in several segments, the first. */
    private Optional<Node> upperOf(Node lower) {
        List<Node> above =
                survey.ancestors(lower).stream().filter(candidates::contains).toList();
        return above.stream()
                .filter(this::isUpper)
                .findFirst()
                .map(last -> above.stream()
                        .filter(joint -> survey.isNamed(joint, survey.name(last).part()))
                        .reduce(last, (below, higher) -> isInLine(higher, below, lower) ? higher : below))
                .or(() -> candidates.stream()
                        .filter(joint -> survey.isNamed(joint, limb.isLeg() ? Part.THIGH : Part.UPPER_ARM))
                        .findFirst())
                .or(() -> above.stream().findFirst());
    }

    private boolean isInLine(Node first, Node second, Node third) {
        return survey.distance(first, second) + survey.distance(second, third) < 1.03 * survey.distance(first, third);
    }

    private boolean isEnd(Node joint) {
        return survey.isNamed(joint, limb.isLeg() ? Part.FOOT : Part.HAND) && survey.isBone(joint);
    }

    private Optional<Node> endBelow(Node lower) {
        return survey.descendants(lower).stream()
                .filter(this::isEnd)
                .max(Comparator.comparing(survey::carriesSkin)
                        .thenComparingInt(end -> survey.descendants(end).size()));
    }

    /** A foot or hand that hangs from the root, as those of an IK rig do once it is exported. */
    private Optional<Node> looseEnd(Node upper, Node lower) {
        double length = survey.distance(upper, lower);
        return candidates.stream()
                .filter(end -> isEnd(end)
                        && survey.carriesSkin(end)
                        && !Hierarchy.contains(end, lower)
                        && survey.distance(end, lower) < 2 * length)
                .filter(end -> survey.ancestors(end).stream().noneMatch(this::isEnd))
                .min(Comparator.comparingDouble(end -> Math.abs(survey.distance(end, lower) - length)));
    }

    /** Where the limb goes on in one joint of another name, that ends it. */
    private Optional<Node> nextJoint(Node lower) {
        List<Node> next = survey.children(lower).stream()
                .filter(child -> !survey.isHelper(child) && !survey.isNamed(child, Part.APPENDAGE))
                .filter(child ->
                        !survey.name(child).twist() || !survey.children(child).isEmpty())
                .toList();
        if (next.size() != 1 || survey.isNamed(next.get(0), Part.FINGER)) {
            return Optional.empty();
        }
        Node child = next.get(0);
        boolean segment = survey.name(child).twist()
                || (isLower(child) && !survey.name(child).tip());
        return segment ? nextJoint(child) : Optional.of(child);
    }
}
