package org.sinew.character;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import org.sinew.graph.Connection;
import org.sinew.graph.Node;
import org.sinew.graph.Plug;
import org.sinew.graph.ValueKind;
import org.sinew.scene.Hierarchy;
import org.sinew.scene.Joint;

/** What a connection says about which nodes belong together. */
public final class Links {
    private static final Set<String> ATTACHED = Set.of("ikHandle", "skinCluster");

    private Links() {}

    /** Whether its source moves its destination, as a mere link or an entry in a list does not. */
    public static boolean carriesValue(Connection link) {
        return hasValue(link.source()) && hasValue(link.destination());
    }

    /** Whether it leads from a joint to an IK handle that turns it, or to a skin that it deforms. */
    public static boolean isAttachment(Connection link) {
        return link.source().node().isA(Joint.TYPE)
                && ATTACHED.contains(link.destination().node().type().name());
    }

    /** The nodes that some nodes follow as things are wired now, with those nodes themselves. */
    public static Set<Node> upstreamOf(Collection<Node> starts) {
        Set<Node> seen = new HashSet<>();
        Deque<Node> pending = new ArrayDeque<>(starts);
        while (!pending.isEmpty()) {
            Node node = pending.pop();
            if (seen.add(node)) {
                pending.addAll(Hierarchy.parentsOf(node));
                node.incoming().stream()
                        .filter(Links::carriesValue)
                        .forEach(link -> pending.add(link.source().node()));
                node.outgoing().stream()
                        .filter(Links::isAttachment)
                        .forEach(link -> pending.add(link.destination().node()));
            }
        }
        return seen;
    }

    static boolean carriesGeometry(Connection link) {
        return link.source().attribute().kind() == ValueKind.DATA && hasValue(link.destination());
    }

    private static boolean hasValue(Plug plug) {
        return plug.attribute().kind() != ValueKind.MESSAGE && plug.attribute().kind() != ValueKind.OPAQUE;
    }
}
