package org.sinew.graph;

/** Hears of edits as they are made, undone and redone. Only {@link #aboutToDelete} may edit the graph itself. */
public interface GraphListener {
    default void nodeAdded(Node node) {}

    /** The node is still whole and connected. Edits made here join the deletion's undo step; redo does not call it. */
    default void aboutToDelete(Node node) {}

    default void nodeRemoved(Node node) {}

    default void nodeRenamed(Node node, String oldName) {}

    /** The node's attributes, aliases, array elements, locks or switches changed. */
    default void nodeChanged(Node node) {}

    /** A user is setting a leaf, which still has its old value. Storing, undo and redo do not call it. */
    default void aboutToSet(Plug plug) {}

    /** A plug was set. Values that evaluation changes are not announced. */
    default void valueChanged(Plug plug) {}

    default void connectionChanged(Connection connection, boolean made) {}
}
