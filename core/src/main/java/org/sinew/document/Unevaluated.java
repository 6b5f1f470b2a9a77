package org.sinew.document;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sinew.graph.Connection;
import org.sinew.graph.Node;
import org.sinew.scene.Joint;
import org.sinew.scene.Scene;

/**
 * A node type that Sinew keeps but does not compute, although it affects a joint or a visible mesh.
 *
 * @param type the type's name, or {@code type.attribute} where just one output of a known type is not computed
 * @param nodes those of that type that have an effect
 * @param affected the joints and visible meshes that depend on them, nearest first
 */
public record Unevaluated(String type, List<Node> nodes, List<Node> affected) {
    private static final int NAMED = 3;

    /** All such types of a scene, by name. */
    public static List<Unevaluated> in(Scene scene) {
        Influence influence = new Influence(scene);
        List<Unevaluated> found = new ArrayList<>();
        influence.uncomputedByType().forEach((type, connections) -> {
            List<Connection> effective =
                    connections.stream().filter(influence::matters).toList();
            if (!effective.isEmpty()) {
                found.add(new Unevaluated(
                        type,
                        effective.stream()
                                .map(each -> each.source().node())
                                .distinct()
                                .toList(),
                        influence.affectedBy(effective)));
            }
        });
        return found;
    }

    /** As in "ffd (2 nodes) affects 1 mesh: bodyShape". */
    @Override
    public String toString() {
        long joints = affected.stream().filter(node -> node.isA(Joint.TYPE)).count();
        String counts = Stream.of(count(joints, "joint", "joints"), count(affected.size() - joints, "mesh", "meshes"))
                .filter(text -> !text.startsWith("0"))
                .collect(Collectors.joining(" and "));
        String names = affected.stream().limit(NAMED).map(Node::name).collect(Collectors.joining(", "));
        return type + " (" + count(nodes.size(), "node", "nodes") + ") affects " + counts + ": " + names
                + (affected.size() > NAMED ? ", ..." : "");
    }

    private static String count(long count, String one, String several) {
        return count + " " + (count == 1 ? one : several);
    }
}
