package org.sinew.io.ma.statement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.sinew.graph.Node;
import org.sinew.scene.Hierarchy;

/** The nodes of one file, and of those that it references, under the names that this file calls them by. */
public final class FileScope {
    private record Place(@Nullable Node parent, String name) {}

    private final Map<String, List<Node>> byName = new HashMap<>();
    private final Map<Node, String> names = new LinkedHashMap<>();
    private final Map<Place, Node> byPlace = new HashMap<>();

    public void add(String name, Node node) {
        names.put(node, name);
        byName.computeIfAbsent(name, unused -> new ArrayList<>(1)).add(node);
        placed(node);
    }

    /** Takes in the nodes of a referenced file. */
    public void adopt(FileScope referenced, String prefix) {
        referenced.names.forEach((node, name) -> {
            if (node.isAlive()) {
                add(prefix + name, node);
            }
        });
    }

    /** Notes a node's new parent or instance. */
    public void placed(Node node) {
        String name = names.getOrDefault(node, node.name());
        byPlace.put(new Place(Hierarchy.parentOf(node), name), node);
        Hierarchy.parentsOf(node).forEach(parent -> byPlace.put(new Place(parent, name), node));
    }

    @Nullable
    Node find(String path) {
        return find(path, unused -> true);
    }

    /**
     * The wanted node whose path fits best, the latest of equals. The fit need not be whole, because a referenced file
     * may have been rearranged since its nodes were named.
     */
    public @Nullable Node find(String path, Predicate<Node> wanted) {
        List<String> parts = split(path);
        List<Node> namesakes = byName.getOrDefault(parts.get(parts.size() - 1), List.of());
        List<Node> exact = namesakes.size() > 1 ? walk(path) : List.of();
        if (!exact.isEmpty() && wanted.test(exact.get(exact.size() - 1))) {
            return exact.get(exact.size() - 1);
        }
        Node best = null;
        int bestFit = -1;
        for (int i = namesakes.size() - 1; i >= 0 && bestFit < parts.size() - 1; i--) {
            Node node = namesakes.get(i);
            int fit = node.isAlive() && wanted.test(node) ? fit(node, parts) : -1;
            if (fit > bestFit) {
                best = node;
                bestFit = fit;
            }
        }
        return best;
    }

    /** The nodes along a path that starts at the top; none for any other. */
    List<Node> walk(String path) {
        List<String> parts = split(path);
        List<Node> line = new ArrayList<>();
        Node node = null;
        for (String name : parts.subList(parts.get(0).isEmpty() ? 1 : parts.size(), parts.size())) {
            node = byPlace.get(new Place(node, name));
            if (node == null || !node.isAlive()) {
                return List.of();
            }
            line.add(node);
        }
        return line;
    }

    /** How many of the path's parents the node has. */
    private int fit(Node node, List<String> parts) {
        int fit = 0;
        for (Node above = Hierarchy.parentOf(node); fit < parts.size() - 1; above = Hierarchy.parentOf(above)) {
            if (!parts.get(parts.size() - 2 - fit).equals(above == null ? "" : names.get(above))) {
                break;
            }
            fit++;
            if (above == null) {
                break;
            }
        }
        return fit;
    }

    /** Nodes below a shape are named after an arrow, as in {@code perspShape->imagePlane1}. */
    private static List<String> split(String path) {
        if (path.indexOf('|') < 0 && path.indexOf('>') < 0) {
            return List.of(withoutRoot(path));
        }
        String plain = (path.endsWith("->") ? path.substring(0, path.length() - 2) : path)
                .replace("->|", "|")
                .replace("->", "|");
        return Arrays.stream(plain.split("\\|", -1)).map(FileScope::withoutRoot).toList();
    }

    private static String withoutRoot(String name) {
        return name.startsWith(":") ? name.substring(1) : name;
    }
}
