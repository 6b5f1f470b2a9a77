package org.sinew.rigging.retarget;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.sinew.graph.Node;
import org.sinew.rigging.body.BodyLimb;
import org.sinew.rigging.body.BodyPose;
import org.sinew.rigging.body.Humanoid;
import org.sinew.rigging.body.JointName;
import org.sinew.rigging.body.Role;
import org.sinew.scene.Hierarchy;
import org.sinew.scene.Joint;

/** Tells what each node of a humanoid moves with. That is its parent, but for those that hang where they do not belong. */
final class Carriers {
    /** In legs: a joint this near to another is at it. */
    private static final double AT = 0.03;
    /** In legs: a loose joint further than this from every bone is no part of the body. */
    private static final double NEAR = 0.6;

    private final Humanoid body;
    private final BodyPose rest;
    private final double leg;
    private final Map<Node, Node> carriers = new HashMap<>();
    /** Each joint of the body but the hips, and the one before it. */
    private final Map<Node, Node> forerunners = new LinkedHashMap<>();

    private Carriers(Humanoid body, BodyPose rest, double leg) {
        this.body = body;
        this.rest = rest;
        this.leg = leg;
    }

    /** A node that has no entry stays where it is. */
    static Map<Node, Node> of(Humanoid body, BodyPose rest, double legLength) {
        Carriers found = new Carriers(body, rest, legLength);
        found.linkBody();
        rest.nodes().forEach(found::link);
        return found.carriers;
    }

    /** The bones above the hips that lie on the floor. The others, such as a Biped's centre of mass, go with the hips. */
    static List<Node> roots(Humanoid body, BodyPose rest, double legLength) {
        Node hips = body.joint(Role.HIPS);
        return body.allJoints().stream()
                .filter(joint -> Hierarchy.contains(joint, hips)
                        && rest.position(joint).distance(rest.position(hips)) > 0.5 * legLength)
                .toList();
    }

    private void linkBody() {
        Node hips = body.joint(Role.HIPS);
        chain(hips, body.spine().stream());
        chain(body.chest(), body.neckAndHead().stream());
        for (BodyLimb limb : BodyLimb.values()) {
            chain(
                    limb.isLeg() ? hips : body.chest(),
                    Stream.of(
                                    body.collar(limb).stream(),
                                    Stream.of(limb.upper, limb.lower, limb.end)
                                            .filter(body::has)
                                            .map(body::joint),
                                    body.toes(limb).stream())
                            .flatMap(joints -> joints));
        }
    }

    private void chain(Node start, Stream<Node> joints) {
        Node before = start;
        for (Node joint : joints.toList()) {
            forerunners.putIfAbsent(joint, before);
            before = joint;
        }
    }

    private void link(Node node) {
        Node hips = body.joint(Role.HIPS);
        Optional<Node> parent = Optional.ofNullable(Hierarchy.parentOf(node)).filter(rest::has);
        Node forerunner = forerunners.get(node);
        Optional<Node> carrier;
        if (node == hips) {
            carrier = Optional.empty();
        } else if (forerunner != null) {
            carrier = Hierarchy.contains(forerunner, node) ? parent : Optional.of(forerunner);
        } else if (Hierarchy.contains(node, hips)) {
            carrier = node.isA(Joint.TYPE) && !roots(body, rest, leg).contains(node) ? Optional.of(hips) : parent;
        } else {
            boolean loose = parent.stream().noneMatch(this::movesWithBody);
            carrier = followedEnd(node, loose)
                    .or(() -> loose && node.isA(Joint.TYPE) ? nearestBone(node) : Optional.empty())
                    .or(() -> parent);
        }
        carrier.ifPresent(found -> carriers.put(node, found));
    }

    private boolean movesWithBody(Node node) {
        Node hips = body.joint(Role.HIPS);
        if (Hierarchy.contains(node, hips)) {
            return node == hips;
        }
        Node carrier = carriers.get(node);
        return forerunners.containsKey(node) || (carrier != null && movesWithBody(carrier));
    }

    /** An IK bone stays on the hand or foot that it rests on. */
    private Optional<Node> followedEnd(Node node, boolean loose) {
        boolean leadsOn = forerunners.keySet().stream().anyMatch(joint -> Hierarchy.contains(node, joint));
        if (!node.isA(Joint.TYPE) || leadsOn || !(loose || JointName.of(node).helper())) {
            return Optional.empty();
        }
        JointName name = JointName.of(node);
        return Arrays.stream(BodyLimb.values())
                .filter(limb -> !Hierarchy.contains(body.last(limb), node))
                .filter(limb -> distance(node, body.last(limb)) < AT * leg
                        || (name.helper()
                                && name.side() == (limb.isLeft() ? 1 : -1)
                                && name.part() == (limb.isLeg() ? JointName.Part.FOOT : JointName.Part.HAND)))
                .map(body::last)
                .findFirst();
    }

    /** A bone that lies at the root, as {@code ik_foot_root} does, stays with that. */
    private Optional<Node> nearestBone(Node node) {
        Vector3d place = rest.position(node);
        if (rest.parentWorld(node).getTranslation(new Vector3d()).distance(place) < AT * leg
                && JointName.of(node).side() == 0) {
            return Optional.empty();
        }
        return forerunners.keySet().stream()
                .filter(joint -> distanceToBone(place, joint) < NEAR * leg)
                .min(Comparator.comparingDouble(joint -> distanceToBone(place, joint)));
    }

    /** To the nearest of the bones that start at a joint. */
    private double distanceToBone(Vector3d place, Node joint) {
        Vector3d offset = new Vector3d(place).sub(rest.position(joint));
        return forerunners.entrySet().stream()
                .filter(link -> link.getValue() == joint)
                .map(link -> rest.position(link.getKey()).sub(rest.position(joint)))
                .filter(bone -> bone.lengthSquared() > 0)
                .mapToDouble(bone ->
                        offset.distance(bone.mul(Math.max(0, Math.min(0.9, offset.dot(bone) / bone.lengthSquared())))))
                .reduce(offset.length(), Math::min);
    }

    private double distance(Node one, Node other) {
        return rest.position(one).distance(rest.position(other));
    }
}
