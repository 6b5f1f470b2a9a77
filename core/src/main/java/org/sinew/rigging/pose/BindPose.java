package org.sinew.rigging.pose;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.sinew.graph.Attribute;
import org.sinew.graph.Connection;
import org.sinew.graph.Node;
import org.sinew.graph.Plug;
import org.sinew.ik.IkHandle;
import org.sinew.ik.IkHandleFunctions;
import org.sinew.math.Decomposition;
import org.sinew.nodes.geometry.ControlPointShapes;
import org.sinew.rigging.control.ControlRig;
import org.sinew.scene.DagNode;
import org.sinew.scene.DagPath;
import org.sinew.scene.Hierarchy;
import org.sinew.scene.Joint;
import org.sinew.scene.Placement;
import org.sinew.scene.Scene;
import org.sinew.scene.Transform;

/** The pose that a character was built in: joints as they were bound, and controls at their defaults. */
public final class BindPose {
    private BindPose() {}

    /** What users pose: a transform that has a curve to pick it by, an IK handle, or a joint that nothing else turns. */
    public static boolean isPosable(Node node) {
        if (node.isA(Joint.TYPE)) {
            return node.plug(Transform.ROTATE).children().stream()
                    .anyMatch(plug -> plug.isSettable() && plug.asDouble() == plug.underlyingValue());
        }
        return isControl(node)
                || (node.isA(IkHandle.TYPE) && node.plug(DagNode.VISIBILITY).asBoolean());
    }

    /** The posable nodes of the characters that some nodes belong to, parents first; all of the scene's for none. */
    public static List<Node> character(Scene scene, List<Node> members) {
        Set<Node> tops = new HashSet<>();
        Deque<Node> pending =
                new ArrayDeque<>(members.isEmpty() ? scene.hierarchy().roots() : members);
        while (!pending.isEmpty()) {
            Node top = DagPath.of(pending.pop()).nodes().get(0);
            if (tops.add(top)) {
                for (Node node : Hierarchy.subtree(top)) {
                    Stream.concat(
                                    node.incoming().stream().map(Connection::source),
                                    node.outgoing().stream().map(Connection::destination))
                            .map(Plug::node)
                            .filter(other -> other.isA(DagNode.TYPE))
                            .forEach(pending::push);
                }
            }
        }
        return scene.hierarchy().roots().stream()
                .filter(tops::contains)
                .flatMap(top -> Hierarchy.subtree(top).stream())
                .filter(BindPose::isPosable)
                .toList();
    }

    /** Puts nodes back, as far as their channels are free. A handle goes to where its chain then ends. */
    public static void restore(Scene scene, List<Node> nodes) {
        nodes.stream().filter(BindPose::isControl).forEach(BindPose::restoreControl);
        nodes.stream().filter(node -> node.isA(Joint.TYPE)).forEach(BindPose::restoreJoint);
        nodes.stream()
                .filter(node -> node.isA(IkHandle.TYPE))
                .map(node -> IkHandleFunctions.of(scene, node))
                .forEach(handle -> {
                    Plug blend = handle.node().plug(IkHandle.IK_BLEND);
                    if (blend.isSettable()
                            && blend.asDouble() > 0
                            && !handle.joints().isEmpty()) {
                        blend.set(0);
                        handle.joints().forEach(BindPose::restoreJoint);
                        LimbSwitch.toIk(scene, List.of(handle.node()));
                    }
                });
    }

    public static boolean isControl(Node node) {
        return node.isA(Transform.TYPE)
                && !node.isA(Joint.TYPE)
                && Hierarchy.shapesOf(node).stream().anyMatch(shape -> shape.isA(ControlPointShapes.CURVE.type()));
    }

    private static void restoreControl(Node control) {
        for (Attribute channel : List.of(Transform.TRANSLATE, Transform.ROTATE, Transform.SCALE)) {
            Placement.of(control)
                    .setWhereFree(channel, new Vector3d(channel.child(0).defaultNumber()));
        }
        ControlRig.posingChannels(control).stream()
                .filter(plug ->
                        plug.isSettable() && plug.asDouble() != plug.attribute().defaultNumber())
                .forEach(plug -> plug.set(plug.attribute().defaultNumber()));
    }

    private static void restoreJoint(Node joint) {
        Placement placement = Placement.of(joint);
        if (!(joint.plug(Joint.BIND_POSE).stored() instanceof Matrix4dc bound)) {
            placement.setWhereFree(Transform.ROTATE, new Vector3d());
            return;
        }
        Node parent = Hierarchy.parentOf(joint);
        Matrix4d above = parent != null
                        && parent.isA(Joint.TYPE)
                        && parent.plug(Joint.BIND_POSE).stored() instanceof Matrix4dc parentBound
                ? parentBound.mul(joint.plug(Transform.OFFSET_PARENT_MATRIX).asMatrix(), new Matrix4d())
                : placement.parentMatrix();
        placement.setLocalMatrix(Decomposition.invert(above, above).mul(bound));
    }
}
