package org.sinew.anim.curve;

import java.util.Arrays;
import java.util.List;

/**
 * One side of a key. The vector points forward in time, in seconds and internal units, and is three times the Bézier
 * handle. Its length counts only on a weighted curve. Only a fixed tangent keeps it; other types work theirs out.
 */
public record Tangent(TangentType type, double x, double y) {
    /** Stands for a vertical tangent. */
    private static final double STEEPEST = 1e7;

    private static final List<Tangent> BY_TYPE = Arrays.stream(TangentType.values())
            .map(type -> new Tangent(type, 1, 0))
            .toList();

    public static Tangent of(TangentType type) {
        return BY_TYPE.get(type.ordinal());
    }

    public static Tangent fixed(double x, double y) {
        return new Tangent(TangentType.FIXED, x, y);
    }

    public double slope() {
        return x > 0 ? y / x : Math.signum(y) * STEEPEST;
    }

    public Tangent scaled(double alongTime, double alongValue) {
        return new Tangent(type, x * alongTime, y * alongValue);
    }
}
