package org.sinew.rigging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sinew.anim.clip.Clip;
import org.sinew.anim.clip.Clips;
import org.sinew.base.Progress;
import org.sinew.graph.Node;
import org.sinew.rigging.body.BodyPose;
import org.sinew.rigging.body.HumanoidRoles;
import org.sinew.rigging.recording.ClipRecording;
import org.sinew.rigging.recording.JointWriter;
import org.sinew.rigging.retarget.MotionTransfer;
import org.sinew.rigging.retarget.RetargetOptions;
import org.sinew.scene.Scene;
import org.sinew.scene.Timeline;
import org.sinew.testing.TestSession;

/** Set {@code sinew.humanoids} for a longer run. */
class RandomHumanoidsTest {
    private static final double[] TIMES = {0, 1 / 24.0, 2 / 24.0};

    @RegisterExtension
    final TestSession sinew = new TestSession();

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("sinew.humanoids", 3 * RandomHumanoid.CONVENTIONS.size()));
    }

    /** The expected directions are sums of the test's own angles, made without any scene. */
    @ParameterizedTest
    @MethodSource("seeds")
    void bonesPointWhereTheSourcesDo(int seed) {
        Random random = new Random(seed * 7919L + 13);
        int conventions = RandomHumanoid.CONVENTIONS.size();
        Scene from = new TestSession().scene();
        RandomHumanoid source = new RandomHumanoid(from, random, random.nextInt(conventions), true);
        RandomHumanoid target = new RandomHumanoid(sinew.scene(), random, seed % conventions, false);
        Map<String, Vector3d> rest = new HashMap<>();
        source.joints.keySet().forEach(word -> rest.put(word, source.position(word)));
        List<Map<String, Quaterniond>> turns =
                Arrays.stream(TIMES).mapToObj(time -> randomTurns(random)).toList();
        Clip clip = animate(from, source, turns);

        Clips.of(sinew.scene())
                .activate(new MotionTransfer(from, sinew.scene())
                        .retarget(
                                clip,
                                HumanoidRoles.in(from),
                                HumanoidRoles.in(sinew.scene()),
                                RetargetOptions.NONE,
                                "result",
                                Progress.SILENT));

        for (int frame = 0; frame < TIMES.length; frame++) {
            sinew.scene().timeline().setSeconds(TIMES[frame]);
            for (String side : List.of("1", "-1")) {
                for (String bone :
                        List.of("arm forearm", "forearm hand", "thigh shin", "shin foot", "foot toes", "collar arm")) {
                    String start = bone.split(" ", -1)[0] + side;
                    String end = bone.split(" ", -1)[1] + side;
                    Vector3d wanted = new Vector3d(rest.get(end))
                            .sub(rest.get(start))
                            .rotate(turns.get(frame).get(start));
                    assertThat(Math.toDegrees(target.position(end)
                                    .sub(target.position(start))
                                    .angle(wanted)))
                            .as(start)
                            .isLessThan(0.1);
                }
                assertThat(target.position("foot" + side).distance(target.position("shin" + side)))
                        .isCloseTo(40, within(1e-6));
                if (target.joints.containsKey("ik" + side)) {
                    assertThat(target.position("ik" + side).distance(target.position("foot" + side)))
                            .isLessThan(1e-6);
                }
            }
            Vector3d neck = new Vector3d(0, 1, 0).rotate(turns.get(frame).get("neck"));
            assertThat(target.position("head").sub(target.position("neck")).angle(neck))
                    .isLessThan(1e-3);
            assertThat(target.position("hips").distance(new Vector3d(0, 92, 20 * frame)))
                    .isLessThan(0.01);
        }
    }

    /** Each joint's turn in the world. Knees and elbows are hinges, and the hips turn about the vertical. */
    private static Map<String, Quaterniond> randomTurns(Random random) {
        Map<String, Quaterniond> turns = new HashMap<>();
        turns.put("hips", new Quaterniond().rotateY(random.nextDouble(-3, 3)));
        bendRun(turns, random, 0.3, "hips", "spine", "chest", "neck", "head");
        for (int side : new int[] {1, -1}) {
            bendRun(turns, random, 0.9, "chest", "collar" + side, "arm" + side, "forearm" + side, "hand" + side);
            bendRun(turns, random, 0.3, "hips", "thigh" + side);
            turns.put("shin" + side, new Quaterniond(turns.get("thigh" + side)).rotateX(random.nextDouble(0.2, 1.2)));
            bendRun(turns, random, 0.3, "shin" + side, "foot" + side, "toes" + side);
        }
        return turns;
    }

    private static void bendRun(Map<String, Quaterniond> turns, Random random, double most, String... run) {
        for (int i = 1; i < run.length; i++) {
            turns.put(
                    run[i],
                    new Quaterniond(turns.get(run[i - 1]))
                            .rotateXYZ(
                                    random.nextDouble(-most, most),
                                    random.nextDouble(-most, most),
                                    random.nextDouble(-most, most)));
        }
    }

    private static Clip animate(Scene scene, RandomHumanoid figure, List<Map<String, Quaterniond>> turns) {
        List<Node> joints = List.copyOf(figure.joints.values());
        BodyPose rest = BodyPose.of(joints);
        Quaterniond facing = figure.place.getUnnormalizedRotation(new Quaterniond());
        ClipRecording recording = new ClipRecording(TIMES);
        for (int frame = 0; frame < TIMES.length; frame++) {
            BodyPose pose = rest.copy();
            for (Map.Entry<String, Node> joint : figure.joints.entrySet()) {
                Quaterniond wanted = new Quaterniond(facing)
                        .mul(turns.get(frame).get(joint.getKey()))
                        .mul(facing.conjugate(new Quaterniond()));
                pose.turn(
                        joint.getValue(),
                        wanted.mul(pose.turnSince(rest, joint.getValue()).conjugate()));
            }
            pose.move(joints.get(0), figure.place.transformDirection(new Vector3d(0, 0, 20 * frame)));
            new JointWriter(joints).record(recording, frame, pose);
        }
        Clip clip = Clips.of(scene)
                .create(Clips.of(scene).ownerOf(joints.get(0)), "motion", new Timeline.Range(0, TIMES[2]));
        recording.addTo(clip);
        return clip;
    }
}
