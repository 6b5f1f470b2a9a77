package org.sinew.nodes.constraint;

import java.util.List;
import java.util.function.Consumer;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.sinew.graph.Attribute;
import org.sinew.graph.DataBlock;
import org.sinew.graph.Input;
import org.sinew.math.Decomposition;
import org.sinew.math.RotateOrder;

/** Turns a rotation into the constrained object's angles, and writes them. */
final class AngleWriter {
    static final List<Attribute> INPUTS = List.of(
            Constraint.PARENT_INVERSE_MATRIX,
            Constraint.ROTATE_ORDER,
            Constraint.JOINT_ORIENT,
            Constraint.LAST_ROTATE,
            Constraint.REST_ROTATE);

    private final Matrix4dc parentInverse;
    private final Input rotateOrder;
    private final Input jointOrient;
    private final Input lastRotate;
    private final Input restRotate;
    private final Consumer<Vector3dc> output;

    private final Quaterniond orient = new Quaterniond();
    private final Vector3d angles = new Vector3d();
    private final Matrix4d parent = new Matrix4d();
    private final Decomposition parts = new Decomposition();

    AngleWriter(DataBlock data) {
        parentInverse = data.matrixInput(data.plug(Constraint.PARENT_INVERSE_MATRIX));
        rotateOrder = data.input(Constraint.ROTATE_ORDER);
        jointOrient = data.input(Constraint.JOINT_ORIENT);
        lastRotate = data.input(Constraint.LAST_ROTATE);
        restRotate = data.input(Constraint.REST_ROTATE);
        output = data.vectorWriterOf(Constraint.OUT_ROTATE);
    }

    RotateOrder order() {
        return RotateOrder.of((int) rotateOrder.number());
    }

    /** Writes the angles that give the object this rotation in the world. Changes {@code world}. */
    void write(Quaterniond world) {
        Decomposition.invert(parentInverse, parent);
        writeLocal(world.premul(Target.rotationOf(parent, parts).conjugate()));
    }

    /** The same for a rotation in the object's parent space. */
    void writeLocal(Quaterniond local) {
        local.premul(
                RotateOrder.XYZ.toQuaternion(jointOrient.vector(angles), orient).conjugate());
        output.accept(order().toAnglesNear(local, lastRotate.vector(angles), angles));
    }

    void writeRest() {
        output.accept(restRotate.vector(angles));
    }
}
