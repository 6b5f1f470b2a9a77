package org.sinew.anim.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sinew.math.Pieces;

/** The whole shape of a curve: its keys by rising time, and what happens beyond them. Immutable. */
public final class Keys {
    public static final double SAME_TIME = Pieces.SAME_TIME;

    public static final Keys NONE = of(List.of());

    private final KeyColumns columns;
    private final boolean weighted;
    private final Infinity before;
    private final Infinity after;
    private @Nullable Spline spline;

    Keys(KeyColumns columns, boolean weighted, Infinity before, Infinity after) {
        this.columns = columns;
        this.weighted = weighted;
        this.before = before;
        this.after = after;
    }

    /** An unweighted curve. Keys may come in any order; of those that share a time, the last one counts. */
    public static Keys of(List<Key> keys) {
        return new Keys(KeyColumns.of(keys, SAME_TIME), false, Infinity.CONSTANT, Infinity.CONSTANT);
    }

    /** An unweighted curve whose keys all have one tangent type. */
    public static Keys of(double[] times, double[] values, TangentType type) {
        Key model = Key.of(0, 0, type);
        return of(IntStream.range(0, times.length)
                .mapToObj(i -> model.at(times[i], values[i]))
                .toList());
    }

    public int size() {
        return columns.size();
    }

    public boolean isEmpty() {
        return size() == 0;
    }

    public double time(int index) {
        return columns.time(index);
    }

    public double value(int index) {
        return columns.value(index);
    }

    public Key key(int index) {
        return columns.key(index);
    }

    /** A list of the keys that the caller may change. */
    public List<Key> toList() {
        return IntStream.range(0, size()).mapToObj(this::key).collect(Collectors.toCollection(ArrayList::new));
    }

    /** The tangent that leads into a key, with the vector that its type gives it. */
    public Tangent inTangent(int index) {
        return Tangents.resolve(this, index, columns.in(index), true);
    }

    public Tangent outTangent(int index) {
        return Tangents.resolve(this, index, columns.out(index), false);
    }

    public boolean isWeighted() {
        return weighted;
    }

    public Infinity before() {
        return before;
    }

    public Infinity after() {
        return after;
    }

    /** The value at any time; zero if there are no keys. */
    public double valueAt(double time) {
        return spline().valueAt(time);
    }

    /** The last key at or before a time, or -1. */
    public int floor(double time) {
        return columns.floor(time + SAME_TIME);
    }

    /** The first key at or after a time, or {@link #size}. */
    public int ceiling(double time) {
        return columns.floor(time - SAME_TIME) + 1;
    }

    /** The key at a time, or -1. */
    public int indexAt(double time) {
        int index = floor(time);
        return index >= 0 && time(index) >= time - SAME_TIME ? index : -1;
    }

    /** The same kind of curve with other keys, which are taken as by {@link #of(List)}. */
    public Keys withKeys(List<Key> keys) {
        return new Keys(KeyColumns.of(keys, SAME_TIME), weighted, before, after);
    }

    /** Adds a key, in place of any at its time. */
    public Keys with(Key key) {
        List<Key> keys = toList();
        keys.add(key);
        return withKeys(keys);
    }

    /** Says whether the lengths of the fixed tangents count, and leaves them as they are. */
    public Keys withWeighted(boolean on) {
        return new Keys(columns, on, before, after);
    }

    public Keys withInfinity(Infinity newBefore, Infinity newAfter) {
        return new Keys(columns, weighted, newBefore, newAfter);
    }

    KeyColumns columns() {
        return columns;
    }

    /** Threads that race here compile equal, immutable results. */
    Spline spline() {
        Spline compiled = spline;
        if (compiled == null) {
            compiled = new Spline(this);
            spline = compiled;
        }
        return compiled;
    }
}
