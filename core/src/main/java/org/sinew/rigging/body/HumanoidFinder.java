package org.sinew.rigging.body;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.sinew.graph.Node;
import org.sinew.rigging.body.JointName.Part;
import org.sinew.scene.Hierarchy;

/** Finds a humanoid: by what the file states, then by names, then by shape. Hips and head follow from the limbs. */
final class HumanoidFinder {
    /** The cosine between trunk and legs below which a body does not stand as a human does. */
    private static final double UPRIGHT = 0.6;

    private static final int LONGEST_NECK = 4;

    record Finding(Map<Role, Node> joints, Set<Role> sure) {}

    private final JointSurvey survey;
    private final Map<Role, Node> joints = new EnumMap<>(Role.class);
    private final Set<Role> sure = EnumSet.noneOf(Role.class);

    private HumanoidFinder(JointSurvey survey) {
        this.survey = survey;
    }

    /** @param assigned what a user chose, which stands whatever is found */
    static Finding find(List<Node> skeleton, Map<Role, Node> assigned) {
        HumanoidFinder finder = new HumanoidFinder(new JointSurvey(skeleton));
        finder.search(assigned);
        return new Finding(finder.joints, finder.sure);
    }

    private void search(Map<Role, Node> assigned) {
        Map<Role, Node> stated = StatedRoles.among(survey.joints);
        Map<BodyLimb, FoundLimb> limbs = new EnumMap<>(BodyLimb.class);
        for (BodyLimb limb : BodyLimb.values()) {
            if (stated.keySet().containsAll(List.of(limb.upper, limb.lower, limb.end))) {
                limbs.put(
                        limb,
                        new FoundLimb(
                                requireNonNull(stated.get(limb.upper)),
                                Optional.ofNullable(stated.get(limb.lower)),
                                Optional.ofNullable(stated.get(limb.end)),
                                true));
            } else {
                NamedLimbs.find(survey, limb).ifPresent(found -> limbs.put(limb, found));
            }
        }
        if (limbs.size() < BodyLimb.values().length) {
            new ShapedLimbs(survey).complete(limbs);
            for (BodyLimb limb : BodyLimb.values()) {
                NamedLimbs.stump(survey, limb).ifPresent(found -> limbs.putIfAbsent(limb, found));
            }
        }
        if (limbs.size() == BodyLimb.values().length && !stated.containsKey(Role.LEFT_UP_LEG)) {
            new LimbSides(survey, limbs).settle();
        }
        limbs.forEach((limb, found) -> {
            put(limb.upper, found.upper(), found.sure());
            found.lower().ifPresent(lower -> put(limb.lower, lower, found.sure()));
            found.end().ifPresent(end -> put(limb.end, end, found.sure()));
            if (found.sure() && endsThere(limb, found)) {
                // There is no joint that the missing roles could have.
                sure.addAll(List.of(limb.lower, limb.end));
            }
        });
        // What is stated of a limb only in part fills the gaps.
        Map<Role, Node> further = new EnumMap<>(Role.class);
        stated.forEach((role, joint) -> {
            if (role != Role.HIPS && !joints.containsKey(role) && !joints.containsValue(joint)) {
                further.put(role, joint);
            }
        });
        overrule(further);
        overrule(assigned);
        if (joints.keySet().containsAll(List.of(Role.LEFT_UP_LEG, Role.RIGHT_UP_LEG, Role.LEFT_ARM, Role.RIGHT_ARM))) {
            findHead();
            Optional.ofNullable(stated.get(Role.HEAD)).ifPresent(head -> put(Role.HEAD, head, true));
            overrule(assigned);
            findHips(Optional.ofNullable(stated.get(Role.HIPS)));
            doubtArmsOfQuadruped();
        }
        overrule(assigned);
    }

    private boolean endsThere(BodyLimb limb, FoundLimb found) {
        return survey.joints.stream()
                .filter(joint -> joint != found.last() && survey.isBone(joint) && !survey.isNamed(joint, Part.FINGER))
                .noneMatch(joint -> Hierarchy.contains(found.last(), joint)
                        || survey.isNamed(joint, limb.isLeg() ? Part.FOOT : Part.HAND));
    }

    /** A joint has one role, so one that a user gave another loses the role that was found for it. */
    private void overrule(Map<Role, Node> assigned) {
        sure.removeIf(role -> assigned.containsValue(joints.get(role)));
        joints.values().removeAll(assigned.values());
        assigned.forEach((role, joint) -> put(role, joint, true));
    }

    private void findHips(Optional<Node> stated) {
        Vector3d pelvis = survey.middle(joint(Role.LEFT_UP_LEG), joint(Role.RIGHT_UP_LEG));
        double reach = 0.75 * pelvis.distance(survey.middle(joint(Role.LEFT_ARM), joint(Role.RIGHT_ARM)));
        List<Node> legs = List.of(joint(Role.LEFT_UP_LEG), joint(Role.RIGHT_UP_LEG));
        Node above = joints.getOrDefault(Role.HEAD, joint(Role.LEFT_ARM));
        Optional<Node> fork = survey.fork(List.of(legs.get(0), legs.get(1), above));
        Predicate<Node> near =
                joint -> survey.position(joint).distance(pelvis) < reach || survey.isNamed(joint, Part.HIP);
        Optional<Node> whole = fork.filter(near)
                .map(joint -> survey.isNamed(joint, Part.HIP)
                        ? joint
                        : survey.ancestors(joint).stream()
                                .limit(1)
                                .filter(parent -> survey.isNamed(parent, Part.HIP))
                                .findFirst()
                                .orElse(joint));
        // A label "Root" is also given to a bone on the floor.
        stated.filter(near)
                .filter(joint -> whole.isEmpty() || Hierarchy.contains(joint, whole.get()))
                .or(() -> whole)
                .or(() -> survey.fork(legs).filter(near))
                .or(() -> central()
                        .min(Comparator.comparing((Node joint) -> !survey.isNamed(joint, Part.HIP))
                                .thenComparingDouble(
                                        joint -> survey.position(joint).distance(pelvis))))
                .ifPresent(hips -> put(Role.HIPS, hips, near.test(hips)));
    }

    private void findHead() {
        Optional<Node> named = central()
                .filter(joint ->
                        survey.isNamed(joint, Part.HEAD) && !survey.name(joint).tip())
                .max(Comparator.comparing(survey::carriesSkin)
                        .thenComparingInt(joint -> survey.descendants(joint).size()));
        if (named.isPresent()) {
            put(Role.HEAD, named.get(), true);
            return;
        }
        Vector3d shoulders = survey.middle(joint(Role.LEFT_ARM), joint(Role.RIGHT_ARM));
        Vector3d trunk = new Vector3d(shoulders).sub(survey.middle(joint(Role.LEFT_UP_LEG), joint(Role.RIGHT_UP_LEG)));
        Optional<Node> chest = survey.fork(List.of(joint(Role.LEFT_ARM), joint(Role.RIGHT_ARM)))
                .filter(fork -> survey.position(fork).distance(shoulders) < 1.2 * trunk.length())
                .or(() -> central()
                        .filter(joint -> survey.position(joint).sub(shoulders).dot(trunk) < 0)
                        .min(Comparator.comparingDouble(
                                joint -> survey.position(joint).distance(shoulders))));
        List<Node> line = new ArrayList<>();
        List<Node> next = chest.map(joint -> onwards(joint, trunk)).orElse(List.of());
        List<Node> rivals = next.stream()
                .skip(1)
                .flatMap(other -> Stream.concat(Stream.of(other), survey.descendants(other).stream()))
                .toList();
        while (!next.isEmpty() && line.size() < LONGEST_NECK) {
            Node joint = next.get(0);
            line.add(joint);
            // What forks is the head, with its jaw, eyes or hair.
            next = survey.children(joint).size() > 1 ? List.of() : onwards(joint, trunk);
        }
        if (!line.isEmpty()) {
            Node head = line.get(line.size() - 1);
            put(
                    Role.HEAD,
                    head,
                    rivals.stream()
                            .allMatch(other -> survey.position(other)
                                            .sub(survey.position(head))
                                            .dot(trunk)
                                    < 0));
        }
    }

    /** The children that could lead to the head, the highest first. */
    private List<Node> onwards(Node joint, Vector3dc trunk) {
        Set<Node> central = central().collect(Collectors.toSet());
        return survey.children(joint).stream()
                .filter(child -> central.contains(child) && !survey.name(child).tip() && survey.carriesSkin(child))
                .filter(child -> joints.values().stream().noneMatch(limb -> Hierarchy.contains(child, limb)))
                .sorted(Comparator.comparingDouble(
                        child -> -survey.position(child).dot(trunk)))
                .toList();
    }

    /** The bones that are in no limb and on no side. */
    private Stream<Node> central() {
        return survey.joints.stream()
                .filter(joint -> survey.name(joint).side() == 0 && survey.isBone(joint))
                .filter(joint -> Arrays.stream(BodyLimb.values())
                        .noneMatch(limb -> Hierarchy.contains(joint(limb.upper), joint)));
    }

    private void doubtArmsOfQuadruped() {
        Vector3d pelvis = survey.middle(joint(Role.LEFT_UP_LEG), joint(Role.RIGHT_UP_LEG));
        Vector3d trunk =
                survey.middle(joint(Role.LEFT_ARM), joint(Role.RIGHT_ARM)).sub(pelvis);
        if (survey.isBound()
                && joints.keySet().containsAll(List.of(Role.LEFT_FOOT, Role.RIGHT_FOOT))
                && pelvis.sub(survey.middle(joint(Role.LEFT_FOOT), joint(Role.RIGHT_FOOT)))
                                .angleCos(trunk)
                        < UPRIGHT) {
            Stream.of(BodyLimb.LEFT_ARM, BodyLimb.RIGHT_ARM)
                    .forEach(arm -> List.of(arm.upper, arm.lower, arm.end).forEach(sure::remove));
        }
    }

    private Node joint(Role role) {
        return requireNonNull(joints.get(role));
    }

    private void put(Role role, Node joint, boolean certain) {
        joints.put(role, joint);
        if (certain) {
            sure.add(role);
        }
    }
}
