package org.sinew.desktop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sinew.desktop.testing.Outcome;

class ClipOptionTest {
    /** A joint, its parent and its offset. The names of the left side stand for both. */
    private static final String BODY = """
            Hips - 0,100,0;Spine Hips 0,15,0;Chest Spine 0,25,0;Head Chest 0,25,0;\
            LeftUpLeg Hips 10,-5,0;LeftLeg LeftUpLeg 0,-45,2;LeftFoot LeftLeg 0,-42,-2;LeftToe LeftFoot 0,-8,12;\
            LeftArm Chest 18,10,0;LeftForeArm LeftArm 28,0,-1;LeftHand LeftForeArm 26,0,1""";

    /** Two skeletons of one joint. In a second, clip A takes the first a metre along X, and clip B the second. */
    private static final String PAIR = """
            {"asset": {"version": "2.0"}, "nodes": [{"name": "ann"}, {"name": "bob"}], "skins": [{"joints": [0]}, {"joints": [1]}],
            "buffers": [{"uri": "data:;base64,AAAAAAAAgD8AAAAAAAAAAAAAAAAAAIA/AAAAAAAAAAA=", "byteLength": 32}],
            "bufferViews": [{"buffer": 0, "byteLength": 8}, {"buffer": 0, "byteOffset": 8, "byteLength": 24}],
            "accessors": [{"bufferView": 0, "componentType": 5126, "type": "SCALAR", "count": 2},
              {"bufferView": 1, "componentType": 5126, "type": "VEC3", "count": 2}],
            "animations": [
              {"name": "A", "samplers": [{"input": 0, "output": 1}], "channels": [{"sampler": 0, "target": {"node": 0, "path": "translation"}}]},
              {"name": "B", "samplers": [{"input": 0, "output": 1}], "channels": [{"sampler": 0, "target": {"node": 1, "path": "translation"}}]}]}""";

    @TempDir
    Path folder;

    /** In a second, its first take leaves the hips 20 cm along X, and the one named as Mixamo's 50. */
    private Path mixamoFile() throws IOException {
        List<String[]> joints = Stream.concat(
                        Arrays.stream(BODY.split(";")),
                        Arrays.stream(BODY.split(";"))
                                .filter(row -> row.startsWith("Left"))
                                .map(row -> row.replace("Left", "Right").replaceFirst(" (\\d+),", " -$1,")))
                .map(row -> row.split(" ", -1))
                .toList();
        List<String> names = joints.stream().map(joint -> joint[0]).toList();
        StringBuilder objects = new StringBuilder();
        StringBuilder links = new StringBuilder();
        for (String[] joint : joints) {
            int id = names.indexOf(joint[0]) + 1;
            objects.append(
                    "Model: %d, 'Model::%s', 'LimbNode' {\nProperties70: {\nP: 'Lcl Translation', '', '', 'A',%s\n}\n}\n"
                            .formatted(id, joint[0], joint[2]));
            links.append("C: 'OO',%d,%d\n".formatted(id, names.indexOf(joint[1]) + 1));
        }
        for (int reach : new int[] {20, 50}) {
            objects.append(
                    """
                    AnimationStack: #0, 'AnimStack::%s', '' {\n}
                    AnimationLayer: #1, 'AnimLayer::', '' {\n}
                    AnimationCurveNode: #2, 'AnimCurveNode::', '' {\n}
                    AnimationCurve: #3, 'AnimCurve::', '' {
                    KeyTime: *2 {\na: 0,46186158000\n}
                    KeyValueFloat: *2 {\na: 0,#\n}
                    KeyAttrFlags: *1 {\na: 4\n}
                    KeyAttrDataFloat: *4 {\na: 0,0,0,0\n}
                    KeyAttrRefCount: *1 {\na: 2\n}
                    }
                    """.formatted(reach == 20 ? "Take 001" : "mixamo.com").replace("#", "" + reach));
            links.append("C: 'OO',#1,#0\nC: 'OO',#2,#1\nC: 'OP',#2,1, 'Lcl Translation'\nC: 'OP',#3,#2, 'd|X'\n"
                    .replace("#", "" + reach));
        }
        String text = "; FBX 7.4.0 project file\nObjects: {\n" + objects + "}\nConnections: {\n" + links + "}\n";
        return Files.writeString(folder.resolve("Strafe.fbx"), text.replace('\'', '"'));
    }

    private static void succeed(Object... words) {
        Outcome outcome = Outcome.of(words);
        assertThat(outcome.code()).as(outcome.err()).isZero();
    }

    /** Where a node is along X after a second, in whole centimetres. */
    private static long reach(String node, Path file, String... options) {
        Outcome pose = Outcome.of(Stream.concat(Stream.of("pose", file, "--seconds=1"), Arrays.stream(options))
                .toArray());
        assertThat(pose.code()).as(pose.err()).isZero();
        return Math.round(Double.parseDouble(pose.column(4).get(pose.column(2).indexOf(node))));
    }

    @Test
    void mixamosNameForAClipPicksIt() throws IOException {
        Path file = mixamoFile();
        assertThat(reach("Hips", file)).isEqualTo(20);
        assertThat(reach("Hips", file, "--clip", "mixamo.com")).isEqualTo(50);
        for (String name : List.of("out.glb", "out.bvh", "out.ma")) {
            succeed("convert", file, folder.resolve(name), "--clip", "mixamo.com");
            assertThat(reach("Hips", folder.resolve(name))).as(name).isEqualTo(50);
        }
        succeed("retarget", file, file, folder.resolve("given.ma"), "--clip", "mixamo.com");
        assertThat(reach("Hips", folder.resolve("given.ma"))).isEqualTo(50);
    }

    @Test
    void renderPicksItToo() throws IOException, InterruptedException {
        Path file = mixamoFile();
        List<byte[]> pictures = new ArrayList<>();
        for (String clip : List.of("mixamo.com", "1")) {
            Path picture = folder.resolve(pictures.size() + ".png");
            Outcome outcome =
                    Outcome.onOwnDisplay("render", file, picture, "--clip", clip, "--frames=12:12", "--size", "64x64");
            assertThat(outcome.code()).as(outcome.err()).isZero();
            pictures.add(Files.readAllBytes(Path.of(outcome.out().strip())));
        }
        assertThat(pictures.get(0)).isEqualTo(pictures.get(1));
    }

    @Test
    void aClipOfAnExchangeFilePlaysAloneAndOneOfASceneBesideTheOthers() throws IOException {
        Path pair = Files.writeString(folder.resolve("pair.gltf"), PAIR);
        assertThat(List.of(reach("ann", pair, "--clip", "B"), reach("bob", pair, "--clip", "B")))
                .containsExactly(0L, 100L);
        Path scene = folder.resolve("pair.ma");
        succeed("convert", pair, scene, "--clip", "B");
        assertThat(List.of(reach("ann", scene), reach("bob", scene))).containsExactly(0L, 100L);
        assertThat(List.of(reach("ann", scene, "--clip", "A"), reach("bob", scene, "--clip", "A")))
                .containsExactly(100L, 100L);
    }

    @Test
    void asPlayingWritesAllActiveClipsAsOneAnimation() throws IOException {
        Path scene = folder.resolve("pair.ma");
        Path pair = Files.writeString(folder.resolve("pair.gltf"), PAIR);
        succeed(
                "mel",
                pair,
                "-c",
                "clip -activate B; file -save -rename \"" + scene.toString().replace('\\', '/') + "\"");
        Path shot = folder.resolve("shot.glb");
        succeed("convert", scene, shot, "--as-playing");
        assertThat(List.of(reach("ann", shot, "--clip", "0"), reach("bob", shot, "--clip", "0")))
                .containsExactly(100L, 100L);
        assertThat(Outcome.of("convert", scene, shot, "--as-playing", "--clip", "A")
                        .err())
                .contains("takes no --clip");
        assertThat(Outcome.of("convert", pair, scene, "--as-playing").err()).contains("keeps every clip");
    }
}
