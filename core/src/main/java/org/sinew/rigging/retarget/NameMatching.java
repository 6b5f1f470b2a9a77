package org.sinew.rigging.retarget;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sinew.graph.Node;
import org.sinew.rigging.body.JointName;
import org.sinew.scene.Hierarchy;
import org.sinew.scene.Joint;
import org.sinew.scene.Scene;
import org.sinew.scene.Transform;

/** Pairs the nodes of two skeletons by their names. */
final class NameMatching {
    private NameMatching() {}

    /** Of several characters with the nodes' names, the selected one is taken, else the one that matches best. */
    static Map<Node, Node> inScene(List<Node> sources, Scene scene) {
        Map<Node, Node> best = Map.of();
        int bestScore = 0;
        for (Node root : scene.hierarchy().roots()) {
            List<Node> selected = scene.selection().nodes().stream()
                    .filter(node -> Hierarchy.contains(root, node))
                    .toList();
            // Namesakes are handed out in order, those at or below the selection first.
            Map<Node, Node> found = pairs(
                    sources,
                    Stream.concat(selected.stream(), Stream.of(root))
                            .flatMap(top -> Hierarchy.subtree(top).stream())
                            .filter(node -> node.isA(Transform.TYPE))
                            .distinct()
                            .toList());
            int score = found.isEmpty() ? 0 : found.size() + (selected.isEmpty() ? 0 : sources.size());
            if (score > bestScore) {
                best = found;
                bestScore = score;
            }
        }
        return best;
    }

    /** A candidate for each source that has a namesake; none unless half of the smaller skeleton has. */
    static Map<Node, Node> pairs(List<Node> sources, List<Node> candidates) {
        Map<Node, Node> plain = pairs(sources, "", candidates, "");
        Map<Node, Node> stripped = pairs(sources, prefixOf(sources), candidates, prefixOf(candidates));
        Map<Node, Node> pairs = stripped.size() > plain.size() ? stripped : plain;
        long own = countJoints(sources);
        long theirs = countJoints(candidates);
        long shared = countJoints(pairs.values());
        return shared > 0 && 2 * shared >= (own > 0 ? Math.min(own, theirs) : theirs) ? pairs : Map.of();
    }

    private static Map<Node, Node> pairs(
            List<Node> sources, String sourcePrefix, List<Node> candidates, String prefix) {
        Map<String, List<Node>> byName = candidates.stream()
                .collect(Collectors.groupingBy(node -> key(node, prefix), Collectors.toCollection(ArrayList::new)));
        Map<Node, Node> pairs = new LinkedHashMap<>();
        for (Node source : sources) {
            List<Node> namesakes = byName.getOrDefault(key(source, sourcePrefix), new ArrayList<>());
            namesakes.stream()
                    .filter(node -> node.isA(Joint.TYPE) == source.isA(Joint.TYPE))
                    .findFirst()
                    .or(() -> namesakes.stream().findFirst())
                    .ifPresent(node -> {
                        namesakes.remove(node);
                        pairs.put(source, node);
                    });
        }
        return pairs;
    }

    private static String key(Node node, String prefix) {
        String name = JointName.plain(node);
        return name.startsWith(prefix) ? name.substring(prefix.length()) : name;
    }

    /** What nearly all joints' names start with, such as a namespace that has lost its colon. */
    private static String prefixOf(List<Node> nodes) {
        List<String> names = nodes.stream()
                .filter(node -> node.isA(Joint.TYPE))
                .map(JointName::plain)
                .sorted()
                .toList();
        if (names.size() < 4) {
            return "";
        }
        String first = names.get(names.size() / 10);
        String last = names.get(names.size() - 1 - names.size() / 10);
        return first.substring(0, Math.max(0, Arrays.mismatch(first.toCharArray(), last.toCharArray())));
    }

    private static long countJoints(Collection<Node> nodes) {
        return nodes.stream().filter(node -> node.isA(Joint.TYPE)).count();
    }
}
