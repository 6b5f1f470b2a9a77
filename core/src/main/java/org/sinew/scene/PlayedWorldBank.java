package org.sinew.scene;

import static org.sinew.scene.TransformComponent.POSE_SIZE;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Quaterniond;
import org.sinew.graph.Fusible;
import org.sinew.graph.Graph;
import org.sinew.graph.Signal;
import org.sinew.graph.SignalBank;

/** Plays many keyed transforms from flat arrays. Of their own objects, a frame touches only the world matrices. */
final class PlayedWorldBank implements Fusible.Fused {
    /** What has to be looked at before a transform can take the short way. */
    private enum Route {
        SHORT,
        /** A joint that undoes its parent's scale, which may be animated. */
        SHORT_WHILE_PLAIN,
        ALONE
    }

    private final Graph graph;
    private final PlayedWorld[] works;
    private final TransformComponent[] channels;
    private final Matrix4dc[] above;
    private final Matrix4d[] worlds;
    private final Route[] routes;
    private final double[] poses;
    private final Quaterniond[] orients;

    private final SignalBank numbers;
    /** Where each of the numbers goes in {@link #poses}. */
    private final int[] places;

    private final SignalBank rotations;
    /** Each transform's index among the rotations; -1 where its angles are keyed one by one. */
    private final int[] rotationIndices;

    private final Quaterniond rotation = new Quaterniond();
    private final Matrix4d local = new Matrix4d();

    PlayedWorldBank(List<PlayedWorld> all) {
        graph = all.get(0).data.node().graph();
        works = all.toArray(PlayedWorld[]::new);
        channels = all.stream().map(work -> work.channels).toArray(TransformComponent[]::new);
        above = all.stream().map(work -> work.above).toArray(Matrix4dc[]::new);
        worlds = all.stream().map(work -> work.world).toArray(Matrix4d[]::new);
        routes = new Route[works.length];
        poses = new double[POSE_SIZE * works.length];
        orients = all.stream().map(work -> new Quaterniond()).toArray(Quaterniond[]::new);
        rotationIndices = new int[works.length];

        List<Signal> numberSignals = new ArrayList<>();
        List<Signal> rotationSignals = new ArrayList<>();
        IntStream.Builder numberPlaces = IntStream.builder();
        for (int i = 0; i < works.length; i++) {
            PlayedPose keys = works[i].keys;
            for (PlayedPose.Keyed keyed : keys.numbers()) {
                numberSignals.add(keyed.signal());
                numberPlaces.add(POSE_SIZE * i + keyed.place());
            }
            rotationIndices[i] = keys.rotation() == null ? -1 : rotationSignals.size();
            Stream.ofNullable(keys.rotation()).forEach(rotationSignals::add);
        }
        numbers = SignalBank.ofNumbers(numberSignals);
        places = numberPlaces.build().toArray();
        rotations = SignalBank.ofRotations(rotationSignals);
    }

    @Override
    public void refresh() {
        numbers.refresh();
        rotations.refresh();
        for (int i = 0; i < works.length; i++) {
            TransformComponent own = channels[i];
            JointComponent joint = JointComponent.find(works[i].data.node());
            System.arraycopy(own.pose, 0, poses, POSE_SIZE * i, POSE_SIZE);
            orients[i].set(own.orient);
            if (!own.followsParentDirectly()) {
                routes[i] = Route.ALONE;
            } else if (joint != null && joint.segmentScaleCompensate[0] != 0) {
                routes[i] = Route.SHORT_WHILE_PLAIN;
            } else {
                routes[i] = own.plain ? Route.SHORT : Route.ALONE;
            }
        }
    }

    @Override
    public void run() {
        double time = graph.time();
        numbers.moveTo(time);
        rotations.moveTo(time);
        for (int i = 0; i < places.length; i++) {
            poses[places[i]] = numbers.number(i, time);
        }
        for (int i = 0; i < works.length; i++) {
            if (routes[i] == Route.SHORT || (routes[i] == Route.SHORT_WHILE_PLAIN && channels[i].plain)) {
                place(i, time);
            } else {
                works[i].run();
            }
        }
    }

    private void place(int i, double time) {
        if (rotationIndices[i] < 0) {
            LocalMatrix.rotationOf(poses, POSE_SIZE * i, rotation);
        } else {
            rotations.rotation(rotationIndices[i], time, rotation);
        }
        above[i].mul(LocalMatrix.place(poses, POSE_SIZE * i, rotation, orients[i], local), worlds[i]);
    }
}
