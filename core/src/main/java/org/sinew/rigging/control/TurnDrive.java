package org.sinew.rigging.control;

import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Quaterniond;
import org.joml.Quaterniondc;
import org.jspecify.annotations.Nullable;
import org.sinew.graph.Node;
import org.sinew.graph.Plug;
import org.sinew.math.Decomposition;
import org.sinew.scene.DagNode;
import org.sinew.scene.Transform;

/**
 * A product of matrices that turns a joint from its rest by angles about a control's axes. It reads nothing of the
 * world, so it is exact under any scale, and closes no cycle with IK.
 */
record TurnDrive(Node product) {
    /**
     * @param axes the control's axes at rest, in the space that the joint's {@code rotate} acts in
     * @param offset a transform that turns the joint too, before the angles do
     */
    static TurnDrive create(
            RigNodes nodes, String name, Plug angles, Matrix4dc axes, Quaterniondc rest, @Nullable Node offset) {
        Node turn = nodes.utility("composeMatrix", name + "_turn");
        nodes.connect(angles, turn.plug("inputRotate"));
        if (angles.attribute() == Transform.ROTATE) {
            nodes.connect(angles.node().plug(Transform.ROTATE_ORDER), turn.plug("inputRotateOrder"));
        }
        List<Object> factors = new ArrayList<>(List.of(
                new Matrix4d(axes),
                turn.plug("outputMatrix"),
                axes.invert(new Matrix4d()).rotate(rest)));
        if (offset != null) {
            factors.add(1, offset.plug(DagNode.MATRIX));
        }
        return new TurnDrive(nodes.product(name, factors).node());
    }

    /** Axes in the world as they are in the space of a joint's {@code rotate}, where they may be mirrored. */
    static Matrix4d axesFor(SkeletonPose rest, Node joint, Quaterniondc worldAxes) {
        Matrix4d axes = Decomposition.invert(rest.base(joint), new Matrix4d()).rotate(worldAxes);
        return new Matrix4d().rotation(SkeletonPose.rotationOf(axes)).scale(axes.determinant3x3() < 0 ? -1 : 1);
    }

    Plug output() {
        return product.plug("matrixSum");
    }

    /** The turn about the control's axes that gives the joint a rotation, if the offset is at zero. */
    Quaterniond turnFor(Quaterniondc rotation) {
        List<Plug> factors = product.plug("matrixIn").elements();
        Matrix4d turn = factors.get(factors.size() - 1)
                .asMatrix()
                .invert(new Matrix4d())
                .rotate(rotation)
                .mul(factors.get(0).asMatrix().invert(new Matrix4d()));
        return SkeletonPose.rotationOf(turn);
    }
}
