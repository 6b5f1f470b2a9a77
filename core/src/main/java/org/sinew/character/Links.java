package org.sinew.character;

import java.util.Set;
import org.sinew.graph.Connection;
import org.sinew.graph.Plug;
import org.sinew.graph.ValueKind;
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

    static boolean carriesGeometry(Connection link) {
        return link.source().attribute().kind() == ValueKind.DATA && hasValue(link.destination());
    }

    private static boolean hasValue(Plug plug) {
        return plug.attribute().kind() != ValueKind.MESSAGE && plug.attribute().kind() != ValueKind.OPAQUE;
    }
}
