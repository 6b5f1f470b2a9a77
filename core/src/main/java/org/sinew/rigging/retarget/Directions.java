package org.sinew.rigging.retarget;

import org.joml.Quaterniond;
import org.joml.Quaterniondc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.sinew.math.Rotations;

/** Sums on directions that retargeting needs in several places. */
final class Directions {
    private Directions() {}

    static Vector3d left() {
        return new Vector3d(1, 0, 0);
    }

    static Vector3d up() {
        return new Vector3d(0, 1, 0);
    }

    static Vector3d forward() {
        return new Vector3d(0, 0, 1);
    }

    /** The axis that a direction is within some degrees of, or else the direction, of unit length. */
    static Vector3d snapped(Vector3dc direction, double degrees) {
        int axis = direction.maxComponent();
        Vector3d along = new Vector3d().setComponent(axis, direction.get(axis) < 0 ? -1 : 1);
        return degreesBetween(direction, along) <= degrees ? along : direction.normalize(new Vector3d());
    }

    /** Zero if either has no length. */
    static double degreesBetween(Vector3dc one, Vector3dc other) {
        return Math.toDegrees(Math.atan2(one.cross(other, new Vector3d()).length(), one.dot(other)));
    }

    static Quaterniond between(Vector3dc from, Vector3dc to) {
        return Rotations.between(from, to, new Quaterniond());
    }

    /** The turn that lays one direction exactly on another, and a second as near to its own as it can. */
    static Quaterniond matching(Vector3dc from, Vector3dc to, Vector3dc secondFrom, Vector3dc secondTo) {
        Quaterniond turn = between(from, to);
        return to.lengthSquared() == 0
                ? turn
                : turn.premul(Rotations.spin(
                        to.normalize(new Vector3d()),
                        secondFrom.rotate(turn, new Vector3d()),
                        secondTo,
                        new Quaterniond()));
    }

    /** What is left of a vector at a right angle to a unit axis. */
    static Vector3d across(Vector3dc vector, Vector3dc axis) {
        return vector.fma(-vector.dot(axis), axis, new Vector3d());
    }

    static Quaterniond inverse(Quaterniondc turn) {
        return turn.conjugate(new Quaterniond());
    }
}
