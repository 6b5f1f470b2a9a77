package org.sinew.anim.curve;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Makes changed copies of keys. */
public final class KeyEdits {
    private KeyEdits() {}

    /** Changes some keys. One that lands on the time of an unchanged key replaces it. */
    public static Keys change(Keys keys, BitSet chosen, IntFunction<Key> changed) {
        return replace(keys, chosen, chosen.stream().mapToObj(changed).toList());
    }

    public static Keys remove(Keys keys, BitSet chosen) {
        return replace(keys, chosen, List.of());
    }

    /** Adds keys, in place of those at their times. */
    public static Keys merge(Keys keys, List<Key> added) {
        return replace(keys, new BitSet(), added);
    }

    /** Removes some keys and adds others, in place of any that are left at their times. */
    public static Keys replace(Keys keys, BitSet removed, List<Key> added) {
        List<Key> result = new ArrayList<>(keys.size() + added.size());
        int next = 0;
        for (Key key :
                added.stream().sorted(Comparator.comparingDouble(Key::time)).toList()) {
            for (; next < keys.size() && keys.time(next) <= key.time() + Keys.SAME_TIME; next++) {
                if (!removed.get(next) && keys.time(next) < key.time() - Keys.SAME_TIME) {
                    result.add(keys.key(next));
                }
            }
            result.add(key);
        }
        for (; next < keys.size(); next++) {
            if (!removed.get(next)) {
                result.add(keys.key(next));
            }
        }
        return keys.withKeys(result);
    }

    /** The indices of the keys from one time to another, both included. */
    public static BitSet between(Keys keys, double start, double end) {
        BitSet indices = new BitSet();
        indices.set(keys.ceiling(start), Math.max(keys.ceiling(start), keys.floor(end) + 1));
        return indices;
    }

    /** A key at a new place, whose tangents are stretched as its surroundings are. Reversing time swaps them. */
    public static Key scaled(Key key, double time, double value, double timeScale, double valueScale) {
        double alongValue = timeScale < 0 ? -valueScale : valueScale;
        Tangent in = key.in().scaled(Math.abs(timeScale), alongValue);
        Tangent out = key.out().scaled(Math.abs(timeScale), alongValue);
        boolean swaps = timeScale < 0 && !out.type().isStepped();
        return key.at(time, value).withTangents(swaps ? out : in, swaps ? in : out);
    }

    /** Makes the lengths of tangents count or not. Turning them on leaves the shape as it is. */
    public static Keys weighted(Keys keys, boolean on) {
        if (!on || keys.isWeighted()) {
            return keys.withWeighted(on);
        }
        List<Key> spanning = IntStream.range(0, keys.size())
                .mapToObj(i -> keys.key(i).withTangents(keys.inTangent(i), keys.outTangent(i)))
                .toList();
        return keys.withKeys(spanning).withWeighted(true);
    }

    /** Adds a key that leaves the curve's shape between its keys as it is. */
    public static Keys insert(Keys keys, double time) {
        int before = keys.floor(time);
        if (keys.isEmpty() || keys.indexAt(time) >= 0) {
            return keys;
        } else if (before < 0 || before == keys.size() - 1) {
            Key end = frozen(keys, Math.max(before, 0));
            return merge(keys, List.of(end, Key.of(time, keys.valueAt(time), TangentType.SPLINE)));
        }
        Key first = frozen(keys, before);
        Key second = frozen(keys, before + 1);
        if (first.out().type().isStepped()) {
            return merge(
                    keys,
                    List.of(first, Key.of(time, keys.valueAt(time), first.out().type()), second));
        }
        // Splitting a Bézier segment shortens the handles at both of its ends.
        double u = keys.spline().parameterOf(before, time);
        double v = 1 - u;
        SegmentHandles handles = SegmentHandles.fitted(first.out(), second.in(), second.time() - first.time());
        Tangent out = handles.out();
        Tangent in = handles.in();
        double pace =
                v * v * out.x() + 2 * u * v * (3 * (second.time() - first.time()) - out.x() - in.x()) + u * u * in.x();
        Tangent through = Tangent.fixed(pace, pace * keys.spline().slopeAt(time, false));
        return merge(
                keys,
                List.of(
                        first.withTangents(first.in(), out.scaled(u, u)),
                        Key.of(time, keys.valueAt(time), through.scaled(u, u), through.scaled(v, v)),
                        second.withTangents(in.scaled(v, v), second.out())));
    }

    /** A key whose tangents no longer follow its neighbours. A step stays one. */
    public static Key frozen(Keys keys, int index) {
        Tangent in = keys.inTangent(index);
        Tangent out = keys.outTangent(index);
        return keys.key(index)
                .withTangents(
                        Tangent.fixed(in.x(), in.y()), out.type().isStepped() ? out : Tangent.fixed(out.x(), out.y()));
    }
}
