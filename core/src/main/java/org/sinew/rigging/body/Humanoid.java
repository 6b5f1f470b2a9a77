package org.sinew.rigging.body;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sinew.base.SinewException;
import org.sinew.graph.Node;
import org.sinew.scene.DagPath;
import org.sinew.scene.Hierarchy;
import org.sinew.scene.Joint;
import org.sinew.scene.Transform;

/** Which joint of a skeleton plays which role. */
public final class Humanoid {
    private final Map<Role, Node> joints;

    /** Fails, naming the fault, unless every role has a joint and they hang together as a body's do. */
    public Humanoid(Map<Role, Node> joints) {
        this.joints = Map.copyOf(joints);
        List<String> missing = Arrays.stream(Role.values())
                .filter(role -> !joints.containsKey(role))
                .map(Role::label)
                .toList();
        if (!missing.isEmpty()) {
            throw SinewException.failure(
                    "No joint was found for " + String.join(", ", missing) + ". Assign them in Skeleton > Humanoid.");
        }
        checkBelow(Role.HIPS, Role.HEAD);
        for (BodyLimb limb : BodyLimb.values()) {
            checkBelow(Role.HIPS, limb.upper);
            checkBelow(limb.upper, limb.lower);
            checkBelow(limb.lower, limb.end);
        }
    }

    public Node joint(Role role) {
        return requireNonNull(joints.get(role));
    }

    /** Whether a role has a joint. Hands, feet and the head may have none. */
    public boolean has(Role role) {
        return joints.containsKey(role);
    }

    public Map<Role, Node> joints() {
        return new EnumMap<>(joints);
    }

    /** Every joint of the character, parents first: also those above the hips, and those that hang elsewhere. */
    public List<Node> allJoints() {
        return skeleton().stream().filter(node -> node.isA(Joint.TYPE)).toList();
    }

    /** The topmost joint above the hips, on which an engine looks for root motion. */
    public Optional<Node> root() {
        return Optional.of(HumanoidRoles.topOf(joint(Role.HIPS))).filter(top -> top != joint(Role.HIPS));
    }

    /** Each finger's joints from the knuckle outwards, at most three, without palm bones and tips. */
    public Map<Finger, List<Node>> fingers(BodyLimb arm) {
        return arm.isLeg() || !has(arm.end) ? Map.of() : FingerFinder.of(joint(arm.end));
    }

    /** The joints, and all among and below them that is placed, parents first. */
    List<Node> skeleton() {
        return joints().values().stream()
                .map(HumanoidRoles::topOf)
                .distinct()
                .flatMap(top -> Hierarchy.subtree(top).stream())
                .filter(node -> node.isA(Transform.TYPE))
                .toList();
    }

    /** The joints after the hips, up to the one that carries both arms. */
    public List<Node> spine() {
        return toHead().stream().filter(this::carriesArms).toList();
    }

    /** The joints after the spine, up to the head. */
    public List<Node> neckAndHead() {
        return toHead().stream().filter(joint -> !carriesArms(joint)).toList();
    }

    /** The joint that an arm hangs from, if it is not one of the spine's. */
    public Optional<Node> collar(BodyLimb arm) {
        return Optional.ofNullable(Hierarchy.parentOf(joint(arm.upper)))
                .filter(parent ->
                        !arm.isLeg() && parent.isA(Joint.TYPE) && !Hierarchy.contains(parent, joint(Role.HEAD)));
    }

    public Optional<Node> toes(BodyLimb leg) {
        return Hierarchy.childrenOf(joint(leg.end)).stream()
                .filter(child -> leg.isLeg() && child.isA(Joint.TYPE))
                .findFirst();
    }

    /** The joints below {@code top}, down to and including {@code bottom}. */
    public static List<Node> below(Node top, Node bottom) {
        List<Node> line = DagPath.of(bottom).nodes();
        return line.subList(line.indexOf(top) + 1, line.size()).stream()
                .filter(node -> node.isA(Joint.TYPE))
                .toList();
    }

    private List<Node> toHead() {
        return below(joint(Role.HIPS), joint(Role.HEAD));
    }

    private boolean carriesArms(Node joint) {
        return joint != joint(Role.HEAD)
                && Hierarchy.contains(joint, joint(Role.LEFT_ARM))
                && Hierarchy.contains(joint, joint(Role.RIGHT_ARM));
    }

    private void checkBelow(Role above, Role role) {
        if (joint(above) == joint(role) || !Hierarchy.contains(joint(above), joint(role))) {
            throw SinewException.invalid(role.label() + " (\"" + joint(role) + "\") must lie below " + above.label()
                    + " (\"" + joint(above) + "\").");
        }
    }
}
