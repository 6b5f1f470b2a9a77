package org.sinew.manip;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.Optional;
import org.apiguardian.api.API;
import org.sinew.base.Extension;
import org.sinew.base.Registry;
import org.sinew.graph.Node;
import org.sinew.graph.NodeType;

/** The node types that the Show Manipulator tool knows. For each, it shows the manipulator {@code <nodeType>Manip}. */
@API(status = STABLE)
public final class ConnectTable {
    private record Entry(String name) implements Extension {
        @Override
        public Class<Entry> kind() {
            return Entry.class;
        }
    }

    private ConnectTable() {}

    /** What to register to put a node type, and with it its subtypes, in the table. */
    public static Extension entry(String nodeType) {
        return new Entry(nodeType);
    }

    /** The manipulator of the nearest of a node's types that is in the table. */
    @API(status = API.Status.INTERNAL)
    public static Optional<ManipType> find(Registry registry, Node node) {
        for (NodeType type = node.type(); type != null; type = type.parent()) {
            if (registry.find(Entry.class, type.name()).isPresent()) {
                return registry.find(ManipType.class, type.name() + "Manip");
            }
        }
        return Optional.empty();
    }
}
