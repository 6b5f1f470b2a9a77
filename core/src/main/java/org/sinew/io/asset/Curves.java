package org.sinew.io.asset;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.sinew.anim.curve.Key;
import org.sinew.anim.curve.Keys;
import org.sinew.anim.curve.Tangent;
import org.sinew.anim.curve.TangentType;

/** Makes and reshapes the keys of imported curves. */
public final class Curves {
    private Curves() {}

    public static Keys constant(double time, double value) {
        return Keys.of(List.of(Key.of(time, value, TangentType.LINEAR)));
    }

    /** The same curve with its values multiplied by a factor, and then shifted. */
    public static Keys mapped(Keys keys, double factor, double shift) {
        if (factor == 1 && shift == 0) {
            return keys;
        }
        return keys.withKeys(keys.toList().stream()
                .map(key -> key.at(key.time(), key.value() * factor + shift)
                        .withTangents(key.in().scaled(1, factor), key.out().scaled(1, factor)))
                .toList());
    }

    /** A key with given slopes on an unweighted curve. */
    public static Key sloped(double time, double value, double in, double out) {
        return new Key(time, value, Tangent.fixed(1, in), Tangent.fixed(1, out), in != out);
    }

    /** Every time at which one of some curves has a key, in order. */
    public static double[] keyTimes(Stream<Keys> curves) {
        return curves.flatMapToDouble(keys -> IntStream.range(0, keys.size()).mapToDouble(keys::time))
                .sorted()
                .distinct()
                .toArray();
    }

    /** The values of three curves. */
    public static Vector3d valueAt(List<Keys> curves, double time) {
        return new Vector3d(
                curves.get(0).valueAt(time),
                curves.get(1).valueAt(time),
                curves.get(2).valueAt(time));
    }

    public static boolean changes(Keys keys) {
        return IntStream.range(1, keys.size()).anyMatch(i -> Math.abs(keys.value(i) - keys.value(0)) > 1e-6);
    }
}
