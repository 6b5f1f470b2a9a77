package org.sinew.command.anim;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.sinew.graph.Node;
import org.sinew.scene.Hierarchy;
import org.sinew.scene.SourceName;

/**
 * Finds a node again in another copy of its character.
 *
 * @param names its own and those above it, without namespaces
 */
record NodeAddress(List<String> names) {
    static NodeAddress of(Node node) {
        return new NodeAddress(Stream.iterate(node, Objects::nonNull, Hierarchy::parentOf)
                .map(NodeAddress::bareName)
                .toList());
    }

    /** A name without the number that a copy gets. Nodes that differ in it cannot be counterparts. */
    static String stemOf(Node node) {
        return withoutNumber(bareName(node));
    }

    String stem() {
        return withoutNumber(names.get(0));
    }

    String name() {
        return names.get(0);
    }

    /**
     * Of some nodes with its stem, the namesake whose parents are named most alike. Copying renumbers only what stands
     * at the top or outside the hierarchy, so there the only candidate will do.
     */
    Optional<Node> among(List<Node> candidates, Predicate<Node> isTop) {
        return candidates.stream()
                .filter(node -> bareName(node).equals(name()))
                .max(Comparator.comparingInt(node -> likeness(of(node))))
                .or(() -> candidates.stream()
                        .filter(node -> candidates.size() == 1 && isTop.test(node))
                        .findFirst());
    }

    private int likeness(NodeAddress other) {
        int same = 0;
        while (same < Math.min(names.size(), other.names.size())
                && names.get(same).equals(other.names.get(same))) {
            same++;
        }
        return same;
    }

    private static String bareName(Node node) {
        String name = SourceName.of(node);
        return name.substring(name.lastIndexOf(':') + 1);
    }

    private static String withoutNumber(String name) {
        return name.replaceFirst("\\d+$", "");
    }
}
