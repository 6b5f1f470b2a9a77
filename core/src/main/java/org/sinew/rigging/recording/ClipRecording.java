package org.sinew.rigging.recording;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.joml.Quaterniond;
import org.joml.Quaterniondc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.sinew.anim.clip.Clip;
import org.sinew.anim.clip.TrackKeys;
import org.sinew.anim.curve.Key;
import org.sinew.anim.curve.Keys;
import org.sinew.anim.curve.TangentType;
import org.sinew.graph.Attribute;
import org.sinew.graph.Node;
import org.sinew.graph.Plug;
import org.sinew.math.RotateOrder;
import org.sinew.rigging.body.BodyPose;
import org.sinew.scene.Placement;
import org.sinew.scene.Timeline;

/** Collects values frame by frame, and turns them into the curves of a clip. */
public final class ClipRecording {
    private static final double STILL = 1e-9;

    private final double[] times;
    private final Map<Plug, double[]> samples = new LinkedHashMap<>();

    public ClipRecording(double[] times) {
        this.times = times.clone();
    }

    /** The whole frames within a range, and its two ends. */
    public static double[] frames(Timeline timeline, Timeline.Range range) {
        double first = timeline.toFrames(range.start());
        double last = timeline.toFrames(range.end());
        DoubleStream inner = DoubleStream.iterate(
                        Math.floor(first + 1e-3) + 1, frame -> frame < last - 1e-3, frame -> frame + 1)
                .map(timeline::toSeconds);
        return DoubleStream.concat(DoubleStream.of(range.start(), range.end()), inner)
                .sorted()
                .distinct()
                .toArray();
    }

    public void put(int frame, Plug compound, Vector3dc value) {
        for (int axis = 0; axis < 3; axis++) {
            put(frame, compound.child(axis), value.get(axis));
        }
    }

    public void put(int frame, Plug channel, double value) {
        samples.computeIfAbsent(channel, unused -> new double[times.length])[frame] = value;
    }

    /** Records the angles that continue the frame before, or at the first frame the plug's stored ones. */
    public void putRotation(int frame, Plug angles, RotateOrder order, Quaterniondc rotation) {
        Vector3d before = new Vector3d();
        for (int axis = 0; axis < 3; axis++) {
            Plug channel = angles.child(axis);
            before.setComponent(
                    axis, frame == 0 ? channel.storedNumber() : requireNonNull(samples.get(channel))[frame - 1]);
        }
        put(frame, angles, order.toAnglesNear(rotation, before, before));
    }

    /** Records the angles that give a joint its place in a pose, into {@code rotate} or its preferred angles. */
    public void putJoint(int frame, Node joint, Attribute angles, BodyPose pose) {
        putRotation(frame, joint.plug(angles), Placement.of(joint).rotateOrder(), localRotation(joint, pose));
    }

    /** A channel that stays at its rest value gets no curve, and one that stays at another gets a single key. */
    public void addTo(Clip clip) {
        List<TrackKeys> tracks = new ArrayList<>();
        samples.forEach((plug, values) -> {
            boolean still = Arrays.stream(values).allMatch(value -> Math.abs(value - values[0]) < STILL);
            if (!still) {
                tracks.add(new TrackKeys(plug, Keys.of(times, values, TangentType.SPLINE)));
            } else if (Math.abs(values[0] - plug.storedNumber()) >= STILL) {
                tracks.add(new TrackKeys(plug, Keys.of(List.of(Key.of(times[0], values[0], TangentType.SPLINE)))));
            }
        });
        clip.add(tracks);
    }

    public static Quaterniond localRotation(Node joint, BodyPose pose) {
        Placement placement = Placement.of(joint);
        return placement
                .rotateOrder()
                .toQuaternion(placement.channelsFor(pose.local(joint)).rotate(), new Quaterniond());
    }
}
