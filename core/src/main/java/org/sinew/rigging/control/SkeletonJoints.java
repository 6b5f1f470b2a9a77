package org.sinew.rigging.control;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sinew.anim.clip.Clips;
import org.sinew.character.SceneCharacter;
import org.sinew.graph.Node;
import org.sinew.nodes.deformer.Skin;
import org.sinew.nodes.deformer.SkinCluster;
import org.sinew.rigging.body.HumanoidRoles;
import org.sinew.scene.DagPath;
import org.sinew.scene.Hierarchy;
import org.sinew.scene.Joint;
import org.sinew.scene.Scene;

/** Finds the joints that make up one skeleton, and the ways between them. */
public final class SkeletonJoints {
    private SkeletonJoints() {}

    /** Those of a skeleton's trees, and of others that share a skin with them or have no skin in its character. Parents first. */
    static List<Node> around(Scene scene, HumanoidRoles skeleton) {
        Node top = skeleton.top();
        List<Set<Node>> skins = scene.graph().nodes(SkinCluster.TYPE).stream()
                .map(skin -> new Skin(skin)
                        .influences().values().stream()
                                .filter(node -> node.isA(Joint.TYPE))
                                .map(SkeletonJoints::topOf)
                                .collect(Collectors.toSet()))
                .toList();
        Set<Node> own =
                skeleton.allJoints().stream().map(SkeletonJoints::topOf).collect(Collectors.toCollection(HashSet::new));
        for (int known = 0; known < own.size(); ) {
            known = own.size();
            skins.stream().filter(tops -> !Collections.disjoint(tops, own)).forEach(own::addAll);
        }
        if (skins.stream().anyMatch(tops -> tops.contains(top))) {
            Clips clips = Clips.of(scene);
            SceneCharacter character = clips.around(top);
            Node group = Hierarchy.parentOf(top);
            scene.graph().nodes(Joint.TYPE).stream()
                    .filter(joint -> above(joint).isEmpty() && skins.stream().noneMatch(tops -> tops.contains(joint)))
                    .filter(joint -> (group != null && Hierarchy.parentOf(joint) == group)
                            || (!character.isScene() && clips.around(joint).equals(character)))
                    .forEach(own::add);
        }
        return Stream.concat(Stream.of(top), scene.hierarchy().nodes().stream().filter(own::contains))
                .flatMap(each -> below(each).stream())
                .distinct()
                .toList();
    }

    /** A joint and all below it, parents first. */
    public static List<Node> below(Node top) {
        return Hierarchy.subtree(top).stream()
                .filter(node -> node.isA(Joint.TYPE) && DagPath.of(node).nodes().contains(top))
                .distinct()
                .toList();
    }

    /** The nearest joint above a node. */
    static Optional<Node> above(Node node) {
        Node parent = Hierarchy.parentOf(node);
        while (parent != null && !parent.isA(Joint.TYPE)) {
            parent = Hierarchy.parentOf(parent);
        }
        return Optional.ofNullable(parent);
    }

    /** The nearest joints below a node, looking through plain transforms. */
    static List<Node> children(Node node) {
        return Hierarchy.childrenOf(node).stream()
                .filter(child -> Hierarchy.parentOf(child) == node)
                .flatMap(child -> child.isA(Joint.TYPE) ? Stream.of(child) : children(child).stream())
                .toList();
    }

    /** The joints from the top of the skeleton down to this one. */
    public static List<Node> lineTo(Node joint) {
        return DagPath.of(joint).nodes().stream()
                .filter(node -> node.isA(Joint.TYPE))
                .toList();
    }

    /** The joints from one down to another, with both. */
    static List<Node> between(Node first, Node last) {
        List<Node> line = lineTo(last);
        return line.subList(line.indexOf(first), line.size());
    }

    /** A name without its namespace. */
    static String bareName(Node node) {
        return node.name().substring(node.name().lastIndexOf(':') + 1);
    }

    private static Node topOf(Node joint) {
        return lineTo(joint).get(0);
    }
}
