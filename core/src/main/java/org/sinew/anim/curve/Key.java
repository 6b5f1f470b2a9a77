package org.sinew.anim.curve;

/**
 * One key, in internal units.
 *
 * @param time seconds, or the driver's value on a driven curve
 * @param broken whether its two tangents can be turned apart
 */
public record Key(double time, double value, Tangent in, Tangent out, boolean broken) {
    public static Key of(double time, double value, TangentType type) {
        return of(time, value, Tangent.of(type.isStepped() ? TangentType.FLAT : type), Tangent.of(type));
    }

    public static Key of(double time, double value, Tangent in, Tangent out) {
        return new Key(time, value, in, out, false);
    }

    public Key at(double newTime, double newValue) {
        return new Key(newTime, newValue, in, out, broken);
    }

    public Key withTangents(Tangent newIn, Tangent newOut) {
        return new Key(time, value, newIn, newOut, broken);
    }

    public Key withBroken(boolean on) {
        return new Key(time, value, in, out, on);
    }
}
