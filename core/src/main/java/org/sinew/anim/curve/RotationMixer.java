package org.sinew.anim.curve;

import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.sinew.math.RotateOrder;
import org.sinew.math.Rotations;

/**
 * Mixes Euler rotations as wholes, without allocating. Each result replaces {@code near} with the angles that are
 * closest to it.
 */
public final class RotationMixer {
    private final Quaterniond first = new Quaterniond();
    private final Quaterniond second = new Quaterniond();
    private final Quaterniond inverse = new Quaterniond();
    private final Vector3d turn = new Vector3d();

    /** Goes a share of the shortest way from one rotation to another. */
    public void between(RotateOrder order, Vector3dc from, Vector3dc to, double share, Vector3d near) {
        difference(order, from, to);
        order.toAnglesNear(first.mul(power(share)), near, near);
    }

    /** Adds a share of a turn, in the space that the base rotation leads to. */
    public void add(RotateOrder order, Vector3dc base, Vector3dc added, double share, Vector3d near) {
        order.toQuaternion(base, first);
        order.toQuaternion(added, second);
        order.toAnglesNear(first.mul(power(share)), near, near);
    }

    /** The turn of which {@link #add} must add a share to get from the base to the sum. */
    public void subtract(RotateOrder order, Vector3dc base, Vector3dc sum, double share, Vector3d near) {
        difference(order, base, sum);
        order.toAnglesNear(power(1 / share), near, near);
    }

    private void difference(RotateOrder order, Vector3dc from, Vector3dc to) {
        order.toQuaternion(to, second).premul(order.toQuaternion(from, first).conjugate(inverse));
    }

    private Quaterniond power(double exponent) {
        Rotations.toVector(second, turn);
        return Rotations.about(turn, exponent * turn.length(), second);
    }
}
