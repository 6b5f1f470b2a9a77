package org.sinew.anim.curve;

import org.jspecify.annotations.Nullable;

/**
 * What a new key is like. A side without a type keeps that of a key already there, and else takes the usual one.
 *
 * @param usualIn the type that new keys get unless they ask for another
 * @param weighted whether new curves have weighted tangents
 */
public record KeyStyle(
        @Nullable TangentType in,
        @Nullable TangentType out,
        TangentType usualIn,
        TangentType usualOut,
        boolean weighted) {
    public static final KeyStyle DEFAULT = new KeyStyle(null, null, TangentType.AUTO, TangentType.AUTO, false);

    public KeyStyle asking(@Nullable TangentType askedIn, @Nullable TangentType askedOut) {
        return new KeyStyle(askedIn, askedOut, usualIn, usualOut, weighted);
    }

    /** Sets a key. A switch or a whole number steps from key to key. */
    public Keys key(Keys keys, double time, double value, boolean discrete) {
        int index = keys.indexAt(time);
        Key key = index >= 0
                ? keys.key(index).at(keys.time(index), value)
                : Key.of(time, value, Tangent.of(usualIn), Tangent.of(discrete ? TangentType.STEP : usualOut));
        return keys.with(
                key.withTangents(in == null ? key.in() : Tangent.of(in), out == null ? key.out() : Tangent.of(out)));
    }
}
