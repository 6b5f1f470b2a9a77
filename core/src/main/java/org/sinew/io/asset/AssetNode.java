package org.sinew.io.asset;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Quaterniond;
import org.joml.Quaterniondc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.sinew.base.Memory;
import org.sinew.base.SinewException;
import org.sinew.graph.Attribute;
import org.sinew.graph.Node;
import org.sinew.graph.Plug;
import org.sinew.math.Decomposition;
import org.sinew.math.RotateOrder;
import org.sinew.rigging.body.Role;
import org.sinew.scene.Joint;
import org.sinew.scene.SourceName;
import org.sinew.scene.Transform;

/** A transform or a joint, at rest. Its fields mean what the attributes of the same names do. */
public final class AssetNode {
    public final String name;
    public final @Nullable AssetNode parent;
    public final boolean joint;

    public final Vector3d translate = new Vector3d();
    public final Vector3d rotate = new Vector3d();
    public final Vector3d scale = new Vector3d(1);
    public final Vector3d shear = new Vector3d();
    public final Vector3d rotateAxis = new Vector3d();
    public final Matrix4d offsetParentMatrix = new Matrix4d();
    public RotateOrder rotateOrder = RotateOrder.XYZ;
    public boolean visible = true;

    /** For a joint only. */
    public final Vector3d jointOrient = new Vector3d();

    public boolean segmentScaleCompensate;

    /** The part of a humanoid that the file says this joint is. */
    public @Nullable Role role;

    /** Its matrix at binding, in any space that all joints share, for a file that has no mesh to bind. */
    public @Nullable Matrix4dc bindMatrix;

    /** For a transform only, by attribute. */
    public final Map<Attribute, Vector3d> pivots = new LinkedHashMap<>();

    public @Nullable AssetMesh mesh;
    public @Nullable AssetSkin skin;

    /** One for each of the mesh's morphs. */
    public double[] morphWeights = {};

    public @Nullable AssetCamera camera;

    private final int depth;

    public AssetNode(String name, @Nullable AssetNode parent, boolean joint) {
        Memory.requireRoom(0, "so many nodes");
        this.name = name;
        this.parent = parent;
        this.joint = joint;
        depth = parent == null ? 1 : parent.depth + 1;
        if (depth > Asset.MAX_DEPTH) {
            throw SinewException.invalid("\"" + name + "\" is nested more than " + Asset.MAX_DEPTH + " deep.");
        }
    }

    /** A scene's node with the values that it has while no clip moves it. */
    static AssetNode atRest(Node node, @Nullable AssetNode parent) {
        AssetNode rest = new AssetNode(SourceName.of(node), parent, node.isA(Joint.TYPE));
        if (node.isA(Transform.TYPE)) {
            Stream.of(AssetClip.Channel.TRANSLATE, AssetClip.Channel.ROTATE, AssetClip.Channel.SCALE)
                    .forEach(channel -> {
                        for (int axis = 0; axis < 3; axis++) {
                            Plug plug = node.plug(AssetImporter.attributeOf(channel))
                                    .child(axis);
                            rest.channel(channel)
                                    .setComponent(
                                            axis,
                                            plug.stored() instanceof Double stored
                                                    ? stored
                                                    : plug.attribute().defaultNumber());
                        }
                    });
            node.plug(Transform.ROTATE_AXIS).asVector(rest.rotateAxis);
            rest.rotateOrder = RotateOrder.of(node.plug(Transform.ROTATE_ORDER).asInt());
            rest.offsetParentMatrix.set(
                    node.plug(Transform.OFFSET_PARENT_MATRIX).asMatrix());
        }
        if (rest.joint) {
            node.plug(Joint.JOINT_ORIENT).asVector(rest.jointOrient);
        }
        return rest;
    }

    /** The rest value of one of the four channels that have three axes. */
    public Vector3d channel(AssetClip.Channel channel) {
        return switch (channel) {
            case TRANSLATE -> translate;
            case ROTATE -> rotate;
            case SCALE -> scale;
            case SHEAR -> shear;
            case VISIBILITY, MORPH -> throw new IllegalArgumentException(channel + " has no axes");
        };
    }

    /** From the space that {@link #translate} is in to the world, at rest, without regard to pivots, shear or compensation. */
    Matrix4d parentMatrix() {
        Matrix4d matrix = new Matrix4d(offsetParentMatrix);
        for (AssetNode above = parent; above != null; above = above.parent) {
            matrix.mulLocal(new Matrix4d()
                            .translationRotateScale(above.translate, above.orientation(above.rotate), above.scale))
                    .mulLocal(above.offsetParentMatrix);
        }
        return matrix;
    }

    /** The rotation in the parent's space that these angles give: between the rotate axis and the joint orient. */
    public Quaterniond orientation(Vector3dc angles) {
        return RotateOrder.XYZ
                .toQuaternion(jointOrient, new Quaterniond())
                .mul(rotateOrder.toQuaternion(angles, new Quaterniond()))
                .mul(RotateOrder.XYZ.toQuaternion(rotateAxis, new Quaterniond()));
    }

    /** The part of a rotation in the parent's space that is left for the rotate channels. */
    public Quaterniond rotatePart(Quaterniondc orientation) {
        return RotateOrder.XYZ
                .toQuaternion(jointOrient, new Quaterniond())
                .conjugate()
                .mul(orientation)
                .mul(RotateOrder.XYZ.toQuaternion(rotateAxis, new Quaterniond()).conjugate());
    }

    /** Sets the channels to a local matrix; the node must have no pivots. */
    public void place(Decomposition local) {
        translate.set(local.translation);
        scale.set(local.scale);
        shear.set(local.shear);
        rotateOrder.toAngles(rotatePart(local.rotation), rotate);
    }

    @Override
    public String toString() {
        return name;
    }
}
