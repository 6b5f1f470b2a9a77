package org.sinew.base;

/** Refuses work that the heap cannot hold. Left alone, Java would collect garbage for minutes before it gave up. */
public final class Memory {
    static final String ADVICE = "Give Sinew more, as in SINEW_JAVA_OPTS=-Xmx8g.";

    private Memory() {}

    /** Fails unless this many bytes fit, with room to go on working; {@code what} names them for the refusal. */
    public static void requireRoom(long bytes, String what) {
        long heap = Runtime.getRuntime().maxMemory();
        if (used() + bytes > heap * 0.9) {
            System.gc();
            // Less than before, so that the next collection is some way off.
            if (used() + bytes > heap * 0.75) {
                throw SinewException.failure("There is not enough memory for " + what + ". " + ADVICE);
            }
        }
    }

    private static long used() {
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}
