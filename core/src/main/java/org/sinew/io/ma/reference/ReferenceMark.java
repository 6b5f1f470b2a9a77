package org.sinew.io.ma.reference;

import com.badlogic.ashley.core.Component;
import org.jspecify.annotations.Nullable;
import org.sinew.graph.Node;
import org.sinew.io.ma.statement.NodeFacts;
import org.sinew.scene.Protected;

/** Names the reference that brought a node in; the innermost, where they nest. */
record ReferenceMark(Reference reference) implements Component {
    private static final Protected PROTECTION = new Protected("comes from a referenced file");

    static @Nullable Reference of(Node node) {
        ReferenceMark mark = node.entity().getComponent(ReferenceMark.class);
        return mark == null ? null : mark.reference;
    }

    /** Marks a node as a reference's, or for null as the scene's own. */
    static void set(Node node, @Nullable Reference reference) {
        NodeFacts.of(node).setReferenced(reference != null);
        if (reference == null) {
            node.entity().remove(ReferenceMark.class);
            node.entity().remove(Protected.class);
        } else {
            node.entity().add(new ReferenceMark(reference)).add(PROTECTION);
        }
    }
}
