package org.sinew.scene;

import com.badlogic.ashley.core.Component;
import org.sinew.base.SinewException;
import org.sinew.graph.Node;

/**
 * Marks a node that cannot be deleted or renamed, whatever its lock says.
 *
 * @param reason completes a sentence about the node, as in "comes from a referenced file"
 */
public record Protected(String reason) implements Component {
    public static boolean is(Node node) {
        return node.entity().getComponent(Protected.class) != null;
    }

    /** Fails if the node is locked or protected; {@code change} is what was to be done, such as "deleted". */
    static void check(Node node, String change) {
        Protected mark = node.entity().getComponent(Protected.class);
        if (mark != null || node.isLocked() || DefaultNode.is(node)) {
            throw SinewException.failure("\"" + node + "\" " + (mark == null ? "is locked" : mark.reason)
                    + " and cannot be " + change + ".");
        }
    }
}
