package org.sinew.rigging.body;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.sinew.graph.Node;
import org.sinew.nodes.geometry.Mesh;
import org.sinew.scene.DagPath;
import org.sinew.scene.Hierarchy;
import org.sinew.scene.Joint;

/** What is known of each joint of a skeleton before any has a role: its name, its place at binding, and its weight. */
final class JointSurvey {
    final List<Node> joints;
    private final Map<Node, JointName> names = new HashMap<>();
    private final Set<Node> weighted;
    private final Set<Node> carrying = new HashSet<>();
    private final BoundPose rest;

    JointSurvey(List<Node> nodes) {
        joints = nodes.stream().filter(node -> node.isA(Joint.TYPE)).toList();
        joints.forEach(joint -> names.put(joint, JointName.of(joint)));
        weighted = Skeletons.weighted(joints);
        weighted.forEach(joint -> carrying.addAll(DagPath.of(joint).nodes()));
        nodes.stream()
                .filter(node -> Hierarchy.shapesOf(node).stream().anyMatch(shape -> shape.isA(Mesh.TYPE)))
                .forEach(node -> carrying.addAll(DagPath.of(node).nodes()));
        rest = BoundPose.of(BodyPose.of(nodes));
    }

    JointName name(Node joint) {
        return requireNonNull(names.get(joint));
    }

    boolean isNamed(Node joint, JointName.Part... parts) {
        return Arrays.asList(parts).contains(name(joint).part());
    }

    boolean isBound() {
        return rest.bound();
    }

    /** Whether it or a joint below it moves the skin, or holds a mesh. Without a skin, all do. */
    boolean carriesSkin(Node joint) {
        return weighted.isEmpty() || carrying.contains(joint);
    }

    /** A joint that moves the skin is no helper, whatever it is called. */
    boolean isHelper(Node joint) {
        return name(joint).helper() && !weighted.contains(joint);
    }

    /** Whether it could be a bone of the trunk or a limb. */
    boolean isBone(Node joint) {
        return !isHelper(joint) && !name(joint).twist() && !isNamed(joint, JointName.Part.APPENDAGE);
    }

    Vector3d position(Node joint) {
        return rest.pose().position(joint);
    }

    double distance(Node one, Node other) {
        return position(one).distance(position(other));
    }

    Vector3d middle(Node one, Node other) {
        return position(one).add(position(other)).mul(0.5);
    }

    /** The joints next below, also through plain transforms. */
    List<Node> children(Node joint) {
        return Hierarchy.childrenOf(joint).stream()
                .filter(child -> Hierarchy.parentOf(child) == joint)
                .flatMap(child -> names.containsKey(child) ? Stream.of(child) : children(child).stream())
                .toList();
    }

    /** The nearest first. */
    List<Node> ancestors(Node joint) {
        List<Node> above = new ArrayList<>(DagPath.of(joint).nodes());
        above.removeIf(node -> node == joint || !names.containsKey(node));
        Collections.reverse(above);
        return above;
    }

    List<Node> descendants(Node joint) {
        return Hierarchy.subtree(joint).stream()
                .filter(node -> node != joint && names.containsKey(node))
                .toList();
    }

    /** The lowest joint that is, or lies above, all of some joints. */
    Optional<Node> fork(List<Node> some) {
        return Stream.concat(Stream.of(some.get(0)), ancestors(some.get(0)).stream())
                .filter(above -> some.stream().allMatch(joint -> Hierarchy.contains(above, joint)))
                .findFirst();
    }
}
