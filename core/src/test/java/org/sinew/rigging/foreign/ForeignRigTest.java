package org.sinew.rigging.foreign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.joml.Vector3d;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sinew.anim.clip.Clips;
import org.sinew.mel.Mel;
import org.sinew.testing.TestSession;

/** The performer has the rigged figure's own proportions, so each joint has to be where the performer's is. */
class ForeignRigTest {
    private static final List<String> JOINTS = List.of(
            "Hips",
            "Chest",
            "Head",
            "LeftLeg",
            "LeftFoot",
            "LeftToes",
            "RightLeg",
            "RightFoot",
            "RightToes",
            "LeftForeArm",
            "LeftHand",
            "RightForeArm",
            "RightHand");

    @RegisterExtension
    final TestSession sinew = new TestSession();

    @TempDir
    Path folder;

    private final Map<String, Vector3d> performed = new HashMap<>();

    @BeforeEach
    void perform() {
        mel("performer();");
        for (int frame = 0; frame <= 12; frame++) {
            sinew.scene().timeline().setFrame(frame);
            for (String joint : JOINTS) {
                performed.put(joint + frame, sinew.worldPosition("m" + joint));
            }
        }
        sinew.scene().timeline().setFrame(0);
        saveAs("motion.ma");
        sinew.call("file", "-new", "-force");
        mel("figure(\"\");");
    }

    @Test
    void fkControlsWithOddAxesGetTheKeysAndTheMasterGetsNone() {
        mel("trunk(); fkArms(); fkLegs();");
        retarget();
        assertFollows(JOINTS);
        assertThat(keyed())
                .contains("c1", "c2", "c3", "c5", "la1", "la2", "ll1", "ll2")
                .allMatch(name -> name.matches("(c|[lr][al])\\d"));
        assertThat(channels()).filteredOn(name -> name.contains("translate")).allMatch(name -> name.startsWith("c1."));
    }

    @Test
    void ikControlsAndPolesGetTheKeys() {
        mel("trunk(); fkArms(); ikLegs();");
        assertThat(controlsOf("LeftLegIk")).containsExactly("ll4");
        assertThat(controlsOf("RightLegPole")).containsExactly("rl5");
        assertThat(controlsOf("LeftUpLeg")).isEmpty();
        retarget();
        assertFollows(JOINTS);
    }

    @Test
    void aTwistAttributeServesAsAPole() {
        mel("""
                trunk(); fkArms(); ikLegs();
                for ($axis in {"x", "y", "z"}) setAttr -lock true ("ll5.t" + $axis);
                addAttr -longName knee -attributeType double -keyable true ll4;
                connectAttr ll4.knee llHandle.twist;""");
        retarget();
        assertThat(channels()).contains("ll4.knee");
        assertFollows(JOINTS);
    }

    @ParameterizedTest
    @CsvSource({"0, la1, la4", "1, la4, la1", "0.5, la1, master", "0.5, la4, master"})
    void aBlendIsFollowedAsTheRigHasItSet(double blend, String used, String unused) {
        mel("trunk(); blendedArms(); ikLegs(); setAttr master.ik " + blend + ";");
        retarget();
        assertFollows(JOINTS);
        assertThat(keyed()).contains(used).doesNotContain(unused, "master");
    }

    @Test
    void aControlWiredThroughUtilityNodesIsFitted() {
        mel("""
                trunk(); ikLegs();
                fkLimb("ra", "RightArm", "RightForeArm", "RightHand", "c3");
                for ($joint in {"LeftArm", "LeftForeArm", "LeftHand"}) {
                    ring("dial" + $joint, "Head", "");
                    string $times = `createNode multiplyDivide`;
                    setAttr ($times + ".input2") -1 2 -1;
                    connectAttr ("dial" + $joint + ".rotate") ($times + ".input1");
                    connectAttr ($times + ".output") ($joint + ".rotate");
                }""");
        retarget();
        assertFollows(JOINTS);
        // The forearm turns by -80 degrees, and its control counts double.
        assertThat(Math.toDegrees(sinew.plug("dialLeftForeArm.ry").asDouble())).isCloseTo(-40, within(1.0));
    }

    @Test
    void aControlIsFoundThatTurnsASegmentBelowTheShoulder() {
        mel("""
                bone("LeftArmPart", "LeftArm", 18, 145, 0);
                parent LeftForeArm LeftArmPart;
                trunk(); ikLegs();
                fkLimb("la", "LeftArmPart", "LeftForeArm", "LeftHand", "c3");
                fkLimb("ra", "RightArm", "RightForeArm", "RightHand", "c3");
                humanoid -assign LeftArm LeftArm;""");
        assertThat(controlsOf("LeftArm")).containsExactly("la1");
        assertThat(controlsOf("LeftForeArm")).containsExactly("la2");
    }

    @Test
    void aFootThatHangsFromAJointInItsPlaceDoesNotShiftTheLegsRoles() {
        mel("""
                for ($n in {"Left", "Right"}) {
                    rename ($n + "UpLeg") ($n + "_leg_1");
                    rename ($n + "Leg") ($n + "_leg_2");
                    rename ($n + "Foot") ($n + "_leg_3");
                    select ($n + "_leg_3");
                    joint -name ($n + "Foot");
                    parent ($n + "Toes") ($n + "Foot");
                }
                select -clear;""");
        assertThat(sinew.call("humanoid", "-query", "-role", "LeftUpLeg")).isEqualTo("Left_leg_1");
        assertThat(sinew.call("humanoid", "-query", "-role", "RightLeg")).isEqualTo("Right_leg_2");
    }

    @Test
    void lockedChannelsGetNoKeysAndThePartThatCannotFollowIsNamed() {
        mel(
                "trunk(); fkArms(); ikLegs(); setAttr -lock true ra2.rx; setAttr -lock true ra2.ry; setAttr -lock true ra2.rz; setAttr -lock true la2.rx;");
        retarget();
        assertThat(sinew.takeProblems())
                .singleElement()
                .asString()
                .contains("RightForeArm (\"RightForeArm\"")
                .doesNotContain("LeftForeArm", "Leg");
        assertThat(channels()).doesNotContain("la2.rotateX").noneMatch(name -> name.startsWith("ra2"));
        assertFollows(List.of("Head", "LeftFoot", "LeftForeArm", "LeftHand"));
    }

    @Test
    void theSkinnedSkeletonIsChosenOverALargerOneThatDrivesIt() {
        mel("""
                trunk(); fkArms(); fkLegs();
                bone("spare", "Head", 0, 170, 0);
                figure("skin");
                for ($joint in `ls -type joint "skin*"`) parentConstraint `substitute "skin" $joint ""` $joint;
                polyCube -name body -height 300;
                skinCluster skinHips body;
                skinPercent -tv skinLeftArm 1 skinCluster1 body.vtx[2];
                skinPercent -tv skinRightArm 1 skinCluster1 body.vtx[3];
                select -clear;""");
        assertThat(sinew.call("humanoid", "-query", "-role", "LeftHand")).isEqualTo("skinLeftHand");
        assertThat(sinew.call("humanoid", "-query", "-role", "LeftHand", "la3")).isEqualTo("skinLeftHand");
        retarget();
        assertFollows(JOINTS);
        assertThat(keyed()).noneMatch(name -> name.contains("Arm"));
    }

    @Test
    void theClipIsOneUndoStepAndLeavesAnEarlierClipAlone() {
        mel(
                "trunk(); fkArms(); ikLegs(); setKeyframe -time 0 -value 0 la1.rx; setKeyframe -time 12 -value 45 la1.rx; currentTime 12;");
        Vector3d hand = sinew.worldPosition("LeftHand");
        mel("currentTime 0;");
        int nodes = sinew.scene().graph().nodes().size();
        retarget();
        assertFollows(JOINTS);
        Clips clips = Clips.of(sinew.scene());
        assertThat(clips.sampler()
                        .during(clips.all().get(0), () -> sinew.worldPosition("LeftHand"))
                        .distance(hand))
                .isLessThan(1e-9);
        sinew.scene().history().undo();
        assertThat(sinew.scene().graph().nodes()).hasSize(nodes);
        assertThat(sinew.worldPosition("LeftHand").distance(hand)).isLessThan(1e-9);
    }

    @Test
    void assignedControlsAreKeyedAndSavedAlsoOnAReferencedRig() {
        mel("trunk(); fkArms(); fkLegs();");
        Path rig = saveAs("rig.ma");
        sinew.call("file", "-new", "-force");
        sinew.call("file", "-reference", "-namespace", "hero", rig.toString());
        sinew.call("rigControls", "-assign", "Hips", "hero:master", "-assign", "Head", "");
        sinew.call("file", "-open", "-force", saveAs("shot.ma").toString());
        assertThat(sinew.call("rigControls", "-query", "-assigned")).isEqualTo(new String[] {"Hips", "Head"});
        assertThat(controlsOf("Hips")).containsExactly("hero:master");
        retarget();
        assertThat(sinew.takeProblems()).singleElement().asString().contains("Head (");
        assertThat(keyed()).contains("hero:master").doesNotContain("hero:c1", "hero:c5");
        sinew.call("rigControls", "-reset");
        sinew.call("file", "-open", "-force", saveAs("shot.ma").toString());
        assertThat(controlsOf("Hips")).containsExactly("hero:c1");
        sinew.scene().timeline().setFrame(12);
        assertThat(sinew.worldPosition("hero:LeftHand").distance(performed.get("LeftHand12")))
                .isLessThan(0.5);
    }

    @Test
    void badAssignmentsAndRigsWithoutControlsSayWhatIsWrong() {
        mel(
                "for ($joint in `ls -type joint`) { setAttr -lock true ($joint + \".r\"); setAttr -lock true ($joint + \".t\"); }");
        assertThatThrownBy(this::retarget).hasMessageContaining("No control was found");
        assertThatThrownBy(() -> sinew.call("rigControls", "-assign", "Hips", "time1"))
                .hasMessageContaining("not a transform");
        assertThatThrownBy(() -> sinew.call("rigControls", "-assign", "Tail", "Hips"))
                .hasMessageContaining("Tail");
        assertThat(Clips.of(sinew.scene()).all()).isEmpty();
    }

    private void assertFollows(List<String> joints) {
        for (int frame = 0; frame <= 12; frame++) {
            sinew.scene().timeline().setFrame(frame);
            for (String joint : joints) {
                assertThat(sinew.worldPosition(joint).distance(performed.get(joint + frame)))
                        .as("%s at frame %d", joint, frame)
                        .isLessThan(0.5);
            }
        }
    }

    private void retarget() {
        sinew.call("select", "-clear");
        sinew.call("retarget", "-file", folder.resolve("motion.ma").toString(), "-name", "wave");
    }

    private List<String> channels() {
        return Clips.of(sinew.scene()).find("wave").keys().stream()
                .map(track -> track.channel().node() + "."
                        + track.channel().attribute().name())
                .toList();
    }

    private List<String> keyed() {
        return channels().stream()
                .map(name -> name.substring(0, name.indexOf('.')))
                .distinct()
                .toList();
    }

    private String[] controlsOf(String part) {
        sinew.call("select", "-clear");
        return (String[]) sinew.call("rigControls", "-query", "-part", part);
    }

    private Path saveAs(String name) {
        sinew.call("file", "-rename", folder.resolve(name).toString());
        sinew.call("file", "-save", "-force");
        return folder.resolve(name);
    }

    private void mel(String script) {
        Mel.of(sinew.session()).run(HandMadeRig.PROCEDURES + script);
    }
}
