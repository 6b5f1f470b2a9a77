package org.sinew.manip;

import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Quaterniond;
import org.joml.Quaterniondc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.sinew.graph.Node;
import org.sinew.math.Decomposition;
import org.sinew.math.RotateOrder;
import org.sinew.scene.Joint;
import org.sinew.scene.Placement;
import org.sinew.scene.Transform;

/**
 * The axes in the world along which a transform moves and about which it turns, as the columns of a matrix. They have
 * length 1, and are left-handed under a mirror.
 */
public final class MotionAxes {
    private MotionAxes() {}

    /** The axes of a matrix, which a shear or an unevenly scaled parent may skew. */
    public static Matrix3d along(Matrix4dc matrix) {
        Matrix3d axes = matrix.get3x3(new Matrix3d());
        Vector3d column = new Vector3d();
        for (int axis = 0; axis < 3; axis++) {
            axes.setColumn(axis, axes.getColumn(axis, column).normalize());
        }
        return axes.isFinite() && Math.abs(axes.determinant()) > 1e-9 ? axes : squared(matrix);
    }

    /** The space in which {@code rotate} acts: the parent's, and then a joint's orient. */
    public static Matrix3d rotateSpace(Node node) {
        Placement placement = Placement.of(node);
        Matrix4d parent = placement.parentMatrix();
        if (node.isA(Joint.TYPE) && node.plug(Joint.SEGMENT_SCALE_COMPENSATE).asBoolean()) {
            Vector3d scale = node.plug(Joint.INVERSE_SCALE).asVector(new Vector3d());
            if (scale.x * scale.y * scale.z != 0) {
                parent.scale(1 / scale.x, 1 / scale.y, 1 / scale.z);
            }
        }
        return squared(parent).rotate(placement.jointOrient());
    }

    /** The node's own axes, at right angles whatever its parent's scale. */
    public static Matrix3d object(Node node) {
        Placement placement = Placement.of(node);
        Vector3d angles = node.plug(Transform.ROTATE).asVector(new Vector3d());
        return rotateSpace(node)
                .rotate(placement.rotateOrder().toQuaternion(angles, new Quaterniond()))
                .rotate(placement.rotateAxis());
    }

    /** The axis about which each Euler angle turns, for angles that act in {@code space}. */
    public static Matrix3d gimbal(Matrix3dc space, RotateOrder order, Vector3dc angles) {
        Matrix3d axes = new Matrix3d();
        Vector3d outer = new Vector3d();
        for (int position = 2; position >= 0; position--) {
            int axis = order.axis(position);
            Vector3d direction =
                    new Vector3d().setComponent(axis, 1).rotate(order.toQuaternion(outer, new Quaterniond()));
            axes.setColumn(axis, space.transform(direction));
            outer.setComponent(axis, angles.get(axis));
        }
        return axes;
    }

    /** A turn in the world as it looks from within a right-angled frame. */
    public static Quaterniond seenFrom(Matrix3dc frame, Quaterniondc turn) {
        Vector3d axis = frame.transformTranspose(new Vector3d(turn.x(), turn.y(), turn.z()))
                .mul(Math.signum(frame.determinant()));
        return new Quaterniond(axis.x, axis.y, axis.z, turn.w());
    }

    /** The axes of a matrix without its scale and shear. */
    public static Matrix3d squared(Matrix4dc matrix) {
        Decomposition parts = new Decomposition().set(matrix);
        return new Matrix3d().rotation(parts.rotation).scale(1, 1, parts.scale.z < 0 ? -1 : 1);
    }
}
