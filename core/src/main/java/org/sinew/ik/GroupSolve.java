package org.sinew.ik;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.joml.Matrix4dc;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.sinew.graph.DataBlock;
import org.sinew.graph.Plug;
import org.sinew.scene.Transform;
import org.sinew.scene.TransformComponent;

/** The work of a group's solving step: from its handles to the angles of its joints. */
final class GroupSolve implements Runnable {
    /** Uneven scale makes bones change length as they turn; aiming off by the miss this often settles that. */
    private static final int MOST_CORRECTIONS = 30;

    private final DataBlock data;
    private final Skeleton skeleton;
    private final Pull[] pulls;
    private final Stage[] stages;
    private final Output[] outputs;
    private final boolean slidesRoot;
    private final Matrix4dc rootParent;
    private final Plug rootTranslate;
    private final TransformComponent root;
    private final Vector3d vector = new Vector3d();
    private final Quaterniond rotation = new Quaterniond();

    /** A joint's rotate plugs, with the handles that pull on it. */
    private record Output(IkJoint joint, Plug rotate, TransformComponent channels, IkHandleComponent[] handles) {}

    /** One run of a solver, for some of the handles. */
    private record Stage(Pull[] pulls, Runnable solver) {
        boolean isWanted() {
            for (Pull pull : pulls) {
                if (pull.settings().blend() > 0) {
                    return true;
                }
            }
            return false;
        }
    }

    /** The pulls come in solving order. Of the skeleton's joints, only the {@code turned} ones get their angles. */
    GroupSolve(DataBlock data, Skeleton skeleton, List<Pull> pulls, List<IkJoint> turned, boolean slidesRoot) {
        this.data = data;
        this.skeleton = skeleton;
        this.pulls = pulls.toArray(Pull[]::new);
        this.slidesRoot = slidesRoot;
        stages = stagesOf(pulls);
        outputs = turned.stream().map(this::outputOf).toArray(Output[]::new);
        rootParent = data.dependOn(Transform.parentMatrixOf(skeleton.root())).asMatrix();
        rootTranslate = data.dependOn(skeleton.root().plug(Transform.TRANSLATE));
        root = TransformComponent.of(skeleton.root());
    }

    @Override
    public void run() {
        skeleton.place(rootParent, slidesRoot ? underlying(rootTranslate) : root.translate(vector));
        solve();
        for (Output output : outputs) {
            output.channels.putRotate(anglesOf(output));
        }
        if (slidesRoot) {
            data.set(rootTranslate, skeleton.rootTranslate(vector));
        }
    }

    /** One solve after another by priority; a solver that can takes all its handles of one priority at once. */
    private static Stage[] stagesOf(List<Pull> pulls) {
        Map<List<Object>, List<Pull>> batches = new LinkedHashMap<>();
        for (Pull pull : pulls) {
            Chain chain = pull.chain();
            List<Object> key =
                    List.of(chain.priority(), chain.solver().solvesTogether() ? chain.solver() : chain.handle());
            batches.computeIfAbsent(key, unused -> new ArrayList<>()).add(pull);
        }
        return batches.values().stream()
                .map(batch -> new Stage(
                        batch.toArray(Pull[]::new),
                        batch.get(0)
                                .chain()
                                .solver()
                                .bind(batch.stream().map(Pull::goal).toList())))
                .toArray(Stage[]::new);
    }

    private Output outputOf(IkJoint joint) {
        Plug rotate = joint.node.plug(Transform.ROTATE);
        List<Pull> pulling = Arrays.stream(pulls)
                .filter(pull -> pull.goal().joints().contains(joint))
                .toList();
        // What drives a joint underneath often follows the joint above it, which would close a cycle for nothing.
        if (pulling.stream().noneMatch(Pull::isAlwaysInFull) || Skeleton.mayLockAnAxis(joint.node)) {
            data.dependOn(rotate);
        }
        IkHandleComponent[] handles = pulling.stream().map(Pull::settings).toArray(IkHandleComponent[]::new);
        return new Output(joint, rotate, TransformComponent.of(joint.node), handles);
    }

    private void solve() {
        for (Pull pull : pulls) {
            pull.aim();
        }
        skeleton.holdLockedAxes();
        solveFromRest();
        for (int round = 0; round < MOST_CORRECTIONS && !skeleton.isRigid() && correctAim(); round++) {
            solveFromRest();
        }
    }

    private void solveFromRest() {
        skeleton.returnToRest();
        for (Stage stage : stages) {
            if (stage.isWanted()) {
                skeleton.update();
                stage.solver.run();
            }
        }
    }

    /** Moves each target against the difference between the real bones and the rigid ones. Says whether one moved. */
    private boolean correctAim() {
        boolean moved = false;
        skeleton.update();
        for (int i = 0; i < pulls.length; i++) {
            IkGoal goal = pulls[i].goal();
            skeleton.realEffector(i, vector).sub(goal.effector()).negate().add(pulls[i].wanted());
            moved |= vector.distance(goal.target) > 1e-9 * goal.length();
            goal.target.set(vector);
        }
        return moved;
    }

    private Vector3dc anglesOf(Output output) {
        double blend = 0;
        for (IkHandleComponent handle : output.handles) {
            blend = Math.max(blend, handle.blend());
        }
        IkJoint joint = output.joint;
        if (blend >= 1 && !joint.rotation.isFinite()) {
            vector.set(joint.restAngles);
        } else if (blend >= 1) {
            joint.angles(vector);
            if (joint.isLimited()) {
                joint.clamp(vector);
            }
        } else {
            underlying(output.rotate);
            if (blend > 0 && joint.rotation.isFinite()) {
                joint.order
                        .toQuaternion(vector, rotation)
                        .slerp(joint.rotation, blend)
                        .normalize();
                joint.order.toAnglesNear(rotation, vector, vector);
            }
        }
        return vector;
    }

    private Vector3d underlying(Plug channel) {
        return vector.set(
                channel.child(0).underlyingValue(),
                channel.child(1).underlyingValue(),
                channel.child(2).underlyingValue());
    }
}
