package org.sinew.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PatientMoverTest {
    private final List<Duration> pauses = new ArrayList<>();

    @TempDir
    Path folder;

    private Path saveOverOldFile(IOException... failures) throws IOException {
        Path file = Files.writeString(folder.resolve("scene.ma"), "old");
        Deque<IOException> left = new ArrayDeque<>(List.of(failures));
        PatientMover mover = new PatientMover(
                (from, to) -> {
                    if (!left.isEmpty()) {
                        throw left.remove();
                    }
                    Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
                },
                pauses::add);
        AtomicFile.write(file, out -> out.write('n'), mover);
        return file;
    }

    @Test
    void aFileThatIsHeldForAMomentIsSaved() throws IOException {
        assertThat(saveOverOldFile(
                        new AccessDeniedException("draft"), new FileSystemException("draft", null, "In use")))
                .hasContent("n");
        assertThat(pauses).hasSize(2);
    }

    @Test
    void aFileThatStaysHeldFailsSoonAndStaysWhole() {
        IOException[] always =
                Collections.nCopies(100, new AccessDeniedException("draft")).toArray(IOException[]::new);
        assertThatThrownBy(() -> saveOverOldFile(always)).isInstanceOf(AccessDeniedException.class);
        assertThat(pauses.stream().mapToLong(Duration::toMillis).sum()).isBetween(500L, 2000L);
        assertThat(folder.resolve("scene.ma")).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("scene.ma");
    }

    @Test
    void aFailureThatWaitingCannotMendIsNotRetried() {
        assertThatThrownBy(() -> saveOverOldFile(new NoSuchFileException("draft")))
                .isInstanceOf(NoSuchFileException.class);
        assertThat(pauses).isEmpty();
    }
}
