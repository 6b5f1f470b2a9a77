package org.sinew.io.ma.statement;

/** What the rest of a file says about a node, by which the base of an unknown type is guessed when the node is created. */
public interface TypeClues {
    boolean hasChildren(String node);

    /** Whether geometry is connected to it as to a deformer. */
    boolean deforms(String node);

    /** Whether a mesh is connected to it as to a modelling operation. */
    boolean takesMesh(String node);

    /** Whether the node whose creation was read last is a transform, as far as the file shows. */
    boolean latestIsTransform(boolean hasParent);
}
