package org.sinew.rigging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.sinew.testing.Near.assertNear;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinew.anim.clip.Clips;
import org.sinew.anim.curve.KeyTimes;
import org.sinew.command.Text;
import org.sinew.scene.FrameRate;
import org.sinew.scene.Joint;
import org.sinew.testing.Exchange;
import org.sinew.testing.TestSession;

class RetargetTest {
    /** Built as {@link BvhFigure} is, on a root bone, with a twist bone halfway along each forearm. */
    private static final String HERO = """
            joint -n root; joint -n pelvis -p 0 88 0; joint -n spine -p 0 103 0; joint -n chest -p 0 123 0; joint -n head -p 0 148 0;
            for ($x = -1; $x < 2; $x += 2) {
                string $s = $x > 0 ? "_l" : "_r";
                select chest; joint -n ("upperarm" + $s) -p (15 * $x) 133 0; joint -n ("lowerarm" + $s) -p (40 * $x) 133 0;
                joint -n ("lowerarm_twist" + $s) -p (52.5 * $x) 133 0;
                select ("lowerarm" + $s); joint -n ("hand" + $s) -p (65 * $x) 133 0; joint -n ("index_01" + $s) -p (73 * $x) 133 2;
                joint -n ("index_02" + $s) -p (77 * $x) 133 2; joint -n ("index_03" + $s) -p (80 * $x) 133 2;
                select pelvis; joint -n ("thigh" + $s) -p (9 * $x) 88 0; joint -n ("calf" + $s) -p (9 * $x) 48 0;
                joint -n ("foot" + $s) -p (9 * $x) 8 0; joint -n ("ball" + $s) -p (9 * $x) 0 12;
            }
            select -clear;""";

    @RegisterExtension
    final TestSession sinew = new TestSession();

    private final Exchange files = new Exchange(sinew);

    @TempDir
    Path folder;

    @BeforeEach
    void buildHero() {
        files.mel(HERO);
    }

    /** Stands, then walks 100 on and raises the left knee, with the left forearm pointing forwards. */
    private static BvhFigure stride() {
        return new BvhFigure()
                .frame(0, 88, 0)
                .frame(0, 88, 100)
                .turn("LeftUpLeg", -90, 0, 0)
                .turn("LeftLeg", 90, 0, 0)
                .turn("LeftForeArm", 0, -90, 0);
    }

    private Object retarget(Path file, Object... flags) {
        return sinew.call("retarget", "-file", new Text(file.toString()), List.of(flags));
    }

    private void retarget(BvhFigure figure) throws IOException {
        retarget(figure.write(folder.resolve("motion.bvh"), 1));
    }

    private void assertAt(double seconds, String joint, double x, double y, double z) {
        assertNear(files.positionAt(seconds, joint), new Vector3d(x, y, z), 1e-2);
    }

    private void assertStrides() {
        assertAt(1, "head", 0, 148, 100);
        assertAt(1, "calf_l", 9, 88, 140);
        assertAt(1, "ball_l", 9, 40, 152);
        assertAt(1, "ball_r", -9, 0, 112);
        assertAt(1, "hand_l", 40, 133, 125);
    }

    @Test
    void theRootBoneTakesTheTravel() throws IOException {
        retarget(stride());
        assertStrides();
        assertAt(1, "root", 0, 0, 100);
    }

    @Test
    void aZeroPoseThatIsNoStandIsNotTakenForOne() throws IOException {
        retarget(stride().write(folder.resolve("knot.bvh"), 1, true, new Quaterniond()));
        assertStrides();
    }

    @Test
    void aMotionWithZUpIsStoodUp() throws IOException {
        retarget(stride().write(folder.resolve("z.bvh"), 1, false, new Quaterniond().rotateX(Math.PI / 2)));
        assertStrides();
    }

    @Test
    void aFigureThatLiesStaysLyingWithItsToesUp() throws IOException {
        retarget(new BvhFigure().frame(0, 10, 0).turn("Hips", -90, 0, 0));
        assertAt(0, "head", 0, 10, -60);
        assertAt(0, "ball_l", 9, 22, 88);
    }

    @Test
    void aJumpLeavesFromTheFloor() throws IOException {
        BvhFigure jump = new BvhFigure().frame(0, 88, 0);
        IntStream.range(0, 20).forEach(frame -> jump.frame(0, 130, 0));
        retarget(jump);
        assertAt(0, "ball_l", 9, 0, 12);
        assertAt(5, "ball_l", 9, 42, 12);
    }

    @Test
    void fingersCurlAndTheTwistBoneTakesHalfOfTheHandsTwist() throws IOException {
        retarget(new BvhFigure().frame(0, 88, 0).turn("LeftIndex1", 0, 0, -90).turn("RightHand", 60, 0, 0));
        assertAt(0, "index_03_l", 73, 126, 2);
        assertThat(Math.toDegrees(sinew.plug("lowerarm_twist_r.rx").asDouble())).isCloseTo(30, within(1e-3));
    }

    @Test
    void armSpacingAndFootHeightMoveArmsAndFeet() throws IOException {
        retarget(
                new BvhFigure().frame(0, 88, 0).turn("LeftArm", 0, 0, -90).write(folder.resolve("a.bvh"), 1),
                "-armSpacing",
                30,
                "-footHeight",
                5);
        assertAt(0, "hand_l", 15 + 25, 138 - 25 * Math.sqrt(3), 0);
        assertAt(0, "foot_l", 9, 13, 0);
    }

    @Test
    void theFirstClipBringsItsRateAndLaterOnesEndOnWholeFrames() throws IOException {
        retarget(stride().write(folder.resolve("first.bvh"), 60));
        retarget(stride().write(folder.resolve("second.bvh"), 25));
        assertThat(sinew.scene().units().frameRate().perSecond()).isEqualTo(60);
        assertThat(Clips.of(sinew.scene()).find("second").range().end() * 60).isCloseTo(3, within(1e-9));
    }

    @Test
    void aCharactersFirstClipKeepsTheSourcesFramesInASceneThatIsAnimated() throws IOException {
        sinew.call("createNode", "transform", "-name", "prop", "-skipSelect");
        sinew.call("setKeyframe", "prop.tx");
        retarget(stride().write(folder.resolve("first.bvh"), 60));
        assertThat(sinew.scene().units().frameRate().perSecond()).isEqualTo(24);
        KeyTimes keys = KeyTimes.of(Clips.of(sinew.scene()).find("first").curves());
        assertThat(keys.time(1)).isCloseTo(1 / 60.0, within(1e-9));
    }

    @Test
    void aFolderIsOneUndoStepAndAStrayFileIsNamed() throws IOException {
        stride().write(folder.resolve("b.bvh"), 1);
        stride().write(folder.resolve("a.bvh"), 1);
        Files.writeString(folder.resolve("broken.bvh"), "HIERARCHY");
        assertThat(retarget(folder)).isEqualTo(new String[] {"a", "b"});
        assertThat(sinew.takeProblems()).singleElement().asString().startsWith("broken.bvh is left out.");
        assertStrides();

        sinew.scene().history().undo();
        assertThat(files.clipNames()).isEmpty();
        assertThat(sinew.scene().units().frameRate()).isEqualTo(FrameRate.FILM);
        assertThatThrownBy(() -> retarget(folder, "-name", "one")).hasMessageContaining("-name names one clip");
    }

    @Test
    void allClipsOfAFileComeAtOnce() {
        Path sample = Path.of("../assets/samples/mannequin.glb");
        assertThat((String[]) retarget(sample, "-allClips")).contains("Walk", "Wave");
    }

    @Test
    void bindMatricesCountBeforeTheValuesOfAPosedCharacter() throws IOException {
        files.mel("""
                polyCube -n skin -w 130 -h 150 -d 20 -sx 6 -sy 8; move 0 75 0 skin; skinCluster pelvis skin;
                setAttr pelvis.r 50 10 0; setAttr pelvis.ty 60; setAttr spine.rx 20; setAttr foot_l.rx 40; select -clear;""");
        retarget(stride());
        assertStrides();
    }

    @Test
    void aSkinThatTheLimbsDoNotMoveIsNamed() throws IOException {
        files.mel("polyCube -n skin; skinCluster -tsb head chest skin; select -clear;");
        retarget(stride());
        assertThat(sinew.takeProblems())
                .singleElement()
                .asString()
                .endsWith("thigh_l, thigh_r, upperarm_l, upperarm_r.");
    }

    @Test
    void limbsThatHangFromAGroupGoWithTheBody() throws IOException {
        files.mel(
                "parent -w pelvis; delete root; group -n armature pelvis; parent thigh_l thigh_r upperarm_l upperarm_r foot_l armature; select -clear;");
        retarget(stride());
        assertStrides();
    }

    @Test
    void aFigureWithoutHandsFeetOrHeadTakesAMotion() throws IOException {
        files.mel("delete hand_l hand_r foot_l foot_r head; humanoid -assign Head \"\" pelvis;");
        retarget(stride());
        assertAt(1, "calf_l", 9, 88, 140);
        assertAt(1, "lowerarm_twist_l", 40, 133, 112.5);
    }

    @Test
    void sidesNamedFromTheViewersPlaceAreSwappedAndSaid() throws IOException {
        sinew.scene().graph().nodes(Joint.TYPE).stream()
                .filter(joint -> joint.name().matches(".*_[lr]"))
                .toList()
                .forEach(joint -> sinew.scene()
                        .rename(
                                joint,
                                joint.name().replaceFirst("_l$", "_Right").replaceFirst("_r$", "_Left")));
        retarget(stride());
        assertAt(1, "calf_Right", 9, 88, 140);
        assertThat(sinew.takeProblems()).singleElement().asString().contains("LeftUpLeg (thigh_Right)");
    }

    @Test
    void aLockedJointIsNamed() throws IOException {
        files.mel("setAttr -lock on pelvis.t;");
        retarget(new BvhFigure().frame(0, 88, 0).frame(30, 88, 0));
        assertThat(sinew.takeProblems())
                .singleElement()
                .asString()
                .contains("do not get where the motion puts them: pelvis");
    }

    @Test
    void kneesThatBendForwardsAreNamed() throws IOException {
        retarget(new BvhFigure().frame(0, 88, 0).frame(0, 88, 0).turn("LeftLeg", -70, 0, 0));
        assertThat(sinew.takeProblems())
                .singleElement()
                .asString()
                .endsWith("wrong way: calf_l (70 degrees at frame 1).");
    }

    @Test
    void mayasLabelsCountBeforeNamesAndAUsersChoiceBeforeThem() {
        files.mel(
                "setAttr calf_l.type 2; setAttr foot_l.type 3; setAttr ball_l.type 4; setAttr calf_l.side 1; setAttr foot_l.side 1; setAttr ball_l.side 1;");
        assertThat(sinew.call("humanoid", "-q", "-role", "LeftFoot")).isEqualTo("ball_l");
        files.mel("humanoid -assign LeftFoot foot_l;");
        assertThat(sinew.call("humanoid", "-q", "-role", "LeftFoot")).isEqualTo("foot_l");
        assertThat(sinew.call("humanoid", "-q", "-doubts")).isEqualTo(new String[] {"LeftLeg"});
    }

    @Test
    void humanIksCharacterCountsBeforeNames() throws IOException {
        Path file = folder.resolve("hero.ma");
        sinew.call("file", "-rename", new Text(file.toString()));
        files.mel("file -save;");
        files.open(file, Files.readString(file) + """
                createNode HIKCharacterNode -n "Character1";
                select -ne chest;
                addAttr -s false -ci true -sn "ch" -ln "Character" -at "message";
                connectAttr "chest.ch" "Character1.Head";
                """);
        assertThat(sinew.call("humanoid", "-q", "-role", "Head")).isEqualTo("chest");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "autoRig \"b:body\";"})
    void aCreatureTakesTheMotionOfItsLikeByNames(String rigging) {
        files.mel("""
                for ($n in {"a:", "b:"}) { select -clear; joint -n ($n + "body") -p 0 0 0; joint -n ($n + "tail") -p 0 0 -10; joint -n ($n + "tip") -p 0 0 -20; }
                setKeyframe -t 0 -v 90 "a:tail.ry";""");
        files.mel(rigging + "retarget -source \"a:body\" \"b:body\";");
        assertAt(0, "b:tip", -10, 0, -10);
    }

    @Test
    void aVrmAnimationNeedsNoSkinAndStatesItsOwnBones() throws IOException {
        // Hips, then legs and arms from left to right; the names say nothing. The left arm is raised straight up.
        String[] bones = {
            "hips",
            "leftUpperLeg",
            "leftLowerLeg",
            "leftFoot",
            "rightUpperLeg",
            "rightLowerLeg",
            "rightFoot",
            "leftUpperArm",
            "leftLowerArm",
            "leftHand",
            "rightUpperArm",
            "rightLowerArm",
            "rightHand",
            "head"
        };
        String[] offsets = {
            "0,0.88,0",
            "0.09,0,0",
            "0,-0.4,0",
            "0,-0.4,0",
            "-0.09,0,0",
            "0,-0.4,0",
            "0,-0.4,0",
            "0.15,0.45,0",
            "0.25,0,0",
            "0.25,0,0",
            "-0.15,0.45,0",
            "-0.25,0,0",
            "-0.25,0,0",
            "0,0.6,0"
        };
        ByteBuffer data = ByteBuffer.allocate(20)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putFloat(0)
                .putFloat(0)
                .putFloat(0)
                .putFloat((float) Math.sqrt(0.5))
                .putFloat((float) Math.sqrt(0.5));
        String json = """
                {"asset":{"version":"2.0"},"nodes":[%s],"extensions":{"VRMC_vrm_animation":{"humanoid":{"humanBones":{%s}}}},
                "buffers":[{"byteLength":20,"uri":"data:application/octet-stream;base64,%s"}],"bufferViews":[{"buffer":0,"byteLength":20}],
                "accessors":[{"bufferView":0,"componentType":5126,"count":1,"type":"SCALAR"},{"bufferView":0,"byteOffset":4,"componentType":5126,"count":1,"type":"VEC4"}],
                "animations":[{"samplers":[{"input":0,"output":1}],"channels":[{"sampler":0,"target":{"node":7,"path":"rotation"}}]}]}""".formatted(
                        IntStream.range(0, bones.length)
                                .mapToObj(i -> "{\"translation\":[" + offsets[i] + "],\"children\":["
                                        + (i == 0 ? "1,4,7,10,13" : i % 3 == 0 || i == 13 ? "" : i + 1) + "]}")
                                .collect(Collectors.joining(",")),
                        IntStream.range(0, bones.length)
                                .mapToObj(i -> "\"" + bones[i] + "\":{\"node\":" + i + "}")
                                .collect(Collectors.joining(",")),
                        Base64.getEncoder().encodeToString(data.array()));
        byte[] text = (json + " ".repeat(-json.length() & 3)).getBytes(StandardCharsets.US_ASCII);
        ByteBuffer glb = ByteBuffer.allocate(20 + text.length).order(ByteOrder.LITTLE_ENDIAN);
        glb.putInt(0x46546C67)
                .putInt(2)
                .putInt(glb.capacity())
                .putInt(text.length)
                .putInt(0x4E4F534A)
                .put(text);
        retarget(Files.write(folder.resolve("raise.vrma"), glb.array()));
        assertAt(0, "hand_l", 15, 183, 0);
    }

    @Test
    void importingOntoARiggedNamesakeKeysItsControls() throws IOException {
        Path motion = stride().write(folder.resolve("stride.bvh"), 1);
        files.open(new BvhFigure().frame(0, 88, 0).write(folder.resolve("twin.bvh"), 24));
        files.mel("setAttr Hips.ty 88; autoRig;");
        files.add(motion);
        assertNear(files.positionAt(1, "LeftLeg").sub(files.positionAt(1, "RightFoot")), new Vector3d(18, 80, 40), 0.1);
        assertThat(Clips.of(sinew.scene()).find("stride").keys())
                .noneMatch(track -> track.channel().node().isA(Joint.TYPE));
    }
}
