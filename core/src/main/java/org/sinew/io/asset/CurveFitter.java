package org.sinew.io.asset;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.joml.Quaterniondc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.sinew.anim.curve.Key;
import org.sinew.anim.curve.Keys;

/** Turns motion that no curve can hold as it is into ordinary cubic keys, adding keys only where it needs them. */
public final class CurveFitter {
    /** In centimetres, radians or plain numbers; for values above 1, a share of the value. */
    private static final double TOLERANCE = 1e-6;

    /** The shortest span in seconds, which is how long a jump takes. */
    private static final double INSTANT = 1e-5;

    private static final int SAMPLES = 6;
    private static final int MOST_HALVINGS = 10;

    /** Some values that change with time. */
    @FunctionalInterface
    public interface Motion {
        /** A new array. Of angles that mean the same, it has those nearest to {@code earlier}. */
        double[] at(double time, double[] earlier);
    }

    private final Motion motion;
    private final Allowance allowance;
    private final List<List<Key>> columns = new ArrayList<>();
    private double time;
    private double[] values;
    private double @Nullable [] slopesIn;

    private CurveFitter(Motion motion, double start, double[] rest, Allowance allowance) {
        this.motion = motion;
        this.allowance = allowance;
        time = start;
        values = motion.at(start, rest);
        Arrays.stream(values).forEach(unused -> columns.add(new ArrayList<>()));
    }

    /** One curve for each value. The motion must be smooth between the {@code breaks}, of which there is at least one. */
    public static List<Keys> fit(double[] breaks, double[] rest, Motion motion, Allowance allowance) {
        CurveFitter fitter = new CurveFitter(motion, breaks[0], rest, allowance);
        Arrays.stream(breaks).forEach(fitter::reach);
        fitter.addKey(Objects.requireNonNullElse(fitter.slopesIn, new double[rest.length]));
        return fitter.columns.stream().map(Keys::of).toList();
    }

    /** As {@link #fit}, for the rotate channels of a node. */
    public static List<Keys> fitAngles(
            double[] breaks, AssetNode node, DoubleFunction<Quaterniondc> rotation, Allowance allowance) {
        return fit(
                breaks,
                toArray(node.rotate),
                (time, earlier) -> toArray(
                        node.rotateOrder.toAnglesNear(rotation.apply(time), new Vector3d(earlier), new Vector3d())),
                allowance);
    }

    public static double[] toArray(Vector3dc vector) {
        return new double[] {vector.x(), vector.y(), vector.z()};
    }

    private void reach(double end) {
        if (end - time < INSTANT) {
            return;
        }
        if (end - time > 4 * INSTANT && jumps(time, INSTANT)) {
            advance(time + INSTANT, 0);
        }
        if (end - time > 4 * INSTANT && jumps(end, -INSTANT)) {
            advance(end - INSTANT, MOST_HALVINGS);
        }
        advance(end, MOST_HALVINGS);
    }

    private boolean jumps(double moment, double step) {
        double[] there = motion.at(moment, values);
        double[] beside = motion.at(moment + step, there);
        double[] further = motion.at(moment + 2 * step, beside);
        return IntStream.range(0, there.length)
                .anyMatch(i ->
                        Math.abs(beside[i] - there[i]) > 4 * Math.abs(further[i] - beside[i]) + tolerance(there[i]));
    }

    /** Tries the cubic through the ends and thirds of a span, and halves the span if that misses the samples between. */
    private void advance(double end, int halvingsLeft) {
        double span = end - time;
        double[][] at = new double[SAMPLES + 1][];
        at[0] = values;
        for (int i = 1; i <= SAMPLES; i++) {
            at[i] = motion.at(i == SAMPLES ? end : time + span * i / SAMPLES, at[i - 1]);
        }
        double[] out = new double[values.length];
        double[] in = new double[values.length];
        boolean fits = true;
        for (int c = 0; c < values.length && span > 2 * INSTANT; c++) {
            double third = at[2][c] - at[0][c];
            double twoThirds = at[4][c] - at[0][c];
            double rise = at[6][c] - at[0][c];
            out[c] = (9 * third - 4.5 * twoThirds + rise) / span;
            in[c] = (4.5 * third - 9 * twoThirds + 5.5 * rise) / span;
            for (int i = 1; i < SAMPLES; i += 2) {
                double u = (double) i / SAMPLES;
                double fitted =
                        at[0][c] + rise * u * u * (3 - 2 * u) + span * u * (1 - u) * ((1 - u) * out[c] - u * in[c]);
                fits &= Math.abs(fitted - at[i][c]) <= tolerance(at[i][c]);
            }
        }
        if (!fits && halvingsLeft > 0) {
            advance(time + span / 2, halvingsLeft - 1);
            advance(end, halvingsLeft - 1);
            return;
        }
        addKey(out);
        time = end;
        values = at[SAMPLES];
        slopesIn = in;
    }

    private void addKey(double[] slopesOut) {
        allowance.spend((long) values.length * AssetClip.NUMBERS_PER_KEY * SAMPLES, "The animation");
        for (int c = 0; c < values.length; c++) {
            columns.get(c)
                    .add(Curves.sloped(time, values[c], slopesIn == null ? slopesOut[c] : slopesIn[c], slopesOut[c]));
        }
    }

    private static double tolerance(double value) {
        return TOLERANCE * Math.max(1, Math.abs(value));
    }
}
