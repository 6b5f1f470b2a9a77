package org.sinew.mel.lang;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A compiled expression. */
@FunctionalInterface
interface Term {
    @Nullable
    Object value(CallFrame frame);

    /** A term that can stand on the left of {@code =}. */
    interface Place extends Term {
        /** Evaluates any indices once, and stores what {@code change} makes of the old value, which is null if it has none. */
        Object update(CallFrame frame, UnaryOperator<@Nullable Object> change);

        /** Called while parsing, when the term turns out to be assigned. */
        default void markWritten() {}
    }
}
