package org.sinew.anim.curve;

import java.util.stream.IntStream;
import org.sinew.math.Pieces;

/** Keys compiled into one cubic for each segment. Immutable; evaluating allocates nothing. */
final class Spline {
    /** A segment, with the time of the next key, is a piece. */
    static final int STRIDE = Pieces.CUBIC - 1;

    private static final int MOST_ITERATIONS = 60;
    private static final double FOREVER = 1e300;

    private final KeyColumns keys;
    private final Infinity before;
    private final Infinity after;
    private final int last;
    private final double firstSlope;
    private final double lastSlope;

    /** Each key's time, then its segment's value as a polynomial in its parameter, lowest power first. */
    private final double[] cubics;

    /** The lengths of each segment's two handles, as shares of its duration; empty if all are a third. */
    private final double[] handles;

    private final double[] plainSegments;

    Spline(Keys source) {
        keys = source.columns();
        before = source.before();
        after = source.after();
        last = keys.size() - 1;
        firstSlope = last < 0 ? 0 : source.inTangent(0).slope();
        lastSlope = last < 0 ? 0 : source.outTangent(last).slope();
        cubics = new double[STRIDE * keys.size()];
        handles = new double[source.isWeighted() ? 2 * Math.max(last, 0) : 0];
        for (int key = 0; key <= last; key++) {
            cubics[STRIDE * key] = keys.time(key);
        }
        for (int segment = 0; segment < last; segment++) {
            compile(segment, source.outTangent(segment), source.inTangent(segment + 1));
        }
        boolean plain = IntStream.range(0, last).noneMatch(segment -> isWeighted(segment) || jumps(segment));
        plainSegments = plain ? cubics : new double[0];
    }

    double valueAt(double time) {
        if (last < 0) {
            return 0;
        }
        boolean early = time < keys.time(0);
        if (!early && time <= keys.time(last)) {
            return within(time);
        }
        int end = early ? 0 : last;
        Infinity infinity = early ? before : after;
        if (infinity == Infinity.LINEAR) {
            return keys.value(end) + (time - keys.time(end)) * (early ? firstSlope : lastSlope);
        } else if (infinity == Infinity.CYCLE_WITH_OFFSET && last > 0) {
            return within(fold(time)) + cycles(time) * (keys.value(last) - keys.value(0));
        }
        return within(fold(time));
    }

    /** The time within the keys that a time beyond them repeats, or else the nearest end. */
    double fold(double time) {
        double start = keys.time(0);
        double end = keys.time(last);
        if (time >= start && time <= end) {
            return time;
        }
        Infinity infinity = time < start ? before : after;
        if (last == 0 || infinity == Infinity.CONSTANT || infinity == Infinity.LINEAR) {
            return time < start ? start : end;
        }
        double cycles = cycles(time);
        double into = Math.min(Math.max(time - start - cycles * (end - start), 0), end - start);
        return infinity == Infinity.OSCILLATE && cycles % 2 != 0 ? end - into : start + into;
    }

    /** The value of the last key at or before a time, as a stepped preview shows it. */
    double steppedAt(double time) {
        if (last < 0 || time < keys.time(0) || time > keys.time(last)) {
            return valueAt(time);
        }
        return keys.value(keys.floor(time + Keys.SAME_TIME));
    }

    /** The slope just before or just after a time within the keys. */
    double slopeAt(double time, boolean incoming) {
        int segment = keys.floor(incoming ? time - Keys.SAME_TIME : time + Keys.SAME_TIME);
        if (segment < 0 || segment >= last) {
            return 0;
        }
        double span = keys.time(segment + 1) - keys.time(segment);
        double u = parameterOf(segment, time);
        double pace = 1;
        if (isWeighted(segment)) {
            double out = handles[2 * segment];
            double in = handles[2 * segment + 1];
            pace = Math.max(1e-9, 3 * ((1 - u) * (1 - u) * out + 2 * u * (1 - u) * (1 - in - out) + u * u * in));
        }
        int at = STRIDE * segment + 1;
        return (cubics[at + 1] + u * (2 * cubics[at + 2] + 3 * u * cubics[at + 3])) / (pace * span);
    }

    /** The Bézier parameter of a time within a segment. */
    double parameterOf(int segment, double time) {
        double share =
                Math.min(1, Math.max(0, (time - keys.time(segment)) / (keys.time(segment + 1) - keys.time(segment))));
        return isWeighted(segment) ? parameterAt(share, handles[2 * segment], handles[2 * segment + 1]) : share;
    }

    boolean isStepped(int segment) {
        return keys.outType(segment).isStepped();
    }

    /** The {@link #cubics} if each is a plain cubic in time that starts at its key; else nothing. Not to be changed. */
    double[] plainSegments() {
        return plainSegments;
    }

    /** The segment that a time is in, or else the nearest key. */
    int segmentAt(double time) {
        return Math.max(0, keys.floor(time + Keys.SAME_TIME));
    }

    /** Copies the piece that holds a time beyond the keys, if the curve stands still there. Says whether it did. */
    boolean copyConstantEnd(double time, double[] dest, int at) {
        if (last >= 0 && after == Infinity.CONSTANT && time >= keys.time(last)) {
            Pieces.putConstant(keys.value(last), keys.time(last), FOREVER, dest, at);
        } else if (last >= 0 && before == Infinity.CONSTANT && time < keys.time(0)) {
            Pieces.putConstant(keys.value(0), -FOREVER, keys.time(0), dest, at);
        } else {
            return false;
        }
        return true;
    }

    /** Whether a segment leaves its key's value at once. */
    private boolean jumps(int segment) {
        return keys.outType(segment) == TangentType.STEPNEXT;
    }

    /** How many whole repeats lie between the keys and a time. */
    private double cycles(double time) {
        double start = keys.time(0);
        double span = keys.time(last) - start;
        return Math.floor((time - start + Keys.SAME_TIME) / span);
    }

    private double within(double time) {
        int segment = segmentAt(time);
        if (segment == last || time <= keys.time(segment) + (jumps(segment) ? Keys.SAME_TIME : 0)) {
            return keys.value(segment);
        }
        return Pieces.cubic(cubics, STRIDE * segment, parameterOf(segment, time));
    }

    private boolean isWeighted(int segment) {
        return handles.length > 0
                && Math.abs(3 * handles[2 * segment] - 1) + Math.abs(3 * handles[2 * segment + 1] - 1) > 1e-12;
    }

    /** Solves the Bézier's time for its parameter, by Newton's method inside a shrinking bracket. */
    private static double parameterAt(double share, double outHandle, double inHandle) {
        double b = 3 * outHandle;
        double c = 3 * (1 - inHandle - 2 * outHandle);
        double d = 1 - b - c;
        double low = 0;
        double high = 1;
        double u = share;
        for (int i = 0; i < MOST_ITERATIONS; i++) {
            double error = u * (b + u * (c + u * d)) - share;
            if (Math.abs(error) < 1e-14) {
                break;
            } else if (error > 0) {
                high = u;
            } else {
                low = u;
            }
            double next = u - error / (b + u * (2 * c + 3 * u * d));
            u = next > low && next < high ? next : (low + high) / 2;
        }
        return u;
    }

    private void compile(int segment, Tangent out, Tangent in) {
        int at = STRIDE * segment + 1;
        cubics[at] = keys.value(out.type() == TangentType.STEPNEXT ? segment + 1 : segment);
        double leaving = out.y();
        double arriving = in.y();
        if (handles.length > 0) {
            double span = keys.time(segment + 1) - keys.time(segment);
            SegmentHandles fitted = SegmentHandles.fitted(out, in, span);
            boolean stepped = out.type().isStepped();
            handles[2 * segment] = stepped ? 1.0 / 3 : Math.max(0, fitted.out().x()) / span / 3;
            handles[2 * segment + 1] =
                    stepped ? 1.0 / 3 : Math.max(0, fitted.in().x()) / span / 3;
            leaving = fitted.out().y();
            arriving = fitted.in().y();
        }
        if (!out.type().isStepped()) {
            double rise = keys.value(segment + 1) - keys.value(segment);
            cubics[at + 1] = leaving;
            cubics[at + 2] = 3 * rise - (2 * leaving + arriving);
            cubics[at + 3] = leaving + arriving - 2 * rise;
        }
    }
}
