package org.sinew.anim.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Quaterniond;
import org.joml.Quaterniondc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.sinew.math.Pieces;
import org.sinew.math.RotateOrder;
import org.sinew.math.Rotations;
import org.sinew.math.Trig;

/** Interpolates three Euler curves as one rotation, which has a key wherever any of them has. For one thread. */
public final class QuaternionTrack {
    private final RotationMode mode;
    private final RotateOrder order;
    private final Keys[] axes;

    /** Has the rotation's key times, and the infinities of the X curve. */
    private final Keys times;

    private final Vector3d fromAngles = new Vector3d();
    private final Vector3d toAngles = new Vector3d();
    private final Vector3d angles = new Vector3d();
    private final Vector3d near = new Vector3d();
    private final Quaterniond from = new Quaterniond();
    private final Quaterniond to = new Quaterniond();

    /** The derivatives at both ends of a cubic, or the inner points of a squad. */
    private final Quaterniond leaving = new Quaterniond();

    private final Quaterniond arriving = new Quaterniond();
    private final Quaterniond result = new Quaterniond();
    private final Quaterniond scratch = new Quaterniond();
    private final Vector3d turn = new Vector3d();
    /** Empty unless the mode is slerp. */
    private final double[] arcs;

    private final double[] piece = new double[Pieces.ARC];

    private int loaded = -1;

    public QuaternionTrack(RotationMode mode, RotateOrder order, Keys... axes) {
        this.mode = mode;
        this.order = order;
        this.axes = axes;
        times = unionOf(axes);
        arcs = mode == RotationMode.SLERP ? Arcs.compile(times, order, time -> eulerAt(time, near)) : new double[0];
    }

    double[] arcs() {
        return arcs;
    }

    int segmentAt(double time) {
        return Math.max(0, times.floor(time));
    }

    /** The rotation of {@link #anglesAt}. It lasts until the next call. */
    Quaterniondc rotationAt(double time) {
        return order.toQuaternion(anglesAt(time, angles), result);
    }

    @SuppressWarnings("ReferenceEquality") // Keys are immutable, and an edit makes new ones.
    boolean isOf(RotateOrder otherOrder, @Nullable Keys x, @Nullable Keys y, @Nullable Keys z) {
        return order == otherOrder && axes[0] == x && axes[1] == y && axes[2] == z;
    }

    /** The Euler angles at a time: the keyed ones at a key, and between keys the nearest that give the rotation. */
    Vector3d anglesAt(double time, Vector3d dest) {
        if (times.size() < 2) {
            return eulerAt(time, dest);
        }
        double folded = times.spline().fold(time);
        int segment = times.floor(folded);
        if (segment == times.size() - 1
                || folded <= times.time(segment)
                || times.spline().isStepped(segment)) {
            return eulerAt(time, dest);
        }
        load(segment);
        double share = (folded - times.time(segment)) / (times.time(segment + 1) - times.time(segment));
        Quaterniond rotation = mode == RotationMode.SLERP ? Pieces.rotationAt(piece, 0, folded, result) : curved(share);
        order.toAnglesNear(rotation, fromAngles.lerp(toAngles, share, near), dest);
        // What a cycle with offset has added up by now.
        return folded == time ? dest : dest.add(eulerAt(time, near)).sub(eulerAt(folded, near));
    }

    private Quaterniond curved(double u) {
        if (mode == RotationMode.SQUAD) {
            return slerp(slerp(from, to, u, result), slerp(leaving, arriving, u, scratch), 2 * u * (1 - u), result);
        }
        double v = 1 - u;
        result.set(0, 0, 0, 0);
        add(from, v * v * (1 + 2 * u), result);
        add(leaving, u * v * v, result);
        add(to, u * u * (1 + 2 * v), result);
        add(arriving, -u * u * v, result);
        return Rotations.normalize(result);
    }

    private void load(int segment) {
        if (segment == loaded) {
            return;
        }
        loaded = segment;
        eulerAt(times.time(segment), fromAngles);
        eulerAt(times.time(segment + 1), toAngles);
        if (mode == RotationMode.SLERP) {
            Arcs.copyPiece(arcs, Arcs.STRIDE * segment, piece, 0);
            return;
        }
        order.toQuaternion(fromAngles, from);
        order.toQuaternion(toAngles, to);
        double sign = from.dot(to) < 0 ? -1 : 1;
        to.set(sign * to.x, sign * to.y, sign * to.z, sign * to.w);
        if (mode == RotationMode.QUATERNION) {
            double span = times.time(segment + 1) - times.time(segment);
            derivative(fromAngles, times.time(segment), false, span, leaving);
            derivative(toAngles, times.time(segment + 1), true, sign * span, arriving);
        } else {
            innerPoint(segment, from, leaving);
            innerPoint(segment + 1, to, arriving);
        }
    }

    /** A quaternion's derivative by one Euler angle is half the quaternion with that angle half a turn further. */
    private void derivative(Vector3dc angles, double time, boolean incoming, double scale, Quaterniond dest) {
        dest.set(0, 0, 0, 0);
        for (int axis = 0; axis < 3; axis++) {
            near.set(angles).setComponent(axis, angles.get(axis) + Math.PI);
            add(order.toQuaternion(near, scratch), axes[axis].spline().slopeAt(time, incoming) * scale / 2, dest);
        }
    }

    private void innerPoint(int key, Quaterniondc rotation, Quaterniond dest) {
        dest.set(rotation);
        if (key == 0 || key == times.size() - 1) {
            return;
        }
        turn.zero();
        for (int neighbour = key - 1; neighbour <= key + 1; neighbour += 2) {
            order.toQuaternion(eulerAt(times.time(neighbour), near), scratch);
            turn.add(Rotations.toVector(rotation.conjugate(result).mul(scratch), near));
        }
        dest.mul(Rotations.about(turn, -turn.length() / 4, scratch));
    }

    private Vector3d eulerAt(double time, Vector3d dest) {
        return dest.set(axes[0].valueAt(time), axes[1].valueAt(time), axes[2].valueAt(time));
    }

    /** Along the arc between the two as they are given, which JOML's would shorten. {@code dest} may be either. */
    private static Quaterniond slerp(Quaterniondc a, Quaterniondc b, double share, Quaterniond dest) {
        double cosine = a.dot(b);
        double angle = Trig.atan2(Math.sqrt(Math.max(0, 1 - cosine * cosine)), cosine);
        double first = angle < 1e-6 ? 1 - share : Trig.sin((1 - share) * angle);
        double second = angle < 1e-6 ? share : Trig.sin(share * angle);
        return Rotations.normalize(dest.set(
                first * a.x() + second * b.x(),
                first * a.y() + second * b.y(),
                first * a.z() + second * b.z(),
                first * a.w() + second * b.w()));
    }

    private static void add(Quaterniondc term, double weight, Quaterniond sum) {
        sum.add(weight * term.x(), weight * term.y(), weight * term.z(), weight * term.w());
    }

    /** Keys at every time at which an axis has one. */
    public static Keys unionOf(Keys[] axes) {
        Keys x = axes[0];
        List<Key> missing = new ArrayList<>();
        for (Keys other : List.of(axes[1], axes[2])) {
            IntStream.range(0, other.size())
                    .filter(i -> x.indexAt(other.time(i)) < 0)
                    .forEach(i -> missing.add(other.key(i)));
        }
        if (missing.isEmpty()) {
            return x;
        }
        missing.addAll(x.toList());
        return x.withKeys(missing);
    }
}
