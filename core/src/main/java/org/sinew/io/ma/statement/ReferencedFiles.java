package org.sinew.io.ma.statement;

import org.jspecify.annotations.Nullable;
import org.sinew.graph.Node;
import org.sinew.graph.Plug;

/** The references of one file, as its other statements need them. */
public interface ReferencedFiles {
    /** A referenced plug, and the placeholder by which the file's connections name it. */
    record Bound(Plug plug, FileFacts.Placeholder placeholder) {}

    /** Carries out a {@code file} statement. */
    void file(Statement statement);

    /** Applies the edits that have not been applied, but for those that move nodes. */
    void applyEdits();

    boolean areAllLoaded();

    /** The referenced plug that a placeholder of a reference node stands for. */
    @Nullable
    Bound boundTo(Node referenceNode, String path);

    /** Applies all edits that are left. Nodes move last, because the file's connections name them by where it put them. */
    void finish();
}
