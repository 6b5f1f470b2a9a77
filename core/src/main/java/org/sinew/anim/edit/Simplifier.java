package org.sinew.anim.edit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.sinew.anim.curve.Curve;
import org.sinew.anim.curve.Key;
import org.sinew.anim.curve.KeyEdits;
import org.sinew.anim.curve.Keys;
import org.sinew.anim.curve.QuaternionTrack;
import org.sinew.anim.curve.RotationCurves;
import org.sinew.anim.curve.RotationMixer;
import org.sinew.anim.curve.Tangent;
import org.sinew.math.RotateOrder;

/** Removes the keys that a curve can do without, splitting at the worst miss until all is within a tolerance. */
public final class Simplifier {
    /** How far a curve that has only the keys {@code from} and {@code to} is from the original, at a time. */
    @FunctionalInterface
    private interface Miss {
        double at(int from, int to, double time);
    }

    /** Each of the original's segments is compared at this many places. */
    private static final int SAMPLES = 4;

    private Simplifier() {}

    /** Thins out the keys from {@code first} to {@code last}, which both stay. The tolerance is in internal units. */
    public static Keys simplify(Keys keys, int first, int last, double tolerance) {
        double[] slopes = IntStream.range(0, keys.size())
                .mapToDouble(index -> slope(keys, index))
                .toArray();
        Miss miss = (from, to, time) -> Math.abs(smoothValue(keys, slopes, from, to, time) - keys.valueAt(time));
        int[] kept = keep(keys, first, last, tolerance, miss).stream().toArray();
        if (kept.length == last - first + 1) {
            return keys;
        }
        List<Key> thinned = Arrays.stream(kept)
                .mapToObj(index -> KeyEdits.frozen(keys, index))
                .collect(Collectors.toList());
        for (int i = 0; i + 1 < kept.length; i++) {
            // Neighbours that no smooth cubic joins keep the segment that they had.
            if (worstKey(keys, kept[i], kept[i + 1], tolerance, miss) < 0) {
                double span = keys.time(kept[i + 1]) - keys.time(kept[i]);
                Key start = thinned.get(i);
                Key end = thinned.get(i + 1);
                thinned.set(i, start.withTangents(start.in(), Tangent.fixed(span, span * slopes[kept[i]])));
                thinned.set(i + 1, end.withTangents(Tangent.fixed(span, span * slopes[kept[i + 1]]), end.out()));
            }
        }
        thinned.replaceAll(
                key -> key.withBroken(Math.abs(key.in().slope() - key.out().slope()) > 1e-9));
        return KeyEdits.replace(keys, KeyEdits.between(keys, keys.time(first), keys.time(last)), thinned);
    }

    /** Thins out a slerped rotation as a whole, between two times. Its curves keep their keys at common times. */
    public static void simplify(RotationCurves rotation, double start, double end, double tolerance) {
        List<DoubleUnaryOperator> original =
                rotation.axes().stream().map(Curve::sampler).toList();
        DoubleFunction<Vector3d> angles = time -> new Vector3d(
                original.get(0).applyAsDouble(time),
                original.get(1).applyAsDouble(time),
                original.get(2).applyAsDouble(time));
        Keys times = QuaternionTrack.unionOf(
                rotation.axes().stream().map(Curve::keys).toArray(Keys[]::new));
        List<Vector3d> keyed = IntStream.range(0, times.size())
                .mapToObj(i -> angles.apply(times.time(i)))
                .toList();
        RotationMixer mixer = new RotationMixer();
        RotateOrder order = rotation.order();
        BitSet kept = keep(times, times.ceiling(start), times.floor(end), tolerance, (from, to, time) -> {
            double share = (time - times.time(from)) / (times.time(to) - times.time(from));
            Vector3d mixed = keyed.get(from).lerp(keyed.get(to), share, new Vector3d());
            mixer.between(order, keyed.get(from), keyed.get(to), share, mixed);
            return mixed.distance(angles.apply(time));
        });
        for (int axis = 0; axis < 3; axis++) {
            int component = axis;
            Curve curve = rotation.axes().get(axis);
            List<Key> thinned = kept.stream()
                    .mapToObj(i -> times.key(i).at(times.time(i), keyed.get(i).get(component)))
                    .toList();
            curve.setKeys(KeyEdits.replace(curve.keys(), KeyEdits.between(curve.keys(), start, end), thinned));
        }
    }

    private static BitSet keep(Keys keys, int first, int last, double tolerance, Miss miss) {
        BitSet kept = new BitSet();
        if (first > last) {
            return kept;
        }
        kept.set(first);
        kept.set(last);
        for (int from = first; from < last; ) {
            int to = kept.nextSetBit(from + 1);
            int worst = to == from + 1 ? -1 : worstKey(keys, from, to, tolerance, miss);
            if (worst < 0) {
                from = to;
            } else {
                // Noise puts the worst miss near an end again and again, which would take quadratic time.
                int margin = 1 + (to - from) / 32;
                kept.set(Math.max(from + margin, Math.min(to - margin, worst)));
            }
        }
        return kept;
    }

    /** The key nearest to the worst miss between two keys, or -1 if there is none beyond the tolerance. */
    private static int worstKey(Keys keys, int from, int to, double tolerance, Miss miss) {
        int worst = -1;
        double largest = tolerance;
        for (int sample = SAMPLES * from + 1; sample < SAMPLES * to; sample++) {
            int key = sample / SAMPLES;
            double time = keys.time(key) + (keys.time(key + 1) - keys.time(key)) * (sample % SAMPLES) / SAMPLES;
            double error = miss.at(from, to, time);
            if (error > largest) {
                largest = error;
                worst = (sample + SAMPLES / 2) / SAMPLES;
            }
        }
        return worst;
    }

    private static double smoothValue(Keys keys, double[] slopes, int from, int to, double time) {
        double span = keys.time(to) - keys.time(from);
        double u = (time - keys.time(from)) / span;
        double v = 1 - u;
        return keys.value(from)
                + (keys.value(to) - keys.value(from)) * u * u * (1 + 2 * v)
                + span * u * v * (v * slopes[from] - u * slopes[to]);
    }

    private static double slope(Keys keys, int index) {
        double in = keys.inTangent(index).slope();
        double out = keys.outTangent(index).slope();
        return index == 0 ? out : index == keys.size() - 1 ? in : (in + out) / 2;
    }
}
