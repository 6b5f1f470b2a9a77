package org.sinew.nodes.geometry.history;

import org.jspecify.annotations.Nullable;
import org.sinew.graph.Attribute;
import org.sinew.graph.Computation;
import org.sinew.graph.NodeType;
import org.sinew.graph.Plug;
import org.sinew.nodes.geometry.Geometry;
import org.sinew.nodes.geometry.Inlets;

/** The {@code groupId} and {@code groupParts} node types, which name components for a deformer or a material. */
public final class Groups {
    public static final Attribute ID = Attribute.integer("groupId", "id").output();
    public static final NodeType GROUP_ID =
            NodeType.named("groupId").attributes(ID).build();

    public static final Attribute INPUT = Attribute.data("inputGeometry", "ig", "geometry");
    public static final Attribute OUTPUT =
            Attribute.data("outputGeometry", "og", "geometry").output();
    public static final Attribute COMPONENTS = Attribute.data("inputComponents", "ic", "componentList");
    public static final Attribute PARTS_ID = Attribute.integer("groupId", "gi").defaultValue(-1);
    public static final NodeType GROUP_PARTS = NodeType.named("groupParts")
            .attributes(INPUT, COMPONENTS, PARTS_ID, OUTPUT)
            .computes(Computation.of(OUTPUT).from(INPUT).boundBy(data -> {
                Plug input = Inlets.bind(data, data.plug(INPUT));
                return () -> data.setData(OUTPUT, input.asData(Geometry.class));
            }))
            .build();

    private Groups() {}

    /** The component list of the {@code groupParts} that takes its id from the same node as a plug does. */
    public static @Nullable Plug componentsOf(Plug groupId) {
        Plug id = groupId.source();
        return id == null
                ? null
                : id.destinations().stream()
                        .filter(user -> user.attribute() == PARTS_ID)
                        .map(user -> user.node().plug(COMPONENTS))
                        .findFirst()
                        .orElse(null);
    }
}
