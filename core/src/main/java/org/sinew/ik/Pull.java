package org.sinew.ik;

import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.sinew.graph.DataBlock;
import org.sinew.graph.Node;
import org.sinew.scene.DagNode;
import org.sinew.scene.Transform;

/**
 * A handle's goal, with what feeds it.
 *
 * @param pivot the point of the handle that the effector goes to
 * @param wanted the target as the handle gives it, since a solve may aim the goal off
 */
record Pull(
        Chain chain,
        IkGoal goal,
        IkHandleComponent settings,
        Matrix4dc parentMatrix,
        Vector3dc pivot,
        Vector3d wanted) {
    /** Has a step depend on all that a solver may read from the handle. */
    static Pull bind(DataBlock data, Chain chain, IkGoal goal, Vector3dc pivot) {
        Node handle = chain.handle();
        goal.targetWorldMatrix =
                data.dependOn(handle.plug(DagNode.WORLD_MATRIX).element(0)).asMatrix();
        IkHandle.SOLVER_INPUTS.forEach(input -> data.dependOn(handle.plug(input)));
        data.dependOn(handle.plug(IkHandle.SPRING_ANGLE_BIAS));
        if (chain.solver().name().equals(IkNodes.SPLINE)) {
            IkHandle.SPLINE_INPUTS.forEach(input -> data.dependOn(handle.plug(input)));
        }
        Matrix4dc parentMatrix = data.dependOn(Transform.parentMatrixOf(handle)).asMatrix();
        return new Pull(
                chain,
                goal,
                handle.entity().getComponent(IkHandleComponent.class),
                parentMatrix,
                pivot,
                new Vector3d());
    }

    /** Whether the handle's blend is one, and stays so until it is edited. */
    boolean isAlwaysInFull() {
        return chain.handle().plug(IkHandle.IK_BLEND).driver() == null && settings.blend() >= 1;
    }

    void aim() {
        goal.aim(goal.targetWorldMatrix.transformPosition(pivot, wanted), parentMatrix, settings);
        wanted.set(goal.target);
    }
}
