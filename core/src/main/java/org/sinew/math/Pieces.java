package org.sinew.math;

import java.util.Arrays;
import org.joml.Quaterniond;
import org.joml.Quaterniondc;

/**
 * Short stretches of an animated number or rotation, as runs of numbers in a flat array. A piece begins with the time
 * at which it starts, and ends with the time at which it ends.
 */
public final class Pieces {
    /** Times this close are the same time. Files round theirs, and single precision is coarser still. */
    public static final double SAME_TIME = 1e-6;
    /** The size of a number's piece, which holds a cubic in the share of its time, lowest power first. */
    public static final int CUBIC = 6;
    /** The size of a rotation's piece, which holds an arc, the inverse of its sine, and the quaternions at its ends. */
    public static final int ARC = 12;

    private Pieces() {}

    public static boolean holds(double[] pieces, int at, int size, double time) {
        return time + SAME_TIME >= pieces[at] && time + SAME_TIME < pieces[at + size - 1];
    }

    public static double numberAt(double[] pieces, int at, double time) {
        return cubic(pieces, at, shareOf(pieces, at, CUBIC, time));
    }

    public static double cubic(double[] pieces, int at, double share) {
        return pieces[at + 1] + share * (pieces[at + 2] + share * (pieces[at + 3] + share * pieces[at + 4]));
    }

    public static Quaterniond rotationAt(double[] pieces, int at, double time, Quaterniond dest) {
        double share = shareOf(pieces, at, ARC, time);
        double arc = pieces[at + 1];
        double first = arc == 0 ? 1 - share : Trig.sin((1 - share) * arc) * pieces[at + 2];
        double second = arc == 0 ? share : Trig.sin(share * arc) * pieces[at + 2];
        return dest.set(
                first * pieces[at + 3] + second * pieces[at + 7],
                first * pieces[at + 4] + second * pieces[at + 8],
                first * pieces[at + 5] + second * pieces[at + 9],
                first * pieces[at + 6] + second * pieces[at + 10]);
    }

    public static void putConstant(double value, double start, double end, double[] dest, int at) {
        Arrays.fill(dest, at, at + CUBIC, 0);
        dest[at] = start;
        dest[at + 1] = value;
        dest[at + CUBIC - 1] = end;
    }

    /** A piece that gives a value at one time, and is too short to be used again. */
    public static void putInstant(double value, double time, double[] dest, int at) {
        putConstant(value, time, Math.nextUp(time), dest, at);
    }

    public static void putInstant(Quaterniondc rotation, double time, double[] dest, int at) {
        Arrays.fill(dest, at, at + ARC, 0);
        dest[at] = time;
        dest[at + 3] = rotation.x();
        dest[at + 4] = rotation.y();
        dest[at + 5] = rotation.z();
        dest[at + 6] = rotation.w();
        dest[at + ARC - 1] = Math.nextUp(time);
    }

    private static double shareOf(double[] pieces, int at, int size, double time) {
        return time > pieces[at] ? (time - pieces[at]) / (pieces[at + size - 1] - pieces[at]) : 0;
    }
}
