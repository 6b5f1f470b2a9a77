package org.sinew.io.ma.statement;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.sinew.graph.Node;
import org.sinew.scene.Hierarchy;
import org.sinew.values.Words;

/**
 * A statement that has no effect here and is written back. It follows the nodes that it names: they are spelled by their
 * present names, and the statement goes when one of them does.
 *
 * @param nodes by the position of the word that names them
 */
public record KeptStatement(String source, String command, Words words, Map<Integer, Named> nodes) {
    /** A node, and its path when the statement was read. */
    record Named(Node node, String path) {}

    /** A statement that is only text. */
    static KeptStatement asText(Statement statement) {
        return new KeptStatement(statement.source(), statement.command(), Words.NONE, Map.of());
    }

    /** A statement whose words, from some position on, name nodes or plugs. */
    static KeptStatement naming(Statement statement, int from, FileScope scope) {
        Map<Integer, Named> nodes = new HashMap<>();
        Words words = statement.words();
        for (int i = from; i < words.size(); i++) {
            Node node = words.isString(i) && !words.text(i).startsWith(":")
                    ? scope.find(words.text(i).split("\\.", 2)[0])
                    : null;
            if (node != null && !NodeFacts.isReferenced(node)) {
                nodes.put(i, new Named(node, Hierarchy.pathOf(node)));
            }
        }
        return new KeptStatement(statement.source(), statement.command(), words, nodes);
    }

    public Optional<String> spell(Function<Node, String> naming) {
        if (!nodes.values().stream().allMatch(each -> each.node.isAlive())) {
            return Optional.empty();
        } else if (nodes.values().stream()
                .allMatch(each -> Hierarchy.pathOf(each.node).equals(each.path))) {
            return Optional.of(source);
        }
        StringBuilder text = new StringBuilder(command);
        for (int i = 0; i < words.size(); i++) {
            Named named = nodes.get(i);
            int dot = words.text(i).indexOf('.');
            text.append(' ')
                    .append(
                            named == null
                                    ? words.spell(i)
                                    : Words.quote(naming.apply(named.node)
                                            + (dot < 0 ? "" : words.text(i).substring(dot))));
        }
        return Optional.of(text.append(';').toString());
    }
}
