package org.sinew.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.sinew.app.BuiltIns;
import org.sinew.base.Messages;
import org.sinew.command.Session;
import org.sinew.document.Document;
import org.sinew.graph.Node;
import org.sinew.scene.Joint;
import org.sinew.testing.TestSession;
import org.sinew.testing.Victim;

/** A real full disk and a real read-only one are tried by {@code .ci/check-safety}. */
class AtomicFileTest {
    private static final int JOINTS = 500;

    @RegisterExtension
    final TestSession test = new TestSession();

    @TempDir
    Path folder;

    /** Saves a scene over and over, each time with the number of that save in every joint. */
    static final class EndlessSaving {
        public static void main(String[] args) {
            Session session = BuiltIns.newSession(new Messages());
            List<Node> joints = IntStream.range(0, JOINTS)
                    .mapToObj(i -> session.scene().create("joint"))
                    .toList();
            for (int save = 1; save < 100_000; save++) {
                for (Node joint : joints) {
                    joint.plug("tx").set(save);
                }
                Document.of(session).saveAs(Path.of(args[0]));
                System.out.println(save);
            }
        }
    }

    @Test
    void aKillWhileSavingLeavesTheLastSaveOrTheNewOneWhole() throws IOException, InterruptedException {
        Random random = new Random(3);
        Path file = folder.resolve("scene.ma");
        for (int kill = 0; kill < Victim.KILLS; kill++) {
            double saved =
                    new Victim(EndlessSaving.class, file).killAfter(1 + random.nextInt(20), random.nextInt(20_000_000));

            Document.of(test.session()).open(file);
            List<Double> numbers = test.scene().graph().nodes(Joint.TYPE).stream()
                    .map(joint -> joint.plug("tx").asDouble())
                    .toList();
            assertThat(numbers).hasSize(JOINTS).containsOnly(numbers.get(0));
            assertThat(numbers.get(0)).isIn(saved, saved + 1);
        }
    }

    @Test
    void aWriteThatFailsHalfwayLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("scene.ma"), "old");

        assertThatThrownBy(() -> AtomicFile.write(file, out -> {
                    out.write(new byte[1_000_000]);
                    assertThat(file).hasContent("old");
                    throw new IOException("No space left on device");
                }))
                .hasMessage("No space left on device");

        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("scene.ma");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLinkAndItsTargetsPermissionsAreKept() throws IOException {
        Path file = Files.writeString(folder.resolve("scene.ma"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw----"));
        Path link = Files.createSymbolicLink(folder.resolve("link.ma"), file);

        AtomicFile.write(link, out -> out.write('n'));

        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("n");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-rw----");
    }
}
