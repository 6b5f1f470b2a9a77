package org.sinew.scene;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.sinew.graph.Connection;
import org.sinew.graph.Node;
import org.sinew.graph.Plug;
import org.sinew.graph.PlugTree;

/** Copies of nodes, with their attributes and stored values. */
public final class NodeCopies {
    private final Scene scene;
    private final Map<Node, Node> byOriginal = new LinkedHashMap<>();

    public NodeCopies(Scene scene) {
        this.scene = scene;
    }

    /** Copies a node without its connections, under its parent's copy if there is one. */
    public Node add(Node original, String name) {
        Node parent = Hierarchy.parentOf(original);
        Node copy =
                scene.create(original.type(), name, parent == null ? null : byOriginal.getOrDefault(parent, parent));
        byOriginal.put(original, copy);
        original.dynamicAttributes().stream()
                .filter(attribute -> copy.findAttribute(attribute.name()) == null)
                .forEach(copy::addAttribute);
        original.usedPlugs()
                .forEach(plug -> PlugTree.copy(plug, copy.plug(plug.attribute().name())));
        original.aliases().forEach((alias, plug) -> copy.setAlias(counterpart(plug), alias));
        return copy;
    }

    /** Each original with its copy, in the order of copying. */
    public Map<Node, Node> byOriginal() {
        return Collections.unmodifiableMap(byOriginal);
    }

    /** Repeats a connection between the copies of its ends. An end that was not copied stays. */
    public void repeat(Connection link) {
        scene.graph().connectUnchecked(counterpart(link.source()), counterpart(link.destination()));
    }

    /** The same plug on its node's copy, or the plug itself if there is none. */
    public Plug counterpart(Plug plug) {
        Node copy = byOriginal.get(plug.node());
        return copy == null ? plug : copy.plug(plug.path());
    }
}
