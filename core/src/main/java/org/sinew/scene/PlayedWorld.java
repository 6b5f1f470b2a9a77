package org.sinew.scene;

import static org.sinew.scene.TransformComponent.ROTATE;

import java.util.List;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.sinew.graph.DataBlock;
import org.sinew.graph.Fusible;
import org.sinew.graph.Plug;
import org.sinew.graph.SignalBank;

/** Computes a world matrix straight from keys. A slerped rotation never becomes Euler angles on the way. */
final class PlayedWorld implements Fusible {
    final DataBlock data;
    final PlayedPose keys;
    final TransformComponent channels;
    final Matrix4dc above;
    final Matrix4d world;

    private final SignalBank numbers;
    private final SignalBank rotations;
    private final LocalMatrix formula;
    private final double[] pose;
    private final Matrix4d local = new Matrix4d();
    private final Quaterniond rotation = new Quaterniond();
    private final Vector3d angles = new Vector3d();

    PlayedWorld(DataBlock data, PlayedPose keys, Matrix4dc above, Matrix4d world) {
        this.data = data;
        this.keys = keys;
        this.above = above;
        this.world = world;
        channels = TransformComponent.of(data.node());
        numbers = SignalBank.ofNumbers(
                keys.numbers().stream().map(PlayedPose.Keyed::signal).toList());
        rotations = SignalBank.ofRotations(Stream.ofNullable(keys.rotation()).toList());
        pose = new double[channels.pose.length];
        formula = new LocalMatrix(data.node(), pose, local);
    }

    @Override
    public void run() {
        double time = data.time();
        System.arraycopy(channels.pose, 0, pose, 0, pose.length);
        numbers.refresh();
        numbers.moveTo(time);
        for (int i = 0; i < keys.numbers().size(); i++) {
            PlayedPose.Keyed keyed = keys.numbers().get(i);
            if (!data.mayBeHeld(keyed.plug())) {
                pose[keyed.place()] = numbers.number(i, time);
            }
        }
        rotations.refresh();
        Playable.Rotation whole = keys.rotation();
        if (whole == null || needsAngles(whole, time)) {
            formula.run();
        } else {
            rotations.moveTo(time);
            LocalMatrix.place(pose, 0, rotations.rotation(0, time, rotation), channels.orient, local);
        }
        channels.parentMatrixOrAbove(above, world).mul(local, world);
    }

    @Override
    public Fused fuse(List<Runnable> works) {
        return new PlayedWorldBank(works.stream().map(PlayedWorld.class::cast).toList());
    }

    /** Whether limits or values set over the keys may apply to the angles; if so, these are in the pose. */
    private boolean needsAngles(Playable.Rotation whole, double time) {
        Plug rotate = keys.rotate();
        if (channels.plain
                && !data.mayBeHeld(rotate.child(0))
                && !data.mayBeHeld(rotate.child(1))
                && !data.mayBeHeld(rotate.child(2))) {
            return false;
        }
        whole.anglesAt(time, angles);
        boolean held = false;
        for (int axis = 0; axis < 3; axis++) {
            if (!data.mayBeHeld(rotate.child(axis))) {
                pose[ROTATE + axis] = angles.get(axis);
            }
            held |= pose[ROTATE + axis] != angles.get(axis);
        }
        return held || !channels.plain;
    }
}
