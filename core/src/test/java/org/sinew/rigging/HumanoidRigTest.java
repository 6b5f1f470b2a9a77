package org.sinew.rigging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.sinew.testing.Near.assertNear;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinew.app.Sample;
import org.sinew.mel.Mel;
import org.sinew.nodes.geometry.Bounds;
import org.sinew.testing.TestSession;

/** The one-click rig in an animator's hands, mostly on the sample. */
class HumanoidRigTest {
    @RegisterExtension
    final TestSession sinew = new TestSession();

    private String mel(String script) {
        return Mel.of(sinew.session()).perform(script).orElse("");
    }

    private List<Matrix4d> pose() {
        return RigPoses.now(sinew.scene());
    }

    private List<Matrix4d> walk(int... frames) {
        return RigPoses.during(sinew.scene(), "Walk", frames);
    }

    private void stand() {
        Sample.open(sinew.session());
        mel("clip -add -name Stand -s 1 -end 9; setAttr hips_ctl.ty -10;");
    }

    private boolean isShown(String control) {
        return sinew.plug(control + "Shape.visibility").asBoolean();
    }

    @Test
    void aFootRollsOnItsBallWithItsToesDownAndThenOnItsTips() {
        stand();
        mel("setAttr foot_L_ctl.roll 30;");
        // The ankle is 6.5 above the ball and 13 behind it.
        assertNear(
                sinew.worldPosition("foot_L"),
                new Vector3d(0, 6.5, -13).rotateX(Math.toRadians(30)).add(sinew.worldPosition("toes_L")),
                1e-4);
        double x = sinew.worldPosition("foot_L_ctl").x;
        assertNear(sinew.worldPosition("toes_end_L"), new Vector3d(x, 2, 19), 1e-4);

        mel("setAttr foot_L_ctl.roll 55;");
        Vector3d toes = sinew.worldPosition("toes_end_L").sub(sinew.worldPosition("toes_L"));
        assertNear(toes, new Vector3d(0, 0, 7).rotateX(Math.toRadians(20)), 1e-4);

        mel("setAttr foot_L_ctl.roll -20;");
        toes = sinew.worldPosition("toes_end_L").sub(sinew.worldPosition("toes_L"));
        assertNear(toes, new Vector3d(0, 0, 7).rotateX(Math.toRadians(-20)), 1e-4);
        assertThat(Bounds.ofMeshes(sinew.scene()).min().y()).isCloseTo(0, within(0.5));
    }

    @Test
    void aCharacterThatRestsInAnotherPoseKeepsItAndIsRiggedInTheOneItWasBoundIn() {
        mel("file -force -open \"../assets/samples/mannequin.glb\"; clip -rest;");
        List<Matrix4d> bound = pose();
        mel("setAttr thigh_L.rz 50; setAttr shin_L.rz -70; setAttr hips.ry 30; setAttr hips.ty 80;");
        List<Matrix4d> posed = pose();

        mel("autoRig;");
        RigPoses.assertSame(pose(), posed);
        mel("gotoBindPose;");
        RigPoses.assertSame(pose(), bound);
    }

    @Test
    void aRolledFootSwitchesBothWaysAndShowsTheControlsThatAct() {
        stand();
        mel("setAttr foot_L_ctl.roll 25; setAttr foot_L_ctl.heelTwist 10;");
        List<Matrix4d> rolled = pose();
        assertThat(List.of(isShown("foot_L_ctl"), isShown("knee_L_ctl"), isShown("shin_L_fk_ctl")))
                .containsExactly(true, true, false);

        mel("ikFkSwitch foot_L_ctl;");
        RigPoses.assertSame(pose(), rolled);
        assertThat(List.of(isShown("foot_L_ctl"), isShown("knee_L_ctl"), isShown("shin_L_fk_ctl")))
                .containsExactly(false, false, true);

        mel("setAttr shin_L_fk_ctl.r 10 5 40;");
        List<Matrix4d> bent = pose();
        mel("ikFkSwitch shin_L_fk_ctl;");
        RigPoses.assertSame(pose(), bent);
        assertThat(sinew.plug("foot_L_ctl.roll").asDouble()).isEqualTo(25);
    }

    @Test
    void fingersCurlTowardsThePalmAndSpreadAlikeOnBothHands() {
        StickFigure.build(sinew.scene());
        for (int side : new int[] {1, -1}) {
            String suffix = side > 0 ? "_L" : "_R";
            Map.of("thumb", 4, "index", 2, "middle", 0, "pinky", -2).forEach((finger, z) -> {
                mel("select d2" + suffix + ";");
                for (int i = 1; i <= 4; i++) {
                    mel("joint -n %s%d%s -p %d 76 %d;"
                            .formatted(finger, i, suffix, side * ((z == 4 ? 42 : 46) + 2 * i), z));
                }
            });
        }
        mel("autoRig b0; setAttr fingers_L_ctl.curl 90; mirrorPose fingers_L_ctl;");
        // Three bones of 2 go down, back and up again.
        assertNear(sinew.worldPosition("index4_L"), new Vector3d(46, 76, 2), 1e-4);
        assertNear(sinew.worldPosition("index2_R"), new Vector3d(-48, 74, 2), 1e-4);

        mel("gotoBindPose; setAttr fingers_L_ctl.spread 30; mirrorPose fingers_L_ctl;");
        assertThat(sinew.worldPosition("index4_L").z).isCloseTo(5, within(1e-4));
        assertThat(sinew.worldPosition("middle4_L").z).isCloseTo(0, within(1e-4));
        assertThat(sinew.worldPosition("pinky4_R").z).isCloseTo(-5, within(1e-4));
    }

    @ParameterizedTest
    @CsvSource({"hand_L_ctl, chest", "hand_R_ctl, head", "foot_L_ctl, hips", "elbow_R_ctl, hand", "head_ctl, world"})
    void aSwitchOfSpaceKeepsEveryKeyOfItsClipAndLeavesTheOthersAlone(String control, String space) {
        Sample.open(sinew.session());
        mel("setAttr root_ctl.ry 30; currentTime 8;");
        List<Matrix4d> keyed = walk(1, 7, 8, 15, 27);
        List<Matrix4d> wave = RigPoses.during(sinew.scene(), "Wave", 1, 20);

        mel("spaceSwitch -to " + space + " " + control + ";");

        assertThat(sinew.call("spaceSwitch", "-q", control)).isEqualTo(space);
        RigPoses.assertSame(walk(1, 7, 8, 15, 27), keyed);
        RigPoses.assertSame(RigPoses.during(sinew.scene(), "Wave", 1, 20), wave);
    }

    @Test
    void aHandInTheChestsSpaceFollowsItInThatClipAlone() {
        stand();
        mel("setKeyframe hips_ctl; setAttr hips_ctl.ry 40; setKeyframe hips_ctl;");
        List<Matrix4d> before = pose();
        List<Matrix4d> walking = walk(3, 12);
        Vector3d hand = sinew.worldPosition("hand_L_ctl");

        mel("spaceSwitch -to chest hand_L_ctl;");
        RigPoses.assertSame(pose(), before);
        mel("setAttr hips_ctl.tx 7;");

        assertNear(sinew.worldPosition("hand_L_ctl"), hand.add(7, 0, 0), 1e-6);
        RigPoses.assertSame(walk(3, 12), walking);
        assertThatThrownBy(() -> mel("spaceSwitch -to moon hand_L_ctl;"))
                .hasMessageContaining("root, world, hips, chest, head");
    }

    @Test
    void keyedSwitchesLeaveTheFramesBeforeThemAsTheyWere() {
        Sample.open(sinew.session());
        int[] frames = {1, 2, 6, 8, 9, 10, 11, 13, 19, 20, 21, 27};
        List<Matrix4d> before = walk(frames);

        mel(
                "currentTime 20; spaceSwitch -key -to world hand_L_ctl; currentTime 10; spaceSwitch -key -to chest hand_L_ctl;");

        RigPoses.assertSame(walk(frames), before);
        assertThat(Stream.of(9, 10, 19, 20).map(frame -> mel("getAttr -asString -t " + frame + " hand_L_ctl.space;")))
                .containsExactly("root", "chest", "chest", "world");

        List<Matrix4d> upToTheSwitch = walk(1, 2, 3, 4, 5, 6);
        mel("currentTime 6; ikFkSwitch -key hand_R_ctl; currentTime 5;");
        RigPoses.assertSame(walk(1, 2, 3, 4, 5, 6), upToTheSwitch);
        assertThat(isShown("hand_R_ctl")).isTrue();
        mel("currentTime 6;");
        assertThat(isShown("hand_R_ctl")).isFalse();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aDragMovesTheControlsAndThePinsStay(boolean firstRelease) {
        if (firstRelease) {
            mel("file -force -open \"src/test/resources/org/sinew/io/ma/format-1-character.ma\";");
        } else {
            Sample.open(sinew.session());
        }
        Vector3d foot = sinew.worldPosition("foot_R");
        Vector3d hips = sinew.worldPosition("hips_ctl");

        mel("pinJoint foot_L_ctl foot_R; dragJoint -position 35 60 55 hand_L;");

        assertNear(sinew.worldPosition("hand_L"), new Vector3d(35, 60, 55), 0.05);
        assertNear(sinew.worldPosition("hand_L_ctl"), sinew.worldPosition("hand_L"), 1e-4);
        assertNear(sinew.worldPosition("foot_R"), foot, 1e-3);
        assertThat(sinew.worldPosition("hips_ctl").distance(hips)).isGreaterThan(1);
    }

    @Test
    void aRigOfTheFirstReleaseStillSwitchesMirrorsAndTakesAMotion() {
        mel("file -force -open \"src/test/resources/org/sinew/io/ma/format-1-character.ma\";");
        List<Matrix4d> posed = pose();
        mel("ikFkSwitch hand_L_ctl; ikFkSwitch forearm_L;");
        RigPoses.assertSame(pose(), posed);

        Vector3d foot = sinew.worldPosition("foot_L");
        mel("mirrorPose -flip -character hips_ctl;");
        assertNear(sinew.worldPosition("foot_R"), foot.mul(-1, 1, 1), 1e-3);

        mel("retarget -file \"../assets/samples/mannequin.glb\" -clip Wave -name Again hips; currentTime 12;");
        assertThat(sinew.worldPosition("hand_R_ctl").y).isGreaterThan(sinew.worldPosition("chest").y);
    }

    @Test
    void aReferencedRigSwitchesAndMirrorsBesideASecondOne() {
        mel(
                "file -r -ns a \"../assets/samples/mannequin.ma\"; file -r -ns b \"../assets/samples/mannequin.ma\"; currentTime 5;");
        List<Matrix4d> before = pose();
        mel("spaceSwitch -to hips b:hand_L_ctl; ikFkSwitch b:foot_L_ctl;");
        RigPoses.assertSame(pose(), before);

        Vector3d other = sinew.worldPosition("a:hand_R");
        Vector3d hand = sinew.worldPosition("b:hand_L");
        Vector3d foot = sinew.worldPosition("b:foot_L");
        mel("mirrorPose -flip -character b:hips_ctl;");
        assertNear(sinew.worldPosition("b:hand_R"), hand.mul(-1, 1, 1), 1e-3);
        assertNear(sinew.worldPosition("b:foot_R"), foot.mul(-1, 1, 1), 1e-3);
        assertNear(sinew.worldPosition("a:hand_R"), other, 1e-9);
    }
}
