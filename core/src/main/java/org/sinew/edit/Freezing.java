package org.sinew.edit;

import java.util.List;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.sinew.base.SinewException;
import org.sinew.graph.Attribute;
import org.sinew.graph.Node;
import org.sinew.graph.Plug;
import org.sinew.math.Decomposition;
import org.sinew.nodes.geometry.Geometry;
import org.sinew.nodes.geometry.Mesh;
import org.sinew.nodes.geometry.Shape;
import org.sinew.nodes.geometry.history.TransformGeometry;
import org.sinew.scene.Hierarchy;
import org.sinew.scene.Joint;
import org.sinew.scene.Locator;
import org.sinew.scene.Placement;
import org.sinew.scene.Scene;
import org.sinew.scene.Transform;

/** Puts some channels of a transform or joint at rest, and moves what they did into its shapes and children. */
public record Freezing(Scene scene, boolean translate, boolean rotate, boolean scale, boolean jointOrient) {
    private static final Vector3dc ZERO = new Vector3d();

    public void reset(Node node) {
        boolean joint = node.isA(Joint.TYPE);
        if (translate && !joint) {
            rest(node, Transform.TRANSLATE, Transform.ROTATE_PIVOT_TRANSLATE, Transform.SCALE_PIVOT_TRANSLATE);
        }
        if (rotate) {
            rest(node, Transform.ROTATE);
        }
        if (rotate && (!joint || jointOrient)) {
            rest(node, Transform.ROTATE_AXIS);
        }
        if (scale) {
            rest(node, Transform.SCALE, Transform.SHEAR);
        }
        if (jointOrient && joint) {
            rest(node, Joint.JOINT_ORIENT);
        }
    }

    public void freeze(Node node) {
        Placement placement = Placement.of(node);
        Matrix4d before = placement.worldMatrix();
        JointOrientation.keepingChildren(node, () -> {
            if (node.isA(Joint.TYPE)) {
                freezeJoint(node);
            } else {
                freezeTransform(node);
            }
        });
        Matrix4d carried =
                Decomposition.invert(placement.worldMatrix(), new Matrix4d()).mul(before);
        if (!carried.equals(new Matrix4d(), 1e-12)) {
            List.copyOf(Hierarchy.shapesOf(node)).forEach(shape -> carry(shape, carried));
        }
    }

    private void freezeJoint(Node joint) {
        if (rotate) {
            Placement placement = Placement.of(joint);
            JointOrientation.setOrient(
                    joint,
                    placement
                            .jointOrient()
                            .mul(placement
                                    .rotateOrder()
                                    .toQuaternion(vector(joint, Transform.ROTATE), new Quaterniond())));
        }
        reset(joint);
    }

    /** The pivot stays where it is in the world. */
    private void freezeTransform(Node node) {
        Placement placement = Placement.of(node);
        Vector3d pivot = vector(node, Transform.TRANSLATE)
                .add(vector(node, Transform.ROTATE_PIVOT))
                .add(vector(node, Transform.ROTATE_PIVOT_TRANSLATE));
        reset(node);
        pivot.sub(vector(node, Transform.TRANSLATE));
        placement.setWhereFree(Transform.ROTATE_PIVOT, pivot);
        placement.setWhereFree(Transform.SCALE_PIVOT, pivot);
        placement.setWhereFree(Transform.ROTATE_PIVOT_TRANSLATE, ZERO);
        placement.setWhereFree(Transform.SCALE_PIVOT_TRANSLATE, ZERO);
    }

    private void carry(Node node, Matrix4dc matrix) {
        if (node.isA(Locator.TYPE)) {
            node.plug(Locator.LOCAL_POSITION).set(matrix.transformPosition(vector(node, Locator.LOCAL_POSITION)));
        } else if (Shape.is(node)
                && !Shape.of(node).isIntermediate()
                && Shape.of(node).geometry() != null) {
            carry(Shape.of(node), matrix);
        }
    }

    private void carry(Shape shape, Matrix4dc matrix) {
        Geometry present = shape.requireGeometry();
        Geometry moved = Geometry.copyOf(present, null).transform(matrix).finish();
        Plug history = shape.input().source();
        if (history != null && !shape.hasTweaks()) {
            Node step = scene.create(TransformGeometry.TYPE, null);
            step.plug(TransformGeometry.TRANSFORM).setData(matrix);
            scene.graph().unlink(shape.input());
            scene.graph().connect(history, step.plug(TransformGeometry.INPUT));
            scene.graph().connect(step.plug(TransformGeometry.OUTPUT), shape.input());
        } else if (history == null
                && !(shape.isMesh() && shape.node().plug(Mesh.NORMALS).asTable().rows() > 0)) {
            shape.store(moved);
        } else {
            // Stored normals turn with tweaks, and earlier tweaks act after the history.
            shape.offset(
                    IntStream.range(0, present.pointCount()).toArray(),
                    IntStream.range(0, moved.points().length)
                            .mapToDouble(i -> moved.points()[i] - present.points()[i])
                            .toArray());
        }
    }

    /** Fails for a channel that would have to change and is locked, keyed or driven. */
    private static void rest(Node node, Attribute... channels) {
        for (Attribute channel : channels) {
            for (Plug axis : node.plug(channel).children()) {
                if (axis.asDouble() != axis.attribute().defaultNumber()) {
                    if (axis.driver() != null) {
                        throw SinewException.failure("\"" + axis + "\" is keyed or driven, so it cannot be frozen.");
                    }
                    axis.set(axis.attribute().defaultNumber());
                }
            }
        }
    }

    private static Vector3d vector(Node node, Attribute attribute) {
        return node.plug(attribute).asVector(new Vector3d());
    }
}
