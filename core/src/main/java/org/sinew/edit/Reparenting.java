package org.sinew.edit;

import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import org.sinew.graph.Node;
import org.sinew.math.Decomposition;
import org.sinew.math.RotateOrder;
import org.sinew.scene.Joint;
import org.sinew.scene.Placement;
import org.sinew.scene.Scene;
import org.sinew.scene.Transform;

/** Moves nodes in the hierarchy as a user expects: they stay where they are in the world. */
public final class Reparenting {
    private Reparenting() {}

    /** Puts a node under a parent, or at the top for null. A joint keeps its {@code rotate} and gets a new orient. */
    public static void keepingPlace(Scene scene, Node node, @Nullable Node parent) {
        if (!node.isA(Transform.TYPE)) {
            scene.reparent(node, parent);
            return;
        }
        Matrix4d world = Placement.of(node).worldMatrix();
        keepingValues(scene, node, parent);
        restore(node, world);
    }

    /** Puts a transform back where it was before something above it changed. */
    static void restore(Node node, Matrix4d world) {
        Placement placement = Placement.of(node);
        if (!placement.worldMatrix().equals(world, 1e-12)) {
            if (node.isA(Joint.TYPE)) {
                orient(node, world);
            }
            placement.setWorldMatrix(world);
        }
    }

    /** Puts a node under a parent with its channels as they are. */
    public static void keepingValues(Scene scene, Node node, @Nullable Node parent) {
        scene.reparent(node, parent);
        if (node.isA(Joint.TYPE)) {
            Joint.followParentScale(node);
        }
    }

    private static void orient(Node joint, Matrix4dc world) {
        Placement placement = Placement.of(joint);
        Matrix4d local =
                Decomposition.invert(placement.parentMatrix(), new Matrix4d()).mul(world);
        RotateOrder order = placement.rotateOrder();
        Quaterniond wanted = order.toQuaternion(placement.channelsFor(local).rotate(), new Quaterniond());
        Quaterniond present =
                order.toQuaternion(joint.plug(Transform.ROTATE).asVector(new Vector3d()), new Quaterniond());
        Quaterniond orient = placement.jointOrient().mul(wanted).mul(present.conjugate());
        JointOrientation.setOrient(joint, orient);
    }
}
