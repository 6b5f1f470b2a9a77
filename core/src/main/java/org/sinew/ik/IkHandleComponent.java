package org.sinew.ik;

import com.badlogic.ashley.core.Component;
import org.joml.Vector3d;

/** What every solve reads from a handle, side by side in memory. Plugs are views of these numbers. */
final class IkHandleComponent implements Component {
    static final int POLE_VECTOR = 0;
    static final int TWIST = 3;
    static final int BLEND = 4;
    static final int WEIGHT = 5;
    static final int POSITION_SHARE = 6;

    final double[] numbers = new double[7];

    Vector3d poleVector(Vector3d dest) {
        return dest.set(numbers[POLE_VECTOR], numbers[POLE_VECTOR + 1], numbers[POLE_VECTOR + 2]);
    }

    double twist() {
        return numbers[TWIST];
    }

    double blend() {
        return numbers[BLEND];
    }

    double weight() {
        return numbers[WEIGHT];
    }

    double positionShare() {
        return numbers[POSITION_SHARE];
    }
}
