package org.sinew.rigging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sinew.testing.Near.assertNear;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinew.anim.clip.Clips;
import org.sinew.command.Text;
import org.sinew.mel.Mel;
import org.sinew.testing.TestSession;

/** The one-click rig on creatures, and on skeletons with odd hierarchies and clips. */
class AnySkeletonRigTest {
    private static final int[] FRAMES = {0, 5, 12, 17, 24};

    @RegisterExtension
    final TestSession sinew = new TestSession();

    private final List<String> warnings = new ArrayList<>();

    private void mel(String script) {
        Mel.of(sinew.session()).perform(script);
    }

    private void chain(String parent, String name, double... places) {
        mel(parent.isEmpty() ? "select -clear;" : "select " + parent + ";");
        for (int i = 0; i < places.length; i += 3) {
            mel("joint -n %s -p %s %s %s;".formatted(name.formatted(i / 3), places[i], places[i + 1], places[i + 2]));
        }
    }

    /** With a root bone, hind legs of three bones, a tail, wings and ears. Its hips are {@code b0}. */
    private void buildGriffin() {
        chain("", "base", 0, 0, 0);
        chain("base", "b%d", 0, 50, -20, 0, 52, 0, 0, 52, 20, 0, 62, 32, 0, 70, 42);
        chain("b0", "t%d", 0, 50, -30, 0, 48, -45, 0, 45, -60);
        for (int side : new int[] {1, -1}) {
            String suffix = side > 0 ? "_L" : "_R";
            chain("b0", "h%d" + suffix, 8 * side, 47, -20, 8 * side, 32, -12, 8 * side, 17, -27, 8 * side, 2, -22);
            chain("b2", "f%d" + suffix, 8 * side, 46, 20, 8 * side, 24, 15, 8 * side, 2, 21);
            chain("b2", "wingBone%d" + suffix, 6 * side, 56, 18, 30 * side, 60, 15, 55 * side, 60, 18);
            chain("b4", "ear" + suffix + (side > 0 ? "_07" : "_09"), 4 * side, 76, 40);
        }
    }

    private void rig() {
        mel("autoRig b0;");
        warnings.addAll(sinew.takeProblems());
    }

    private void assertRigKeepsTheClipAndCarriesEveryJoint() {
        List<Matrix4d> before = RigPoses.during(sinew.scene(), "one", FRAMES);
        rig();
        RigPoses.assertSame(RigPoses.during(sinew.scene(), "one", FRAMES), before);
        assertThat(Clips.of(sinew.scene()).find("one").keys())
                .allMatch(track -> track.channel().node().name().endsWith("_ctl"));

        mel("setAttr root_ctl.t 10 20 30; setAttr root_ctl.ry 90;");
        Matrix4d moved = new Matrix4d().translation(10, 20, 30).rotateY(Math.PI / 2);
        RigPoses.assertSame(
                RigPoses.during(sinew.scene(), "one", FRAMES),
                before.stream().map(world -> moved.mul(world, new Matrix4d())).toList());
    }

    private void flail() {
        Clips.of(sinew.scene()).activate(StickFigure.addFlailing(sinew.scene(), "one", 3));
    }

    @Test
    void aCreatureGetsIkForEveryLegAndChainsForTheRest() {
        buildGriffin();
        rig();
        assertThat(Stream.of("spine1", "chest", "neck1", "head", "tail3", "wing3_R", "ear_L_07", "base"))
                .allMatch(name -> sinew.scene().matching(name + "_ctl").size() == 1);

        mel(
                "setAttr hips_ctl.ty -12; setAttr backFoot_L_ctl.tz 9; setAttr ear_L_07_ctl.tx 2; mirrorPose ear_L_07_ctl;");

        assertNear(sinew.worldPosition("h3_L"), new Vector3d(8, 2, -13), 1e-6);
        assertNear(sinew.worldPosition("f2_R"), new Vector3d(-8, 2, 21), 1e-6);
        assertNear(sinew.worldPosition("ear_R_09"), new Vector3d(-6, 64, 40), 1e-6);
        assertThat(warnings).isEmpty();
    }

    @Test
    void aLegOfThreeBonesKeepsItsKneeForwardWhereverItsFootGoes() {
        buildGriffin();
        rig();
        for (int step = -3; step <= 3; step++) {
            mel("setAttr backFoot_L_ctl.t 0 %d %d;".formatted(4 * (step + 3), 4 * step));
            Vector3d hip = sinew.worldPosition("h0_L");
            Vector3d bend = sinew.worldPosition("h1_L")
                    .sub(hip)
                    .cross(sinew.worldPosition("h3_L").sub(hip));
            assertNear(bend.normalize(), new Vector3d(1, 0, 0), 1e-6);
        }
    }

    @Test
    void aCreaturesClipPlaysInIkAndSurvivesASave(@TempDir Path folder) {
        buildGriffin();
        flail();
        assertRigKeepsTheClipAndCarriesEveryJoint();
        assertThat(warnings).isEmpty();

        List<Matrix4d> rigged = RigPoses.during(sinew.scene(), "one", FRAMES);
        Text file = new Text(folder.resolve("griffin.ma").toString());
        sinew.call("file", "-rename", file);
        sinew.call("file", "-save");
        sinew.call("file", "-force", "-open", file);
        RigPoses.assertSame(RigPoses.during(sinew.scene(), "one", FRAMES), rigged);
    }

    @Test
    void armsThatAnAnimalStandsOnAreFrontLegs() {
        chain("", "b%d", 0, 45, -20, 0, 48, 20, 0, 60, 40);
        for (int side : new int[] {1, -1}) {
            String suffix = side > 0 ? "_L" : "_R";
            chain("b0", "leg%d" + suffix, 8 * side, 45, -20, 8 * side, 22, -15, 8 * side, 0, -22);
            chain("b1", "arm%d" + suffix, 8 * side, 45, 20, 8 * side, 26, 16, 8 * side, 8, 20);
        }
        rig();
        assertNear(sinew.worldPosition("frontFoot_R_ctl"), new Vector3d(-8, 8, 20), 1e-9);
    }

    @Test
    void eachOfEightLegsStaysPlanted() {
        chain("", "b%d", 0, 20, 0, 0, 20, 15);
        for (int side : new int[] {1, -1}) {
            for (int leg = 0; leg < 4; leg++) {
                double z = 12 - 8 * leg;
                chain(
                        "b0",
                        "x" + (side + 1) + leg + "n%d",
                        5 * side,
                        20,
                        z,
                        20 * side,
                        32,
                        2 * z,
                        35 * side,
                        18,
                        3 * z,
                        40 * side,
                        0,
                        3.3 * z);
            }
        }
        rig();
        mel("setAttr hips_ctl.t 2 -6 1;");
        for (int leg = 0; leg < 4; leg++) {
            assertNear(sinew.worldPosition("x0" + leg + "n3"), new Vector3d(-40, 0, 3.3 * (12 - 8 * leg)), 1e-6);
            assertNear(
                    sinew.worldPosition("x2" + leg + "n3"), sinew.worldPosition("foot" + (leg + 1) + "_L_ctl"), 1e-6);
        }
    }

    @Test
    void aFootThatHangsFromTheRootGoesWithItsLeg() {
        chain("", "base", 0, 0, 0);
        chain("base", "b%d", 0, 50, 0, 0, 50, 30);
        for (int side : new int[] {1, -1}) {
            String suffix = side > 0 ? "_L" : "_R";
            chain("b0", "leg%d" + suffix, 8 * side, 48, 0, 8 * side, 25, 5);
            chain("base", "paw" + suffix, 8 * side, 2, 0);
        }
        flail();
        assertRigKeepsTheClipAndCarriesEveryJoint();
        assertThat(warnings).isEmpty();

        mel("gotoBindPose; setAttr foot_L_ctl.ty 10;");
        assertNear(sinew.worldPosition("paw_L"), new Vector3d(8, 12, 0), 1e-6);
        assertThat(sinew.worldPosition("leg1_L").distance(8, 12, 0)).isCloseTo(Math.hypot(23, 5), within(1e-5));
    }

    @Test
    void legsWithoutFeetGetIkAtTheirEnds() {
        chain("", "b%d", 0, 40, 0, 0, 60, 0);
        chain("b0", "leg%d_L", 8, 40, 0, 8, 20, 0);
        chain("b0", "leg%d_R", -8, 40, 0, -8, 20, 0);
        flail();
        assertRigKeepsTheClipAndCarriesEveryJoint();

        mel("gotoBindPose; setAttr hips_ctl.ty -16;");
        // Two bones of 20 over a distance of 24.
        assertNear(sinew.worldPosition("leg1_L"), new Vector3d(8, 12, 16), 1e-6);
        assertThat(warnings).isEmpty();
    }

    @Test
    void aSkeletonWithoutLimbsIsRiggedToo() {
        chain("", "b%d", 0, 0, 0, 0, 0, 10, 0, 0, 20);
        flail();
        assertRigKeepsTheClipAndCarriesEveryJoint();
    }

    @ParameterizedTest
    @ValueSource(strings = {"1 1 1", "0.5 0.5 0.5", "-2 2 2"})
    void jointsThatMoveAndScaleUnderAScaledGroupPlayAsBefore(String scale) {
        StickFigure.build(sinew.scene());
        mel("group -n figure b0; setAttr figure.s " + scale + ";");
        flail();
        mel(
                "setKeyframe -t 0 c1_L.tx b2.ty b1.s; setKeyframe -t 24 -v 9 c1_L.tx b2.ty; setKeyframe -t 24 -v 1.5 b1.s;");
        mel("setKeyframe -t 0 b3.sy; setKeyframe -t 12 -v 0 b3.sy;");
        assertRigKeepsTheClipAndCarriesEveryJoint();
        assertThat(warnings).isEmpty();
    }

    @Test
    void layersPlayAsTheyWereMixedAndThatIsSaid() {
        StickFigure.build(sinew.scene());
        flail();
        mel(
                "animLayer -attribute d1_L.rx -takeKeys extra; setKeyframe -t 9 -v 50 d1_L.rx; animLayer -e -weight 0.5 extra;");
        assertRigKeepsTheClipAndCarriesEveryJoint();
        assertThat(warnings).singleElement().asString().contains("extra");
    }

    @Test
    void whatTheRootCannotCarryIsNamed() {
        buildGriffin();
        mel("spaceLocator -n post; pointConstraint -mo post t2;");
        rig();
        assertThat(warnings).singleElement().asString().contains("does not carry", "\"t2\"");
    }
}
