package org.sinew.scene;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.sinew.base.Subscription;
import org.sinew.graph.Graph;
import org.sinew.graph.GraphListener;
import org.sinew.graph.Node;

/** Finds out which nodes some work makes. */
public final class NewNodes {
    private NewNodes() {}

    /** Oldest first, without the default nodes and those that the work deleted again. */
    public static List<Node> of(Graph graph, Runnable work) {
        Set<Node> nodes = new LinkedHashSet<>();
        GraphListener collector = new GraphListener() {
            @Override
            public void nodeAdded(Node node) {
                nodes.add(node);
            }
        };
        try (Subscription unused = graph.listen(collector)) {
            work.run();
        }
        return nodes.stream()
                .filter(node -> node.isAlive() && !DefaultNode.is(node))
                .toList();
    }
}
