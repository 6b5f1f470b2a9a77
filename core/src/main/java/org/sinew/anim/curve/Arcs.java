package org.sinew.anim.curve;

import java.util.function.DoubleFunction;
import org.joml.Quaterniond;
import org.joml.Vector3dc;
import org.sinew.math.Pieces;
import org.sinew.math.RotateOrder;
import org.sinew.math.Trig;

/** The keys of a slerped rotation in one flat array. */
final class Arcs {
    /** A key's time, the arc to the next key or NaN where a step leads there, the inverse of its sine, and its quaternion. */
    static final int STRIDE = 7;

    private Arcs() {}

    /** {@code anglesAt} gives the keyed angles at one of the times. */
    static double[] compile(Keys times, RotateOrder order, DoubleFunction<Vector3dc> anglesAt) {
        double[] keys = new double[STRIDE * times.size()];
        Quaterniond previous = new Quaterniond();
        Quaterniond present = new Quaterniond();
        for (int key = 0; key < times.size(); key++) {
            order.toQuaternion(anglesAt.apply(times.time(key)), present);
            present.mul(key > 0 && present.dot(previous) < 0 ? -1 : 1);
            double[] entry = {times.time(key), Double.NaN, 0, present.x, present.y, present.z, present.w};
            System.arraycopy(entry, 0, keys, STRIDE * key, STRIDE);
            if (key > 0 && !times.spline().isStepped(key - 1)) {
                double cosine = present.dot(previous);
                double arc = Trig.atan2(Math.sqrt(Math.max(0, 1 - cosine * cosine)), cosine);
                keys[STRIDE * (key - 1) + 1] = arc;
                keys[STRIDE * (key - 1) + 2] = 1 / Trig.sin(arc);
            }
            previous.set(present);
        }
        return keys;
    }

    /** Whether a time lies on the arc that starts at a place in the array. */
    static boolean holds(double[] keys, int at, double time) {
        return at + STRIDE < keys.length && Pieces.holds(keys, at, STRIDE + 1, time) && keys[at + 1] >= 0;
    }

    static void copyPiece(double[] keys, int at, double[] dest, int start) {
        for (int i = 0; i < STRIDE; i++) {
            dest[start + i] = keys[at + i];
        }
        for (int i = 0; i < 4; i++) {
            dest[start + STRIDE + i] = keys[at + STRIDE + 3 + i];
        }
        dest[start + Pieces.ARC - 1] = keys[at + STRIDE];
    }
}
