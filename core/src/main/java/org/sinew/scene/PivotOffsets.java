package org.sinew.scene;

import org.sinew.graph.DataBlock;
import org.sinew.math.RotateOrder;

/** Looks at the attributes that shape a local matrix and are seldom animated, so that a frame need not. */
final class PivotOffsets {
    private PivotOffsets() {}

    static Runnable bind(DataBlock data) {
        TransformComponent channels = TransformComponent.of(data.node());
        JointComponent joint = JointComponent.find(data.node());
        if (joint == null) {
            return () -> channels.plain = isPlain(channels)
                    && isAll(0, channels.rotatePivot)
                    && isAll(0, channels.rotatePivotTranslate)
                    && isAll(0, channels.scalePivot)
                    && isAll(0, channels.scalePivotTranslate);
        }
        return () -> {
            double[] angles = joint.jointOrient;
            channels.plain =
                    isPlain(channels) && (joint.segmentScaleCompensate[0] == 0 || isAll(1, joint.inverseScale));
            RotateOrder.XYZ.toQuaternion(angles[0], angles[1], angles[2], channels.orient);
        };
    }

    private static boolean isPlain(TransformComponent channels) {
        return isAll(0, channels.shear) && isAll(0, channels.rotateAxis) && !channels.hasLimits();
    }

    private static boolean isAll(double value, double[] vector) {
        return vector[0] == value && vector[1] == value && vector[2] == value;
    }
}
