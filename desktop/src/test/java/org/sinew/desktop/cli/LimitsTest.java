package org.sinew.desktop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.sinew.desktop.testing.Outcome;

/** Files that ask for too much, in a process with a heap of 512 MB. Each ends with words that name the cause. */
class LimitsTest {
    private static final String MAYA = "//Maya ASCII 2020 scene\n";
    private static final String BOX =
            MAYA + "createNode transform -n \"box\"; createNode mesh -n \"shape\" -p \"box\";\n";
    private static final String GLTF = "{\"asset\": {\"version\": \"2.0\"}, ";

    @TempDir
    Path folder;

    static Stream<Arguments> refusedFiles() {
        String manyNodes = IntStream.range(0, 600_000)
                .mapToObj(i -> "createNode joint -n \"j" + i + "\";")
                .collect(Collectors.joining("\n"));
        return Stream.of(
                Arguments.of("loop.ma", MAYA + "file -r -ns \"a\" -rfn \"aRN\" \"loop.ma\";", "form a loop"),
                Arguments.of("nodes.ma", MAYA + manyNodes, "memory for so many nodes"),
                Arguments.of(
                        "nodes.gltf",
                        GLTF + "\"nodes\": [" + "{},".repeat(3_000_000) + "{}]}",
                        "memory for so much JSON"),
                Arguments.of("deep.gltf", GLTF + "\"extras\": " + "[".repeat(100_000), "more than 200 deep"),
                Arguments.of("count.gltf", GLTF + """
                        "accessors": [{"count": 2000000000, "type": "VEC3", "componentType": 5126}],
                        "meshes": [{"primitives": [{"attributes": {"POSITION": 0}}]}], "nodes": [{"mesh": 0}]}
                        """, "more than a file of this size can hold"),
                Arguments.of(
                        "deep.bvh",
                        "HIERARCHY ROOT a {" + " OFFSET 0 0 0 CHANNELS 0 JOINT b {".repeat(100_000),
                        "more than 2000 deep"),
                Arguments.of(
                        "frames.bvh",
                        "HIERARCHY ROOT a { OFFSET 0 0 0 CHANNELS 1 Xposition }\nMOTION\nFrames: 2000000000\nFrame Time: 0.04\n0\n",
                        "1 of its 2000000000 frames"),
                Arguments.of("deep.fbx", "; FBX 7.4.0 project file\n" + "A: {\n".repeat(100_000), "more than 64 deep"));
    }

    static Stream<Arguments> refusedParts() {
        return Stream.of(
                Arguments.of("a size hint", BOX + "setAttr -s 2000000000 \".vt[0:999999999]\" 1 2 3;", "has no effect"),
                Arguments.of(
                        "a count",
                        BOX + "setAttr \".fc[0]\" -type \"polyFaces\" f 2000000000 0 1 2;",
                        "2000000000 more values"),
                Arguments.of("divisions", BOX + """
                        createNode polyCube -n "cube"; setAttr ".sw" 100000; setAttr ".sh" 100000;
                        connectAttr "cube.out" "shape.i";
                        """, "memory for so many divisions"),
                Arguments.of("an endless expression", expression("while (1) {} .O[0] = 1;"), "more than 1000000 steps"),
                Arguments.of("a deep expression", expression(".O[0] = " + "(".repeat(100_000)), "more than 200 deep"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("refusedFiles")
    void aFileIsRefusedInOneLine(String name, String text, String cause) throws IOException, InterruptedException {
        assertRefused(Files.writeString(folder.resolve(name), text), cause);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("refusedParts")
    void onePartIsRefusedAndTheRestOpens(String part, String text, String cause)
            throws IOException, InterruptedException {
        Outcome outcome = pose(Files.writeString(folder.resolve("scene.ma"), text));

        assertThat(outcome.err()).as(part).startsWith("Warning").contains(cause).hasLineCount(1);
        assertThat(outcome.column(1)).contains("|box");
    }

    /** One record with an array of 100 million doubles, in under a megabyte. */
    @Test
    void aCompressionBombIsRefused() throws IOException, InterruptedException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (DeflaterOutputStream zeros = new DeflaterOutputStream(packed)) {
            for (int i = 0; i < 800; i++) {
                zeros.write(new byte[1_000_000]);
            }
        }
        ByteBuffer bomb = ByteBuffer.allocate(packed.size() + 54).order(ByteOrder.LITTLE_ENDIAN);
        bomb.put("Kaydara FBX Binary  \0\032\0".getBytes(StandardCharsets.US_ASCII))
                .putInt(7400);
        bomb.putInt(bomb.capacity()).putInt(1).putInt(packed.size() + 13).put(new byte[] {1, 'A', 'd'});
        bomb.putInt(100_000_000).putInt(1).putInt(packed.size()).put(packed.toByteArray());

        assertRefused(Files.write(folder.resolve("bomb.fbx"), bomb.array()), "more than a file of this size can hold");
    }

    private static String expression(String text) {
        return BOX + "createNode expression -n \"e\"; setAttr \".ixp\" -type \"string\" \"" + text
                + "\"; connectAttr \"e.out[0]\" \"box.tx\";";
    }

    private static void assertRefused(Path file, String cause) throws IOException, InterruptedException {
        Outcome outcome = pose(file);
        assertThat(outcome.err())
                .startsWith("sinew: Cannot open " + file)
                .contains(cause)
                .hasLineCount(1);
        assertThat(outcome.code()).isEqualTo(1);
    }

    private static Outcome pose(Path file) throws IOException, InterruptedException {
        return Outcome.withHeap(512, "pose", file, "--bounds");
    }
}
