package org.sinew.nodes.constraint;

import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.sinew.graph.DataBlock;
import org.sinew.graph.Input;
import org.sinew.math.Rotations;

/** Blends the rotations of weighted targets. */
final class RotationBlend {
    private static final int SHORTEST = 2;
    private static final int LONGEST = 3;

    private final Input interpolation;
    private final Quaterniond blended = new Quaterniond();
    private final Quaterniond factor = new Quaterniond();
    private final Vector3d axis = new Vector3d();
    private double weightSoFar;

    RotationBlend(DataBlock data) {
        interpolation = data.input(Constraint.INTERPOLATION);
    }

    void start() {
        weightSoFar = 0;
    }

    /** Changes {@code rotation}. */
    void add(Quaterniond rotation, double weight) {
        int kind = (int) interpolation.number();
        boolean stepwise = kind == SHORTEST || kind == LONGEST;
        if (weightSoFar == 0) {
            rotation.mul(stepwise ? 1 : weight, blended);
        } else {
            rotation.mul((blended.dot(rotation) < 0) == (kind == LONGEST) ? 1 : -1);
            if (stepwise) {
                arcTowards(rotation, weight / (weightSoFar + weight));
            } else {
                blended.add(rotation.mul(weight));
            }
        }
        weightSoFar += weight;
    }

    Quaterniond worldRotation() {
        return Rotations.normalize(blended);
    }

    /** Follows the arc as the signs give it, which may be the long way round. */
    private void arcTowards(Quaterniond rotation, double share) {
        Quaterniond difference = blended.conjugate(factor).mul(rotation);
        double angle = 2
                * Math.atan2(axis.set(difference.x, difference.y, difference.z).length(), difference.w);
        blended.mul(Rotations.about(axis, angle * share, factor));
    }
}
