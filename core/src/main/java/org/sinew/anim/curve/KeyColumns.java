package org.sinew.anim.curve;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.sinew.base.SinewException;
import org.sinew.graph.Table;

/** Keys packed into arrays, since motion capture has millions of them. */
final class KeyColumns {
    private static final Comparator<Key> BY_TIME = Comparator.comparingDouble(Key::time);

    /** Time and value of each key. */
    private final double[] points;

    /** The in and the out type of each key. */
    private final TangentType[] types;

    /** In x, in y, out x and out y of each key; empty when no tangent is fixed. */
    private final double[] vectors;

    private final BitSet broken = new BitSet(0);

    private KeyColumns(List<Key> ordered) {
        int size = ordered.size();
        boolean anyFixed = false;
        for (Key key : ordered) {
            anyFixed |= key.in().type() == TangentType.FIXED || key.out().type() == TangentType.FIXED;
        }
        points = new double[2 * size];
        types = new TangentType[2 * size];
        vectors = new double[anyFixed ? 4 * size : 0];
        for (int i = 0; i < size; i++) {
            Key key = ordered.get(i);
            points[2 * i] = key.time();
            points[2 * i + 1] = key.value();
            put(2 * i, key.in());
            put(2 * i + 1, key.out());
            if (key.broken()) {
                broken.set(i);
            }
        }
    }

    /** Of keys that are no further apart than {@code sameTime}, the last one given counts. */
    static KeyColumns of(List<Key> keys, double sameTime) {
        double previous = Double.NEGATIVE_INFINITY;
        boolean inOrder = true;
        for (Key key : keys) {
            if (!Double.isFinite(key.time()) || !Double.isFinite(key.value())) {
                throw SinewException.invalid("A key cannot be " + key.value() + " at " + key.time() + ".");
            }
            inOrder &= key.time() - previous > sameTime;
            previous = key.time();
        }
        return new KeyColumns(inOrder ? keys : orderedWithoutRepeats(keys, sameTime));
    }

    private static List<Key> orderedWithoutRepeats(List<Key> keys, double sameTime) {
        List<Key> ordered = new ArrayList<>(keys);
        ordered.sort(BY_TIME);
        List<Key> distinct = new ArrayList<>(ordered.size());
        for (Key key : ordered) {
            int last = distinct.size() - 1;
            if (last < 0 || key.time() - distinct.get(last).time() > sameTime) {
                distinct.add(key);
            } else if (key.time() == distinct.get(last).time() || comesLater(key, distinct.get(last), keys)) {
                distinct.set(last, key);
            }
        }
        return distinct;
    }

    int size() {
        return points.length / 2;
    }

    double time(int index) {
        return points[2 * index];
    }

    double value(int index) {
        return points[2 * index + 1];
    }

    Tangent in(int index) {
        return tangent(2 * index);
    }

    Tangent out(int index) {
        return tangent(2 * index + 1);
    }

    TangentType outType(int index) {
        return types[2 * index + 1];
    }

    BitSet broken() {
        return (BitSet) broken.clone();
    }

    Key key(int index) {
        return new Key(time(index), value(index), in(index), out(index), broken.get(index));
    }

    /** Rows of time and value. */
    Table points() {
        return Table.wrap(2, points);
    }

    /** The last key at or before exactly this time, or -1. */
    int floor(double time) {
        int low = 0;
        int high = size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (time(middle) <= time) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low - 1;
    }

    private static boolean comesLater(Key key, Key other, List<Key> keys) {
        return keys.lastIndexOf(key) > keys.lastIndexOf(other);
    }

    private void put(int side, Tangent tangent) {
        types[side] = tangent.type();
        if (tangent.type() == TangentType.FIXED) {
            vectors[2 * side] = tangent.x();
            vectors[2 * side + 1] = tangent.y();
        }
    }

    private Tangent tangent(int side) {
        return types[side] == TangentType.FIXED
                ? Tangent.fixed(vectors[2 * side], vectors[2 * side + 1])
                : Tangent.of(types[side]);
    }
}
