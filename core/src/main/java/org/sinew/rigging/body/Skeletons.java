package org.sinew.rigging.body;

import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sinew.graph.Connection;
import org.sinew.graph.Node;
import org.sinew.graph.Plug;
import org.sinew.nodes.deformer.Skin;
import org.sinew.nodes.deformer.SkinCluster;
import org.sinew.scene.DagPath;
import org.sinew.scene.Hierarchy;
import org.sinew.scene.Joint;
import org.sinew.scene.Transform;

/** Tells which joints make one skeleton. Exporters may leave a character's limbs in several trees. */
public final class Skeletons {
    private Skeletons() {}

    /** The topmost joint above a node, or the node itself. */
    static Node topOf(Node joint) {
        return DagPath.of(joint).nodes().stream()
                .filter(each -> each.isA(Joint.TYPE))
                .findFirst()
                .orElse(joint);
    }

    /** The tops of the trees beside a joint's own that belong with it, and its own; the largest first. */
    static List<Node> topsAround(Node joint) {
        Node top = topOf(joint);
        Node parent = Hierarchy.parentOf(top);
        List<Node> beside = (parent == null ? rootsSkinnedWith(top) : Hierarchy.childrenOf(parent))
                .stream()
                        .filter(other -> other != top && other.isA(Joint.TYPE) && belongTogether(top, other))
                        .toList();
        return Stream.concat(Stream.of(top), beside.stream())
                .sorted(Comparator.comparingInt(
                                (Node each) -> -Hierarchy.subtree(each).size())
                        .thenComparing(Node::name))
                .toList();
    }

    /** All transforms of a joint's skeleton, parents first. */
    public static List<Node> nodesAround(Node joint) {
        return below(topsAround(joint));
    }

    static List<Node> below(List<Node> tops) {
        return tops.stream()
                .flatMap(top -> Hierarchy.subtree(top).stream())
                .filter(node -> node.isA(Transform.TYPE))
                .toList();
    }

    /** The skin clusters that any of the nodes deform. */
    static List<Skin> skinsOf(List<Node> nodes) {
        return clustersOf(nodes).stream().map(Skin::new).toList();
    }

    /** The nodes that have weight in a skin. */
    public static Set<Node> weighted(List<Node> nodes) {
        Set<Node> weighted = new HashSet<>();
        for (Skin skin : skinsOf(nodes)) {
            BitSet used = skin.storedWeights().usedInfluences();
            skin.influences().forEach((index, joint) -> {
                if (used.get(index)) {
                    weighted.add(joint);
                }
            });
        }
        return weighted;
    }

    private static List<Node> rootsSkinnedWith(Node top) {
        return skinsOf(Hierarchy.subtree(top)).stream()
                .flatMap(skin -> skin.influences().values().stream())
                .filter(joint -> Hierarchy.parentOf(joint) == null)
                .distinct()
                .toList();
    }

    /** Without skins to go by, two trees are one skeleton if either is named as a limb is, for a side. */
    private static boolean belongTogether(Node one, Node other) {
        Set<Node> own = clustersOf(Hierarchy.subtree(one));
        Set<Node> theirs = clustersOf(Hierarchy.subtree(other));
        return (own.isEmpty() && theirs.isEmpty()) ? isLimb(one) || isLimb(other) : !Collections.disjoint(own, theirs);
    }

    private static boolean isLimb(Node top) {
        return JointName.of(top).side() != 0;
    }

    private static Set<Node> clustersOf(List<Node> nodes) {
        return nodes.stream()
                .flatMap(node -> node.outgoing().stream())
                .map(Connection::destination)
                .filter(plug -> plug.node().isA(SkinCluster.TYPE) && plug.attribute() == SkinCluster.MATRIX)
                .map(Plug::node)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }
}
