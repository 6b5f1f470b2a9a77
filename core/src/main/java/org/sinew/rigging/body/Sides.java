package org.sinew.rigging.body;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sinew.graph.Node;
import org.sinew.scene.DagPath;
import org.sinew.scene.Hierarchy;

/** Reads left and right from names in the usual styles: {@code LeftArm}, {@code arm.L}, {@code l_arm}, {@code LHip}. */
public final class Sides {
    /** A word for a side, set off by punctuation, digits or a change of case. */
    private static final Pattern SIDE = Pattern.compile(
            "(?<![A-Za-z])(?:left|right|lf|rt|l|r)(?![a-z])|(?:Left|Right|Lf|Rt)(?![a-z])|(?<![A-Z])(?:LEFT|RIGHT|LF|RT)(?![A-Z])"
                    + "|(?<![A-Z])[LR](?![A-Za-z])|(?<![A-Z])[LR](?=[A-Z][a-z])|(?<![A-Za-z])(?:left|right)");

    private static final List<String> LEFT = List.of("left", "Left", "LEFT", "lf", "Lf", "LF", "l", "L");
    private static final List<String> RIGHT = List.of("right", "Right", "RIGHT", "rt", "Rt", "RT", "r", "R");

    private Sides() {}

    /** 1 for a name on the left, -1 for one on the right, 0 for one that says neither. */
    public static int of(String name) {
        return matches(name)
                .findFirst()
                .map(match -> LEFT.contains(match.group()) ? 1 : -1)
                .orElse(0);
    }

    /** The names that the other side's node may have, the likeliest first. */
    public static List<String> opposites(String name) {
        String allSwapped = name.substring(0, namespaceEnd(name))
                + SIDE.matcher(name.substring(namespaceEnd(name))).replaceAll(match -> swap(match.group()));
        Stream<String> oneSwapped = matches(name)
                .map(match -> name.substring(0, match.start()) + swap(match.group()) + name.substring(match.end()));
        return Stream.concat(Stream.of(allSwapped), oneSwapped)
                .filter(other -> !other.equals(name))
                .distinct()
                .toList();
    }

    /** The node on the other side; of several with that name, the one that shares most of its path. */
    public static Optional<Node> opposite(Node node) {
        return opposites(node.name()).stream()
                .flatMap(name -> node.graph().named(name).stream()
                        .filter(other -> other.type() == node.type())
                        .sorted(Comparator.comparingInt(other -> -sharedDepth(node, other))))
                .findFirst();
    }

    private static Stream<MatchResult> matches(String name) {
        return SIDE.matcher(name).region(namespaceEnd(name), name.length()).results();
    }

    private static int namespaceEnd(String name) {
        return name.lastIndexOf(':') + 1;
    }

    private static String swap(String word) {
        return LEFT.contains(word) ? RIGHT.get(LEFT.indexOf(word)) : LEFT.get(RIGHT.indexOf(word));
    }

    private static int sharedDepth(Node node, Node other) {
        return (int) DagPath.of(node).nodes().stream()
                .filter(above -> Hierarchy.contains(above, other))
                .count();
    }
}
