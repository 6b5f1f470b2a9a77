package org.sinew.scene;

import com.badlogic.ashley.core.Component;
import com.badlogic.ashley.core.ComponentMapper;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.sinew.base.SinewException;
import org.sinew.graph.Node;

/** The channels of a transform or joint, and the local matrix that they give. Plugs are views of these fields. */
public final class TransformComponent implements Component {
    private static final ComponentMapper<TransformComponent> MAPPER = ComponentMapper.getFor(TransformComponent.class);

    // Where each channel starts in the pose.
    static final int TRANSLATE = 0;
    static final int ROTATE = 3;
    static final int SCALE = 6;
    static final int ROTATE_ORDER = 9;
    static final int INHERITS_TRANSFORM = 10;
    static final int POSE_SIZE = 11;

    // Where a channel's minimum, maximum and their switches start in its part of the limits.
    static final int MIN = 0;
    static final int MAX = 3;
    static final int MIN_ENABLED = 6;
    static final int MAX_ENABLED = 9;

    /** All that a frame of animation usually reads, side by side in memory. */
    final double[] pose = new double[POSE_SIZE];

    final Matrix4d matrix = new Matrix4d();
    final Matrix4d offsetParentMatrix = new Matrix4d();
    final double[] shear = new double[3];
    final double[] rotateAxis = new double[3];
    final double[] rotatePivot = new double[3];
    final double[] rotatePivotTranslate = new double[3];
    final double[] scalePivot = new double[3];
    final double[] scalePivotTranslate = new double[3];
    final double[] limits = new double[36];

    /** Whether the pose and a joint's orient alone make the matrix. The {@link PivotOffsets} step keeps this up to date. */
    boolean plain;
    /** A joint's orient; also kept by that step. */
    final Quaterniond orient = new Quaterniond();

    public static @Nullable TransformComponent find(Node node) {
        return MAPPER.get(node.entity());
    }

    public static TransformComponent of(Node node) {
        TransformComponent component = find(node);
        if (component == null) {
            throw SinewException.invalid("\"" + node + "\" is not a transform.");
        }
        return component;
    }

    /** Where the limits of the channel that starts at a place in the pose start. */
    static int limitsOf(int channel) {
        return 4 * channel;
    }

    /** As last evaluated. */
    public Vector3d translate(Vector3d dest) {
        return dest.set(pose[TRANSLATE], pose[TRANSLATE + 1], pose[TRANSLATE + 2]);
    }

    /** For a step that has taken the rotate plugs over. */
    public void putRotate(Vector3dc angles) {
        pose[ROTATE] = angles.x();
        pose[ROTATE + 1] = angles.y();
        pose[ROTATE + 2] = angles.z();
    }

    Matrix4d parentMatrix(Matrix4dc above, Matrix4d dest) {
        return pose[INHERITS_TRANSFORM] != 0 ? above.mul(offsetParentMatrix, dest) : dest.set(offsetParentMatrix);
    }

    /** Whether the parent matrix is just the parent's world matrix. */
    boolean followsParentDirectly() {
        return pose[INHERITS_TRANSFORM] != 0 && (offsetParentMatrix.properties() & Matrix4dc.PROPERTY_IDENTITY) != 0;
    }

    /** The parent matrix, which is computed into {@code scratch} only where it differs from the parent's. */
    Matrix4dc parentMatrixOrAbove(Matrix4dc above, Matrix4d scratch) {
        return followsParentDirectly() ? above : parentMatrix(above, scratch);
    }

    /** A channel's value within the limits that are switched on. */
    double limited(int channel, int axis, double unlimited) {
        int at = limitsOf(channel) + axis;
        double value = limits[at + MAX_ENABLED] != 0 ? Math.min(unlimited, limits[at + MAX]) : unlimited;
        return limits[at + MIN_ENABLED] != 0 ? Math.max(value, limits[at + MIN]) : value;
    }

    boolean hasLimits() {
        for (int channel = TRANSLATE; channel <= SCALE; channel += 3) {
            for (int at = MIN_ENABLED; at < MAX_ENABLED + 3; at++) {
                if (limits[limitsOf(channel) + at] != 0) {
                    return true;
                }
            }
        }
        return false;
    }
}
