package org.sinew.desktop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sinew.desktop.testing.Outcome;

class ConvertCommandTest {
    private static final String MOTION = """
            HIERARCHY
            ROOT hips { OFFSET 0 0 0 CHANNELS 1 Xposition }
            MOTION
            Frames: 3
            Frame Time: 0.04
            0
            10
            30
            """;

    @TempDir
    Path folder;

    private int sinew(Object... words) {
        return Outcome.of(words).code();
    }

    private Path write(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    @Test
    void oneBadFileDoesNotStopTheRestAndTheExitCodeTells() throws IOException {
        Path bad = write("in/a.bvh", "nonsense");
        Path good = write("in/b.BVH", MOTION);
        write("in/notes.txt", "");

        Outcome outcome = Outcome.of("convert", folder.resolve("in"), folder.resolve("out"));

        assertThat(outcome.code()).isEqualTo(1);
        assertThat(outcome.out().lines())
                .satisfiesExactly(
                        line -> assertThat(line)
                                .startsWith("failed\t" + bad + "\t")
                                .contains("not a BVH file"),
                        line -> assertThat(line).isEqualTo("ok\t" + good + "\t" + folder.resolve("out/b.glb")));
        assertThat(outcome.err()).contains("1 of 2 files");
        assertThat(folder.resolve("out").toFile().list()).containsExactly("b.glb");
    }

    @Test
    void namesakesAndInnerFoldersGetFilesOfTheirOwn() throws IOException {
        write("in/walk.bvh", MOTION);
        write("in/walk.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");
        write("in/old/walk.bvh", MOTION);

        assertThat(sinew("convert", folder.resolve("in"), folder.resolve("out"), "--recursive", "--to", "gltf"))
                .isZero();
        assertThat(Stream.of("walk.bvh.gltf", "walk.obj.gltf", "old/walk.gltf"))
                .allMatch(name -> Files.exists(folder.resolve("out/" + name)));
    }

    @Test
    void aSecondRunInPlaceLeavesTheFirstOnesResultsOut() throws IOException {
        write("walk.bvh", MOTION);
        assertThat(sinew("convert", folder, folder)).isZero();
        assertThat(sinew("convert", folder, folder)).isZero();
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("walk.bvh", "walk.glb");
    }

    @Test
    void aRangeOfFramesStartsAtZero() throws IOException {
        Path part = folder.resolve("part.bvh");
        assertThat(sinew("convert", write("walk.bvh", MOTION), part, "--frames=1:2"))
                .isZero();
        assertThat(Outcome.of("pose", part, "--seconds=0,0.04").column(4)).containsExactly("10", "30");
    }
}
