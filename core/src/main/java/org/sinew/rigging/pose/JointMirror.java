package org.sinew.rigging.pose;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.sinew.graph.Node;
import org.sinew.math.Decomposition;
import org.sinew.math.RotateOrder;
import org.sinew.scene.Hierarchy;
import org.sinew.scene.Joint;
import org.sinew.scene.Placement;
import org.sinew.scene.Scene;
import org.sinew.scene.Transform;

/** Copies a limb to the other side. */
public final class JointMirror {
    private JointMirror() {}

    /**
     * Copies a joint and those below it across the plane through the origin at a right angle to an axis.
     *
     * @param behaviour whether equal angles are to give mirrored poses; otherwise the copies keep their axes
     */
    public static List<Node> mirror(Scene scene, Node top, int axis, boolean behaviour, UnaryOperator<String> naming) {
        Matrix4d mirror = new Matrix4d().scale(new Vector3d(1).setComponent(axis, -1));
        Map<Node, Node> copies = new LinkedHashMap<>();
        for (Node joint : Hierarchy.subtree(top)) {
            Node parent = joint == top ? Hierarchy.parentOf(top) : copies.get(Hierarchy.parentOf(joint));
            if (!joint.isA(Joint.TYPE) || (joint != top && parent == null)) {
                continue;
            }
            Node copy = scene.create(Joint.TYPE, naming.apply(joint.name()), parent);
            Joint.followParentScale(copy);
            Stream.of(
                            List.of(
                                    Transform.ROTATE,
                                    Transform.ROTATE_ORDER,
                                    Joint.PREFERRED_ANGLE,
                                    Joint.RADIUS,
                                    Joint.SEGMENT_SCALE_COMPENSATE),
                            Joint.DEGREES_OF_FREEDOM,
                            Transform.ROTATE_LIMITS.all())
                    .flatMap(List::stream)
                    .flatMap(attribute -> joint.plug(attribute).leaves().stream())
                    .forEach(plug -> copy.plug(plug.attribute()).store(plug.stored()));
            Matrix4d world = Placement.of(joint).worldMatrix();
            place(
                    copy,
                    behaviour
                            ? world.mulLocal(mirror).scale(-1)
                            : world.setTranslation(
                                    mirror.transformPosition(Placement.of(joint).worldPosition())));
            copies.put(joint, copy);
        }
        return List.copyOf(copies.values());
    }

    /** Puts a node somewhere; a joint by its orient, so that its {@code rotate} stays as it is. */
    private static void place(Node node, Matrix4dc world) {
        Placement placement = Placement.of(node);
        if (node.isA(Joint.TYPE)) {
            Matrix4d local = Decomposition.invert(placement.parentMatrix(), new Matrix4d())
                    .mul(world);
            Quaterniond wanted = placement
                    .rotateOrder()
                    .toQuaternion(placement.channelsFor(local).rotate(), new Quaterniond());
            Quaterniond present = placement
                    .rotateOrder()
                    .toQuaternion(node.plug(Transform.ROTATE).asVector(new Vector3d()), new Quaterniond());
            node.plug(Joint.JOINT_ORIENT)
                    .set(RotateOrder.XYZ.toAngles(
                            placement.jointOrient().mul(wanted).mul(present.conjugate()), new Vector3d()));
        }
        placement.setWorldMatrix(world);
    }
}
