package org.sinew.command.transform;

import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Quaterniond;
import org.joml.Quaterniondc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.sinew.graph.Attribute;
import org.sinew.graph.Node;
import org.sinew.manip.EulerPath;
import org.sinew.manip.MotionAxes;
import org.sinew.math.Decomposition;
import org.sinew.math.RotateOrder;
import org.sinew.math.Rotations;
import org.sinew.scene.ChannelLimits;
import org.sinew.scene.Placement;
import org.sinew.scene.Transform;

/** Changes the channels of one transform within their limits, and leaves those alone that are locked or driven. */
final class Mover {
    private final Node node;
    private final Placement placement;

    Mover(Node node) {
        this.node = node;
        placement = Placement.of(node);
    }

    Vector3d get(Attribute channel) {
        return node.plug(channel).asVector(new Vector3d());
    }

    void set(Attribute channel, Vector3dc value) {
        ChannelLimits limits = Transform.limitsOf(channel);
        Vector3d allowed = new Vector3d(value);
        for (int axis = 0; limits != null && axis < 3; axis++) {
            allowed.setComponent(axis, limits.clamp(node, axis, value.get(axis)));
        }
        placement.setWhereFree(channel, allowed);
    }

    /**
     * Moves by an offset.
     *
     * @param worldDistance whether the offset's length is meant in the world, whatever the scale of its space
     */
    void shift(Vector3dc offset, Space space, boolean worldDistance) {
        if (space == Space.PARENT && !worldDistance) {
            set(Transform.TRANSLATE, get(Transform.TRANSLATE).add(offset));
            return;
        }
        Matrix4d frame =
                switch (space) {
                    case WORLD -> new Matrix4d();
                    case PARENT -> placement.parentMatrix();
                    case OBJECT -> placement.worldMatrix();
                };
        shiftInWorld(
                worldDistance
                        ? MotionAxes.along(frame).transform(offset, new Vector3d())
                        : frame.transformDirection(offset, new Vector3d()));
    }

    void shiftInWorld(Vector3dc offset) {
        Matrix4d toParent = Decomposition.invert(placement.parentMatrix(), new Matrix4d());
        set(
                Transform.TRANSLATE,
                toParent.transformDirection(offset, new Vector3d()).add(get(Transform.TRANSLATE)));
    }

    /** Turns on by Euler angles that are about the axes of a space. */
    void turn(Vector3dc angles, RotateOrder order, Space space) {
        Vector3d start = get(Transform.ROTATE);
        Quaterniond before = placement.rotateOrder().toQuaternion(start, new Quaterniond());
        Matrix3d frame = MotionAxes.rotateSpace(node);
        Quaterniond axis = placement.rotateAxis();
        double length = Math.abs(angles.x()) + Math.abs(angles.y()) + Math.abs(angles.z());
        set(Transform.ROTATE, EulerPath.follow(placement.rotateOrder(), start, length, share -> {
            Quaterniond turn = order.toQuaternion(angles.mul(share, new Vector3d()), new Quaterniond());
            return space == Space.WORLD
                    ? MotionAxes.seenFrom(frame, turn).mul(before)
                    : new Quaterniond(before).mul(axis).mul(turn).mul(axis.conjugate(new Quaterniond()));
        }));
    }

    /** Takes angles in any order. Those in the node's own are kept to the digit. */
    void setAngles(Vector3dc angles, RotateOrder order) {
        RotateOrder own = placement.rotateOrder();
        set(
                Transform.ROTATE,
                order == own
                        ? angles
                        : own.toAnglesNear(order.toQuaternion(angles, new Quaterniond()), angles, new Vector3d()));
    }

    void setWorldAngles(Vector3dc angles, RotateOrder order) {
        setAngles(angles, order);
        Quaterniond wanted = order.toQuaternion(angles, new Quaterniond());
        if (!isSame(wanted, placement.worldRotation())) {
            setWorldRotation(wanted);
        }
    }

    void setWorldRotation(Quaterniondc rotation) {
        set(Transform.ROTATE, placement.rotateFor(rotation));
    }

    /** The Euler angles of the rotation in the world, in the node's own order. */
    Vector3d worldAngles() {
        Quaterniond world = placement.worldRotation();
        Vector3d own = get(Transform.ROTATE);
        boolean same = isSame(world, placement.rotateOrder().toQuaternion(own, new Quaterniond()));
        return same ? own : placement.rotateOrder().toAngles(world, new Vector3d());
    }

    void setLocalMatrix(Matrix4dc local) {
        Placement.Channels channels = placement.channelsFor(local);
        set(Transform.TRANSLATE, channels.translate());
        set(Transform.ROTATE, channels.rotate());
        set(Transform.SCALE, channels.scale());
        set(Transform.SHEAR, channels.shear());
    }

    void setWorldMatrix(Matrix4dc world) {
        setLocalMatrix(
                Decomposition.invert(placement.parentMatrix(), new Matrix4d()).mul(world));
    }

    /** The scale in the world. */
    Vector3d worldScale() {
        Vector3d size = new Decomposition().set(placement.worldMatrix()).scale;
        Vector3d own = get(Transform.SCALE);
        boolean ownMirror = (own.x * own.y * own.z < 0) == (size.z < 0);
        return ownMirror
                ? size.set(Math.copySign(size.x, own.x), Math.copySign(size.y, own.y), Math.copySign(size.z, own.z))
                : size;
    }

    void setWorldScale(Vector3dc wanted) {
        Vector3d scale = get(Transform.SCALE);
        Vector3d now = worldScale();
        for (int axis = 0; axis < 3; axis++) {
            double inherited = now.get(axis) == 0 ? 1 : now.get(axis) / scale.get(axis);
            scale.setComponent(axis, wanted.get(axis) / inherited);
        }
        set(Transform.SCALE, scale);
    }

    private static boolean isSame(Quaterniondc a, Quaterniondc b) {
        return Rotations.toVector(a.conjugate(new Quaterniond()).mul(b), new Vector3d())
                        .length()
                < 1e-12;
    }
}
