package org.sinew.ik;

import java.util.List;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.sinew.graph.Footprint;
import org.sinew.graph.Fusible;
import org.sinew.scene.TransformComponent;

/**
 * A group of one rotate-plane handle. Its pose follows from its measurements and a few inputs alone, so another limb
 * that measures the same can work it out in its place, and to the same bits.
 *
 * @param alone the group's full solve
 * @param joints the channels of the skeleton's joints, in its order
 */
record LimbSolver(
        Runnable alone,
        Skeleton skeleton,
        IkGoal goal,
        PlanarSolve solver,
        Vector3dc pivot,
        Matrix4dc rootParent,
        Matrix4dc handleWorld,
        Matrix4dc handleParent,
        IkHandleComponent settings,
        TransformComponent[] joints)
        implements Fusible, Footprint.Owner {

    @Override
    public void run() {
        alone.run();
    }

    @Override
    public Fused fuse(List<Runnable> works) {
        return new LimbBank(works.stream().map(LimbSolver.class::cast).toArray(LimbSolver[]::new));
    }

    /** Equal for limbs that can stand in for each other. Null where limits or uneven scale call for more than one solve. */
    @Nullable
    List<Object> measurements() {
        if (!skeleton.isRigid() || skeleton.joints().stream().anyMatch(IkJoint::isLimited)) {
            return null;
        }
        return List.of(skeleton.measurements(), goal.effectorOffset, pivot, solver.hasTrueHinge());
    }

    /** Poses an equal limb, unless that has to be blended with its own rotations. Says whether it did. */
    boolean solveFor(LimbSolver other, Vector3d scratch) {
        if (!(other.settings.blend() >= 1)) {
            return false;
        }
        skeleton.place(other.rootParent, other.joints[0].translate(scratch));
        goal.aim(other.handleWorld.transformPosition(pivot, scratch), other.handleParent, other.settings);
        skeleton.returnToRest();
        skeleton.update();
        solver.run();
        for (int i = 0; i < joints.length; i++) {
            if (!goal.chain[i].rotation.isFinite()) {
                return false;
            }
            other.joints[i].putRotate(goal.chain[i].angles(scratch));
        }
        return true;
    }

    @Override
    public void addPartsTo(Footprint.Builder footprint) {
        footprint.add(goal, rootParent, handleWorld, handleParent, settings, settings.numbers, joints);
    }
}
