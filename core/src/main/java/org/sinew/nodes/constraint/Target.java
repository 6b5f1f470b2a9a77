package org.sinew.nodes.constraint;

import static org.sinew.nodes.constraint.Constraint.TARGET_INVERSE_SCALE;
import static org.sinew.nodes.constraint.Constraint.TARGET_JOINT_ORIENT;
import static org.sinew.nodes.constraint.Constraint.TARGET_OFFSET_ROTATE;
import static org.sinew.nodes.constraint.Constraint.TARGET_OFFSET_TRANSLATE;
import static org.sinew.nodes.constraint.Constraint.TARGET_PARENT_MATRIX;
import static org.sinew.nodes.constraint.Constraint.TARGET_PIVOT;
import static org.sinew.nodes.constraint.Constraint.TARGET_PIVOT_TRANSLATE;
import static org.sinew.nodes.constraint.Constraint.TARGET_ROTATE;
import static org.sinew.nodes.constraint.Constraint.TARGET_ROTATE_ORDER;
import static org.sinew.nodes.constraint.Constraint.TARGET_SCALE;
import static org.sinew.nodes.constraint.Constraint.TARGET_SCALE_COMPENSATE;
import static org.sinew.nodes.constraint.Constraint.TARGET_TRANSLATE;
import static org.sinew.nodes.constraint.Constraint.TARGET_WEIGHT;

import java.util.function.Function;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.sinew.graph.DataBlock;
import org.sinew.graph.Input;
import org.sinew.graph.Plug;
import org.sinew.math.Decomposition;
import org.sinew.math.RotateOrder;
import org.sinew.scene.Joint;

/** One element of a constraint's targets, put back together from its channels. Results last until the next call. */
final class Target {
    private final Matrix4dc parentMatrix;
    private final Input weight;
    private final Input translate;
    private final Input pivot;
    private final Input pivotTranslate;
    private final Input rotate;
    private final Input rotateOrder;
    private final Input jointOrient;
    private final Input scale;
    private final Input inverseScale;
    private final Input compensates;
    private final Input offsetTranslate;
    private final Input offsetRotate;

    private final Vector3d point = new Vector3d();
    private final Vector3d vector = new Vector3d();
    private final Quaterniond rotation = new Quaterniond();
    private final Quaterniond factor = new Quaterniond();
    private final Matrix4d matrix = new Matrix4d();
    private final Decomposition parts = new Decomposition();

    Target(DataBlock data, Plug element) {
        this(element, data::input, data::matrixInput);
    }

    /** The target as it is now, outside a compute. */
    Target(Plug element) {
        this(element, Input::new, Plug::asMatrix);
    }

    private Target(Plug element, Function<Plug, Input> input, Function<Plug, Matrix4dc> matrixInput) {
        parentMatrix = matrixInput.apply(element.child(TARGET_PARENT_MATRIX));
        weight = input.apply(element.child(TARGET_WEIGHT));
        translate = input.apply(element.child(TARGET_TRANSLATE));
        pivot = input.apply(element.child(TARGET_PIVOT));
        pivotTranslate = input.apply(element.child(TARGET_PIVOT_TRANSLATE));
        rotate = input.apply(element.child(TARGET_ROTATE));
        rotateOrder = input.apply(element.child(TARGET_ROTATE_ORDER));
        jointOrient = input.apply(element.child(TARGET_JOINT_ORIENT));
        scale = input.apply(element.child(TARGET_SCALE));
        inverseScale = input.apply(element.child(TARGET_INVERSE_SCALE));
        compensates = input.apply(element.child(TARGET_SCALE_COMPENSATE));
        offsetTranslate = input.apply(element.child(TARGET_OFFSET_TRANSLATE));
        offsetRotate = input.apply(element.child(TARGET_OFFSET_ROTATE));
    }

    /** The rotation of a matrix. Of a mirroring one, Maya's constraints take that with all three axes negated. */
    static Quaterniond rotationOf(Matrix4d matrix, Decomposition parts) {
        return parts.set(matrix.determinant3x3() < 0 ? matrix.scale(-1) : matrix).rotation;
    }

    double weight() {
        return Math.max(0, weight.number());
    }

    Vector3dc worldPivot() {
        return parentMatrix.transformPosition(localPivot(point));
    }

    /** The origin of this target's {@link #frame}, moved by its offset. */
    Vector3dc offsetPoint(Matrix4dc frame) {
        return frame.transformPosition(offsetTranslate.vector(vector), point);
    }

    /** The target's rotation in the world, as the orient constraint sees it: without the target's own scale. */
    Quaterniond worldRotation() {
        return rotationOf(matrix.set(parentMatrix), parts).mul(localRotation());
    }

    /** The rotation of that frame after the offset, whose angles are in the given order. Changes the frame. */
    Quaterniond offsetRotation(Matrix4d frame, RotateOrder order) {
        return rotationOf(frame, parts).mul(order.toQuaternion(offsetRotate.vector(vector), factor));
    }

    /** From the target's own space, with its pivot as the origin, to the world. */
    Matrix4d frame() {
        parentMatrix.translate(localPivot(point), matrix);
        if (compensates.number() != 0) {
            Vector3d parentScale = inverseScale.vector(vector);
            matrix.scale(
                    Joint.compensation(parentScale.x),
                    Joint.compensation(parentScale.y),
                    Joint.compensation(parentScale.z));
        }
        return matrix.rotate(localRotation()).scale(scale.vector(vector));
    }

    private Vector3d localPivot(Vector3d dest) {
        return dest.set(translate.vector(vector)).add(pivot.vector(vector)).add(pivotTranslate.vector(vector));
    }

    private Quaterniond localRotation() {
        RotateOrder.of((int) rotateOrder.number()).toQuaternion(rotate.vector(vector), rotation);
        return rotation.premul(RotateOrder.XYZ.toQuaternion(jointOrient.vector(vector), factor));
    }
}
