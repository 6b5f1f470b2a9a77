package org.sinew.rigging.foreign;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.sinew.rigging.body.BodyPose;

/**
 * Poses the controls of one part, frame after frame. It starts from a guess, and where locks, odd axes or the rig's own
 * maths spoil that, mends it by damped least squares on what the rig really does.
 */
final class ControlFit {
    private static final double EXACT = 1e-7;
    private static final double SLOPE_STEP = 1e-4;
    private static final double LONGEST_STEP = 0.7;
    private static final int MOST_STEPS = 20;

    /** Keeps channels that the goals say nothing about from drifting. */
    private static final double PULL_TO_GUESS = 0.003;

    /** A step that takes less than this share off the squared error is the last. */
    private static final double WORTHWHILE = 0.05;

    private final List<ControlChannel> channels;
    private final Consumer<BodyPose> guesser;
    private final PoseGoals goals;

    /** In the channels' units, as all values here are. */
    private double[] last;

    private double[] lastGuess;

    private record Attempt(double[] values, double[] errors, double cost) {}

    ControlFit(List<ControlChannel> channels, Consumer<BodyPose> guesser, PoseGoals goals) {
        this.channels = channels;
        this.guesser = guesser;
        this.goals = goals;
        last = values();
        lastGuess = last;
    }

    List<ControlChannel> channels() {
        return channels;
    }

    /** Leaves the scene in the best pose that it finds. */
    void pose(BodyPose wanted) {
        // The guess takes the angles that are nearest to the present ones.
        show(last);
        guesser.accept(wanted);
        double[] guess = values();
        Function<double[], Attempt> attempt = values -> attempt(values, guess, wanted);
        Attempt best = attempt.apply(guess);
        if (best.cost > EXACT) {
            double[] mended = IntStream.range(0, guess.length)
                    .mapToDouble(i -> guess[i] + last[i] - lastGuess[i])
                    .toArray();
            best = descend(
                    Stream.of(best, attempt.apply(mended), attempt.apply(last))
                            .min(Comparator.comparingDouble(Attempt::cost))
                            .orElseThrow(),
                    attempt);
        }
        last = best.values;
        lastGuess = guess;
        show(last);
    }

    private Attempt descend(Attempt start, Function<double[], Attempt> attempt) {
        Attempt best = start;
        for (int step = 0; step < MOST_STEPS && best.cost > EXACT; step++) {
            Attempt from = best;
            DMatrixRMaj slopes = slopes(from, attempt);
            for (double damping = 1e-5; damping < 20 && best.cost >= from.cost; damping *= 10) {
                Attempt next = attempt.apply(stepped(from, slopes, damping + 0.1 * from.cost));
                best = next.cost < from.cost ? next : from;
            }
            if (best.cost > (1 - WORTHWHILE) * from.cost) {
                break;
            }
        }
        return best;
    }

    private DMatrixRMaj slopes(Attempt at, Function<double[], Attempt> attempt) {
        DMatrixRMaj slopes = new DMatrixRMaj(at.errors.length, channels.size());
        for (int column = 0; column < channels.size(); column++) {
            ControlChannel channel = channels.get(column);
            double[] values = at.values.clone();
            double step = (values[column] + SLOPE_STEP) * channel.unit() > channel.most() ? -SLOPE_STEP : SLOPE_STEP;
            values[column] += step;
            double[] errors = attempt.apply(values).errors;
            for (int row = 0; row < errors.length; row++) {
                slopes.set(row, column, (errors[row] - at.errors[row]) / step);
            }
        }
        return slopes;
    }

    private static double[] stepped(Attempt from, DMatrixRMaj slopes, double damping) {
        int count = from.values.length;
        DMatrixRMaj normal = CommonOps_DDRM.multInner(slopes, new DMatrixRMaj(count, count));
        IntStream.range(0, count).forEach(i -> normal.add(i, i, damping));
        DMatrixRMaj gradient =
                CommonOps_DDRM.multTransA(slopes, new DMatrixRMaj(from.errors), new DMatrixRMaj(count, 1));
        DMatrixRMaj step = new DMatrixRMaj(count, 1);
        CommonOps_DDRM.solve(normal, gradient, step);
        double share = LONGEST_STEP / Math.max(LONGEST_STEP, CommonOps_DDRM.elementMaxAbs(step));
        return IntStream.range(0, count)
                .mapToDouble(i -> from.values[i] - share * step.get(i))
                .toArray();
    }

    private Attempt attempt(double[] wantedValues, double[] guess, BodyPose wanted) {
        show(wantedValues);
        double[] values = values();
        double[] missed = goals.errors(wanted);
        double[] errors = Arrays.copyOf(missed, missed.length + values.length);
        for (int i = 0; i < values.length; i++) {
            errors[missed.length + i] = PULL_TO_GUESS * (values[i] - guess[i]);
        }
        return new Attempt(
                values,
                errors,
                Arrays.stream(errors).map(error -> error * error).sum());
    }

    private double[] values() {
        return channels.stream()
                .mapToDouble(channel -> channel.value() / channel.unit())
                .toArray();
    }

    private void show(double[] values) {
        for (int i = 0; i < values.length; i++) {
            channels.get(i).set(values[i] * channels.get(i).unit());
        }
    }
}
