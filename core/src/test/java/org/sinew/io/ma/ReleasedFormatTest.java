package org.sinew.io.ma;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sinew.testing.Near.assertNear;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinew.display.MotionMarks;
import org.sinew.nodes.shading.Material;
import org.sinew.nodes.shading.Materials;
import org.sinew.nodes.shading.Texture;
import org.sinew.scene.Placement;
import org.sinew.scene.SourceName;
import org.sinew.testing.MayaFiles;
import org.sinew.testing.Points;
import org.sinew.testing.Scripts;
import org.sinew.testing.TestSession;
import org.sinew.view.UpAxis;

/** Opens scenes that the first release saved. The files are never written again: every later release must read them. */
class ReleasedFormatTest {
    private static final String SHOT = "format-1.ma";
    private static final String CHARACTER = "format-1-character.ma";
    /** One node of each type, with its numbers off their defaults. */
    private static final String EVERY_NODE = "format-1-nodes.ma";

    @RegisterExtension
    final TestSession test = new TestSession();

    private final Scripts mel = new Scripts(test);
    private MayaFiles files;

    @BeforeEach
    void copyTheFiles(@TempDir Path folder) throws IOException {
        for (String name : List.of(SHOT, "format-1-prop.ma", CHARACTER, EVERY_NODE)) {
            try (InputStream in = ReleasedFormatTest.class.getResourceAsStream(name)) {
                Files.copy(in, folder.resolve(name));
            }
        }
        files = new MayaFiles(test, folder);
    }

    private void open(String name) {
        files.open(files.folder().resolve(name));
    }

    /** At frame 5 the foot is 2 up, so two bones of 5 span 6 and the knee stands 4 forward. */
    @Test
    void theRigPlays() {
        open(SHOT);
        assertThat(mel.result("currentTime -q") + " " + mel.result("currentUnit -q -t"))
                .isEqualTo("5 ntsc");
        assertNear(test.worldPosition("knee"), 0, 5, 4);
        assertNear(test.worldPosition("follower"), 6, 0, 4);
        assertNear(test.worldPosition("ribbon"), 7, 10, 2);
        assertThat(test.plug("measure.arcLength").asDouble()).isCloseTo(5, within(1e-9));
        mel.result("currentTime 0");
        Points.assertAt(mel, "shoe.vtx[0]", 0, -0.5, 0.5);
    }

    @Test
    void whatSinewAddsToMayasFormatIsThere() {
        open(SHOT);
        assertThat(mel.result("clip -q -list")).isEqualTo("Step Hold");
        assertThat(mel.result("poseLibrary -list")).isEqualTo("Raised");
        assertThat(mel.result("shot -q -et opening")).isEqualTo("10");
        assertThat(mel.result("ghosting -q -ago") + " " + mel.result("motionTrail -q"))
                .isEqualTo("foot foot");
        assertThat(UpAxis.of(test.scene())).isEqualTo(UpAxis.Z);
        assertThat(SourceName.of(test.scene().node("Flag_L"))).isEqualTo("Flag.L");
        assertThat(new Texture(test.scene().graph().nodes(Texture.TYPE).get(0))
                        .read(List.of())
                        .orElseThrow())
                .startsWith((byte) 0x89, (byte) 'P', (byte) 'N', (byte) 'G');
        mel.result("clip -activate Hold");
        assertNear(test.worldPosition("ankle"), 0, 1, 0);
    }

    /** At frame 10 the foot is 20 up, so two bones of 50 span 60 and the knee stands 40 forward. */
    @Test
    void theOneClickRigLayersAndQuaternionCurvesPlay() {
        open(CHARACTER);
        assertNear(test.worldPosition("shin_L"), 10, 60, 40);
        assertThat(mel.result("humanoid -q -role Head")).isEqualTo("head");
        // Half of the short way to 270 degrees.
        assertThat(Placement.of(test.scene().node("dial")).worldRotation().getEulerAnglesXYZ(new Vector3d()).y)
                .isCloseTo(-Math.PI / 4, within(1e-9));
        // A layer at half weight that takes 1 to 5.
        assertThat(test.plug("layered.tx").asDouble()).isEqualTo(3);
        assertThat(new MotionMarks(test.scene()).spacing()).isEqualTo(new MotionMarks.Spacing(true, 2, 4, 3));
        assertThat(test.scene().node("set:mark").isLocked()).isTrue();
    }

    @Test
    void anImportedMaterialAndMorphAreWhole() {
        open(CHARACTER);
        Material enamel = Materials.read(test.scene().node("enamel"));
        assertThat(enamel.alphaMode()).isEqualTo(Material.AlphaMode.MASK);
        assertThat(enamel.alphaCutoff()).isEqualTo(0.25);
        assertThat(mel.result("xform -q -ws -t badge.vtx[2]").split(" "))
                .extracting(Float::valueOf)
                .containsExactly(0f, 10f, 10f);
        Path exported = files.folder().resolve("badge.gltf");
        test.call("file", "-exportAll", exported.toString());
        assertThat(exported)
                .content()
                .contains(
                        "Bulge.L", "normalTexture", "occlusionTexture", "emissiveTexture", "metallicRoughnessTexture");
    }

    @Test
    void everyNodeTypeIsKnownAndHasTheNumbersThatTheFileGives() throws IOException {
        open(EVERY_NODE);
        Pattern statement = Pattern.compile(
                "(?:createNode \\w+ -n \"|select -ne :)(\\w+)|setAttr \"(\\S+)\"(?: -type \"\\w+\")? ([^;\"]+);");
        Matcher found = statement.matcher(Files.readString(files.folder().resolve(EVERY_NODE)));
        String node = "";
        int checked = 0;
        while (found.find()) {
            if (found.group(1) != null) {
                node = found.group(1);
                assertThat(test.scene().node(node).type().isPlaceholder())
                        .as(node)
                        .isFalse();
            } else {
                assertThat(mel.result("getAttr \"" + node + found.group(2) + "\""))
                        .as(node + found.group(2))
                        .isEqualTo(found.group(3).replace("yes", "1").replace("no", "0"));
                checked++;
            }
        }
        assertThat(checked).isGreaterThan(500);
    }

    @ParameterizedTest
    @ValueSource(strings = {SHOT, CHARACTER, EVERY_NODE})
    void itSavesWithEveryNodeAndConnection(String name) throws IOException {
        open(name);
        Supplier<List<String>> contents =
                () -> Stream.concat(test.scene().graph().nodes().stream(), test.scene().graph().connections().stream())
                        .map(Object::toString)
                        .toList();
        List<String> before = contents.get();
        files.reopen();
        assertThat(contents.get()).containsExactlyInAnyOrderElementsOf(before);
    }
}
