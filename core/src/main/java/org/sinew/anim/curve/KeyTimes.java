package org.sinew.anim.curve;

import java.util.Arrays;
import java.util.Collection;
import java.util.OptionalDouble;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import org.sinew.scene.Timeline;

/** The times at which any of some curves has a key, in rising order. */
public final class KeyTimes {
    private final double[] times;

    private KeyTimes(double[] times) {
        this.times = times;
    }

    /** Leaves driven curves out. */
    public static KeyTimes of(Collection<Curve> curves) {
        return of(curves, (curve, index) -> true);
    }

    /** The times of only some keys. */
    public static KeyTimes of(Collection<Curve> curves, BiPredicate<Curve, Integer> wanted) {
        double[] all = {};
        for (Curve curve : curves) {
            if (curve.isTimed()) {
                all = merge(all, curve.keys(), index -> wanted.test(curve, index));
            }
        }
        return new KeyTimes(all);
    }

    public int size() {
        return times.length;
    }

    public double time(int index) {
        return times[index];
    }

    /** The first index at or after a time, or {@link #size}. */
    public int ceiling(double time) {
        int found = Arrays.binarySearch(times, time - Keys.SAME_TIME);
        return found >= 0 ? found : ~found;
    }

    public KeyTimes within(Timeline.Range range) {
        return new KeyTimes(Arrays.copyOfRange(times, ceiling(range.start()), after(range.end())));
    }

    /** The next time, or the first if there is no later one. */
    public OptionalDouble next(double time) {
        return wrapped(after(time));
    }

    /** The previous time, or the last if there is no earlier one. */
    public OptionalDouble previous(double time) {
        return wrapped(ceiling(time) - 1);
    }

    private int after(double time) {
        return ceiling(time + 2 * Keys.SAME_TIME);
    }

    private OptionalDouble wrapped(int index) {
        return times.length == 0
                ? OptionalDouble.empty()
                : OptionalDouble.of(times[Math.floorMod(index, times.length)]);
    }

    /** Most curves of a character share their times, and then cost one pass and no memory. */
    private static double[] merge(double[] known, Keys keys, IntPredicate wanted) {
        DoubleStream.Builder added = DoubleStream.builder();
        int next = 0;
        for (int i = 0; i < keys.size(); i++) {
            while (next < known.length && known[next] < keys.time(i) - Keys.SAME_TIME) {
                next++;
            }
            if ((next == known.length || known[next] > keys.time(i) + Keys.SAME_TIME) && wanted.test(i)) {
                added.add(keys.time(i));
            }
        }
        double[] more = added.build().toArray();
        return more.length == 0
                ? known
                : DoubleStream.concat(Arrays.stream(known), Arrays.stream(more))
                        .sorted()
                        .toArray();
    }
}
