package org.sinew.rigging.control;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.sinew.graph.Attribute;
import org.sinew.graph.Node;
import org.sinew.scene.DynamicPlugs;
import org.sinew.scene.Hierarchy;
import org.sinew.scene.Placement;
import org.sinew.scene.Transform;

/** The function set of a control that poses one joint. That of a topmost joint places it in the world. */
record FkControl(Node node, Node joint) {
    /** Where what a control carries is at rest, in the control's own space. */
    private static final String CARRIED = "sinewCarried";

    static Optional<FkControl> of(Node joint) {
        return RigLinks.JOINT.holdersOf(joint).stream().findFirst().map(control -> new FkControl(control, joint));
    }

    static void noteCarried(Node control, Matrix4dc world) {
        DynamicPlugs.require(control, CARRIED, Attribute::matrix)
                .store(Placement.of(control).worldMatrix().invert().mul(world));
    }

    static Matrix4dc carriedBy(Node control) {
        return control.plug(CARRIED).asMatrix();
    }

    /** A joint's frame as a parent constraint sees it. */
    static Matrix4d constrainedFrame(SkeletonPose pose, Node joint) {
        return new Matrix4d()
                .translation(pose.position(joint))
                .rotate(SkeletonPose.rotationOf(pose.state(joint).parent()))
                .rotate(Placement.of(joint).jointOrient())
                .rotate(pose.state(joint).rotation());
    }

    void show(SkeletonPose pose, ControlValues values) {
        SkeletonPose.State state = pose.state(joint);
        values.put(
                node.plug(Transform.SCALE),
                new Vector3d(state.scale()).div(RigNodes.factorAfter(node.plug(Transform.SCALE))));
        Optional<Node> product = RigLinks.TURNS.find(node);
        if (product.isEmpty()) {
            values.place(node, constrainedFrame(pose, joint).mul(carriedBy(node).invert(new Matrix4d())));
            return;
        }
        Optional<Node> offset = RigLinks.OFFSET.find(node);
        Matrix4d offsetMatrix = offset.filter(unused -> values.isLive())
                .map(group -> Placement.of(group).localMatrix())
                .orElseGet(Matrix4d::new);
        Node group = requireNonNull(Hierarchy.parentOf(offset.orElse(node)));
        values.put(
                node.plug(Transform.TRANSLATE),
                Placement.of(group)
                        .localMatrix()
                        .mul(offsetMatrix)
                        .invert()
                        .transformPosition(state.translate(), new Vector3d()));
        values.turn(
                node,
                SkeletonPose.rotationOf(offsetMatrix)
                        .conjugate()
                        .mul(new TurnDrive(product.get()).turnFor(state.rotation())));
    }
}
