package org.sinew.scene;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinew.graph.Graph;
import org.sinew.graph.GraphListener;
import org.sinew.graph.Node;
import org.sinew.graph.NodeType;

/** The nodes of one type, for those who ask for them too often to search the graph each time. */
public final class NodesOfType implements GraphListener {
    private final Graph graph;
    private final NodeType type;
    private @Nullable List<Node> known;

    public NodesOfType(Graph graph, NodeType type) {
        this.graph = graph;
        this.type = type;
        graph.listen(this);
    }

    /** Oldest first. */
    public Stream<Node> stream() {
        if (known == null) {
            known = graph.nodes(type);
        }
        return known.stream();
    }

    @Override
    public void nodeAdded(Node node) {
        if (node.isA(type)) {
            known = null;
        }
    }

    @Override
    public void nodeRemoved(Node node) {
        nodeAdded(node);
    }
}
