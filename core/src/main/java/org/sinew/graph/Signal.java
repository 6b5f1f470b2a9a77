package org.sinew.graph;

/** Something that depends on time alone, given out in {@link org.sinew.math.Pieces}. It belongs to one step. */
public interface Signal {
    /** Catches up with edits of the keys behind it. */
    void refresh();

    void copyPiece(double time, double[] dest, int at);
}
