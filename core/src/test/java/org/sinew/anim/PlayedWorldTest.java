package org.sinew.anim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sinew.base.SinewException;
import org.sinew.base.Subscription;
import org.sinew.scene.DagComponent;
import org.sinew.testing.Near;
import org.sinew.testing.Scripts;
import org.sinew.testing.TestSession;

/** World matrices that are played straight from keys, against those that the channels give. */
class PlayedWorldTest {
    private static final List<String> NODES = List.of("a0", "a1", "a2", "b0", "b1", "b2", "c0", "c1", "c2");
    private static final List<String> CHANNELS = List.of("tx", "ty", "tz", "rx", "ry", "rz", "sx", "sy");

    @RegisterExtension
    final TestSession test = new TestSession();

    private final Scripts mel = new Scripts(test);
    private final List<String> edits = new ArrayList<>();

    @Test
    void aSlerpedJointTurnsAlongTheArcWithoutComputingItsChannels() {
        mel.result("""
                createNode joint -n hip; createNode joint -n knee -p hip; setAttr knee.tx 10;
                setKeyframe -t 0 hip.r; setKeyframe -t 12 -v 120 hip.rz; setKeyframe -t 12 -v 0 hip.rx hip.ry;
                rotationInterpolation -c quaternionSlerp hip_rotateX hip_rotateY hip_rotateZ""");
        play(1);
        List<String> ran = new ArrayList<>();

        try (Subscription unused = test.scene().graph().observe((node, nanoseconds) -> ran.add(node.name()))) {
            play(3);
        }

        Near.assertNear(world("knee").getTranslation(new Vector3d()), 10 * Math.sqrt(0.75), 5, 0);
        assertThat(ran).containsExactly("hip", "knee");
        assertThat(test.plug("hip.rz").asDouble()).isCloseTo(Math.toRadians(30), within(1e-12));
    }

    @Test
    void aValueSetOverKeysMovesTheJointUntilTimeChanges() {
        mel.result("""
                createNode joint -n hip; createNode joint -n knee -p hip; setAttr knee.tx 10;
                setKeyframe -t 0 -t 12 hip.r hip.t;
                rotationInterpolation -c quaternionSlerp hip_rotateX hip_rotateY hip_rotateZ""");
        play(3);

        mel.result("setAttr hip.rz 90; setAttr hip.tz 2");
        Near.assertNear(test.worldPosition("knee"), 0, 10, 2);

        play(4);
        Near.assertNear(test.worldPosition("knee"), 10, 0, 0);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void afterAnyEditsTheyAreTheProductsOfTheLocalMatricesAndBothDriversAgree(int seed) {
        Random random = new Random(seed);
        build(random);
        for (int round = 0; round < 40; round++) {
            String edit = edit(random);
            edits.add(edit);
            try {
                mel.result(edit);
            } catch (SinewException refused) {
                continue;
            }
            test.scene().graph().evaluate();
            if (random.nextBoolean()) {
                assertProducts();
            }
            double frame = random.nextInt(-8, 60) / 2.0;
            play(frame - 1);
            play(frame - 0.5);
            play(frame);
            List<Matrix4d> scheduled = worlds();
            test.scene().graph().setTime(test.scene().graph().time());
            for (int i = 0; i < NODES.size(); i++) {
                assertThat(test.plug(NODES.get(i) + ".wm").asMatrix().get(new double[16]))
                        .as("%s at frame %s after %s", NODES.get(i), frame, edits)
                        .isEqualTo(scheduled.get(i).get(new double[16]));
            }
            if (random.nextBoolean()) {
                assertProducts();
            }
        }
        test.takeProblems();
    }

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("sinew.seeds", 25));
    }

    private void build(Random random) {
        mel.result("createNode transform -n other; setKeyframe -t 0 -v 1 other.tx; setKeyframe -t 20 -v 2 other.tx");
        for (String node : NODES) {
            int depth = node.charAt(1) - '0';
            String parent = depth == 0 ? "" : " -p " + node.charAt(0) + (depth - 1);
            mel.result("createNode " + (node.startsWith("c") ? "transform" : "joint") + " -n " + node + parent);
            if (depth > 0 && !node.startsWith("c")) {
                mel.result("connectAttr " + node.charAt(0) + (depth - 1) + ".s " + node + ".is");
            }
            for (String channel : List.of("tx", "rx", "ry", "rz")) {
                for (int frame = 0; frame <= 20; frame += 5) {
                    mel.result(
                            "setKeyframe -t " + frame + " -v " + random.nextInt(-80, 80) + " " + node + "." + channel);
                }
            }
            if (random.nextBoolean()) {
                mel.result(mode(node, "quaternionSlerp"));
            }
        }
    }

    private static String edit(Random random) {
        String node = NODES.get(random.nextInt(NODES.size()));
        String plug = node + "." + CHANNELS.get(random.nextInt(CHANNELS.size()));
        String curve = node + "_rotate" + "XYZ".charAt(random.nextInt(3));
        int value = random.nextInt(1, 4);
        List<String> choices = List.of(
                "setAttr " + plug + " " + value,
                "setAttr " + node + ".r " + value + " 20 30",
                "setAttr " + plug + " " + value + "; setKeyframe " + plug,
                "setKeyframe -t " + random.nextInt(30) + " -v " + value + " " + plug,
                "cutKey -clear " + plug,
                "keyTangent -ott step " + plug,
                "setInfinity -pri oscillate -poi cycleRelative " + plug,
                "mute " + plug,
                "connectAttr -f other.tx " + plug,
                "connectAttr -f other.tx " + curve + ".input",
                "connectAttr -f " + curve + ".output " + plug,
                "connectAttr -f other.m " + node + ".opm",
                "connectAttr -f other.tx " + node + ".jox",
                "setAttr " + node + ".opm -type \"matrix\" 1 0 0 0 0 1 0 0 0 0 1 0 " + value + " 0 0 1",
                "setAttr " + node + ".ro " + value,
                "setKeyframe -t " + random.nextInt(30) + " -v " + value + " " + node + ".ro",
                "setAttr " + node + ".it " + value % 2,
                "setAttr " + node + ".ssc " + value % 2,
                "setAttr " + node + ".jo 10 " + value + " 0",
                "setAttr " + node + ".rpx " + value % 2,
                "setAttr " + node + ".xrxe " + value % 2,
                "playbackOptions -blockingAnim " + value % 2,
                mode(node, List.of("none", "quaternion", "quaternionSlerp").get(value - 1)),
                "undo");
        return choices.get(random.nextInt(choices.size()));
    }

    private static String mode(String node, String mode) {
        return "rotationInterpolation -c " + mode + " " + node + "_rotateX " + node + "_rotateY " + node + "_rotateZ";
    }

    private void assertProducts() {
        List<Matrix4d> played = worlds();
        for (int i = 0; i < NODES.size(); i++) {
            String node = NODES.get(i);
            Matrix4d product = new Matrix4d(test.plug(node + ".pm").asMatrix())
                    .mul(test.plug(node + ".m").asMatrix());
            double size = 1
                    + Arrays.stream(product.get(new double[16]))
                            .map(Math::abs)
                            .max()
                            .orElseThrow();
            assertThat(played.get(i).equals(product, 1e-11 * size))
                    .as("%s after %s", node, edits)
                    .isTrue();
        }
    }

    private void play(double frame) {
        test.scene().graph().setTime(frame / 24);
        test.scene().graph().evaluate();
    }

    private List<Matrix4d> worlds() {
        return NODES.stream().map(this::world).toList();
    }

    /** As last evaluated: reading the component computes nothing. */
    private Matrix4d world(String node) {
        return new Matrix4d(DagComponent.of(test.scene().node(node)).worldMatrix());
    }
}
