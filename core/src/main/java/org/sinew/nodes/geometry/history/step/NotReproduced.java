package org.sinew.nodes.geometry.history.step;

/** Ends a step of history whose result in Maya is not known. */
public final class NotReproduced extends RuntimeException {
    private static final long serialVersionUID = 1;

    public NotReproduced(String reason) {
        super(reason, null, false, false);
    }

    public static void unless(boolean known, String reason) {
        if (!known) {
            throw new NotReproduced(reason);
        }
    }
}
