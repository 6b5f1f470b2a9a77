package org.sinew.ik;

import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import org.sinew.math.Rotations;

/**
 * The recipe that the single-chain solvers share: bend the inner joints to the target's distance, swing the effector
 * onto the target, and spin the chain about that line. Where this breaks a limit, least squares repairs it.
 */
abstract class PlanarSolve implements Runnable {
    final IkGoal goal;
    final ChainBender bender;
    /** The unit direction from the start joint to the target. */
    final Vector3d line = new Vector3d();

    private final Vector3d localNormal = new Vector3d();
    private final Vector3d scratch = new Vector3d();
    private final Quaterniond turn = new Quaterniond();
    private final Quaterniond before = new Quaterniond();
    private final @Nullable EulerBend eulerBend;
    private @Nullable LeastSquares repair;

    /** With {@code trueHinge}, two bones bend strictly in their plane, and not as an {@link EulerBend}. */
    PlanarSolve(IkGoal goal, boolean trueHinge) {
        eulerBend = trueHinge || goal.chain.length < 2 ? null : new EulerBend(goal);
        this.goal = goal;
        bender = new ChainBender(goal);
    }

    /** The turn about {@link #line} that settles the chain's last freedom. */
    abstract Quaterniond spin(Quaterniond dest);

    void bend(double distance) {
        if (eulerBend != null) {
            eulerBend.approach(distance);
        }
        bender.bendTo(distance);
    }

    /** Where the chain's bend points, at a right angle to {@link #line}; defined for a straight chain too. */
    final Vector3d bendDirection(Vector3d dest) {
        return line.cross(goal.start().frame().transformUnit(localNormal, dest), dest);
    }

    @Override
    public final void run() {
        IkJoint start = goal.start();
        start.frame().transformInverseUnit(bender.planeNormal(localNormal));
        double distance = goal.target.sub(start.position(), line).length();
        bend(distance);
        Vector3d reach = reachDirection();
        if (distance > 0) {
            line.div(distance);
        } else {
            line.set(reach);
        }
        start.turn(Rotations.between(reach, line, turn));
        goal.updateFrom(1);
        start.turn(spin(turn));
        goal.updateFrom(1);
        if (!isWithinLimits()) {
            repairLimits();
        }
    }

    /** The direction of the effector; for a chain folded onto its start, the one in which it would open. */
    private Vector3d reachDirection() {
        IkJoint start = goal.start();
        if (goal.effector().sub(start.position(), scratch).lengthSquared()
                < 1e-24 * goal.bone(0).lengthSquared()) {
            start.frame().transformUnit(localNormal.cross(goal.bone(0), scratch));
        }
        return scratch.lengthSquared() > 0 ? scratch.normalize() : scratch.set(1, 0, 0);
    }

    private boolean isWithinLimits() {
        for (IkJoint joint : goal.chain) {
            if (!joint.isWithinLimits(scratch)) {
                return false;
            }
        }
        return true;
    }

    private void repairLimits() {
        if (repair == null) {
            repair = LeastSquares.ofPosition(goal);
        }
        repair.solveThoroughly();
        IkJoint start = goal.start();
        // The repair may have left the plane. Spin back, if the start joint is free to.
        before.set(start.rotation);
        Vector3d reach = reachDirection();
        line.set(reach);
        start.frame().transformInverseUnit(bender.planeNormal(localNormal));
        start.turn(spin(turn));
        if (!start.isWithinLimits(scratch)) {
            start.rotation.set(before);
        }
        goal.update();
    }
}
