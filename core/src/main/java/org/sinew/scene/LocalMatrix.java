package org.sinew.scene;

import static org.sinew.scene.TransformComponent.ROTATE;
import static org.sinew.scene.TransformComponent.ROTATE_ORDER;
import static org.sinew.scene.TransformComponent.SCALE;
import static org.sinew.scene.TransformComponent.TRANSLATE;

import org.joml.Matrix4d;
import org.joml.Quaterniond;
import org.joml.Quaterniondc;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import org.sinew.graph.DataBlock;
import org.sinew.graph.Node;
import org.sinew.math.Decomposition;
import org.sinew.math.RotateOrder;

/**
 * Maya's two formulas for a local matrix, in its row-vector order:
 *
 * <pre>
 * transform  SP⁻¹ · S · SH · SP · ST · RP⁻¹ · RA · R · RP · RT · T
 * joint      S · SH · RA · R · JO · IS · T
 * </pre>
 */
final class LocalMatrix implements Runnable {
    private final TransformComponent channels;
    private final @Nullable JointComponent joint;
    private final double[] pose;
    private final Matrix4d result;
    private final Quaterniond rotation = new Quaterniond();
    /** Few nodes need this, and the others are closer together in memory without it. */
    private @Nullable Scratch scratch;

    private record Scratch(Quaterniond rotateAxis, Vector3d shear, Vector3d scale) {}

    /** Computes the node's own matrix from its own channels. */
    LocalMatrix(DataBlock data) {
        this(data.node(), TransformComponent.of(data.node()).pose, data.outputMatrix(DagNode.MATRIX));
    }

    LocalMatrix(Node node, double[] pose, Matrix4d result) {
        channels = TransformComponent.of(node);
        joint = JointComponent.find(node);
        this.pose = pose;
        this.result = result;
    }

    /** The rotation of the pose that starts at a place in an array. */
    static Quaterniond rotationOf(double[] poses, int at, Quaterniond dest) {
        return RotateOrder.of((int) poses[at + ROTATE_ORDER])
                .toQuaternion(poses[at + ROTATE], poses[at + ROTATE + 1], poses[at + ROTATE + 2], dest);
    }

    /** The matrix of a {@linkplain TransformComponent#plain plain} transform. Changes {@code rotation}. */
    static Matrix4d place(double[] poses, int at, Quaterniond rotation, Quaterniondc orient, Matrix4d dest) {
        rotation.premul(orient);
        return dest.translationRotateScale(
                poses[at + TRANSLATE],
                poses[at + TRANSLATE + 1],
                poses[at + TRANSLATE + 2],
                rotation.x,
                rotation.y,
                rotation.z,
                rotation.w,
                poses[at + SCALE],
                poses[at + SCALE + 1],
                poses[at + SCALE + 2]);
    }

    @Override
    public void run() {
        if (channels.plain) {
            place(pose, 0, rotationOf(pose, 0, rotation), channels.orient, result);
        } else {
            placeInFull();
        }
    }

    private void placeInFull() {
        if (scratch == null) {
            scratch = new Scratch(new Quaterniond(), new Vector3d(), new Vector3d());
        }
        double[] axis = channels.rotateAxis;
        RotateOrder.of((int) pose[ROTATE_ORDER])
                .toQuaternion(limited(ROTATE, 0), limited(ROTATE, 1), limited(ROTATE, 2), rotation)
                .premul(channels.orient);
        rotation.mul(RotateOrder.XYZ.toQuaternion(axis[0], axis[1], axis[2], scratch.rotateAxis));
        scratch.shear.set(channels.shear);
        scratch.scale.set(limited(SCALE, 0), limited(SCALE, 1), limited(SCALE, 2));
        if (joint == null) {
            placeTransform(result.rotation(rotation), scratch);
        } else {
            placeJoint(joint, result.rotation(rotation), scratch);
        }
    }

    private void placeTransform(Matrix4d matrix, Scratch parts) {
        double[] rp = channels.rotatePivot;
        double[] rt = channels.rotatePivotTranslate;
        double[] sp = channels.scalePivot;
        double[] st = channels.scalePivotTranslate;
        matrix.setTranslation(translate(0) + rt[0] + rp[0], translate(1) + rt[1] + rp[1], translate(2) + rt[2] + rp[2])
                .translate(sp[0] + st[0] - rp[0], sp[1] + st[1] - rp[1], sp[2] + st[2] - rp[2]);
        Decomposition.appendShearAndScale(matrix, parts.shear, parts.scale).translate(-sp[0], -sp[1], -sp[2]);
    }

    private void placeJoint(JointComponent joint, Matrix4d matrix, Scratch parts) {
        if (joint.segmentScaleCompensate[0] != 0) {
            double[] parentScale = joint.inverseScale;
            matrix.scaleLocal(
                    Joint.compensation(parentScale[0]),
                    Joint.compensation(parentScale[1]),
                    Joint.compensation(parentScale[2]));
        }
        Decomposition.appendShearAndScale(matrix, parts.shear, parts.scale)
                .setTranslation(translate(0), translate(1), translate(2));
    }

    private double translate(int axis) {
        return limited(TRANSLATE, axis);
    }

    private double limited(int channel, int axis) {
        return channels.limited(channel, axis, pose[channel + axis]);
    }
}
