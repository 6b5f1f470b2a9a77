package org.sinew.graph;

import java.util.List;

/**
 * Work of which playback has thousands, each too small to repay fetching its scattered objects from memory. The
 * schedule runs many of one class as a single loop over flat arrays.
 */
public interface Fusible extends Runnable {
    /**
     * Work that does the same as running all of these, which are of this class and independent of each other. It is
     * {@linkplain Fused#refresh told} whenever an input other than time may have changed.
     */
    Fused fuse(List<Runnable> works);

    /** The single loop. */
    interface Fused extends Runnable {
        /** Reads anew whatever it remembers between runs. This comes before the first run too. */
        default void refresh() {}
    }
}
