package org.sinew.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.files.FileHandle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.sinew.app.recovery.Journal;
import org.sinew.app.recovery.LostWork;
import org.sinew.command.Session;

/** Stands in for an editor that was killed, and for the next one. */
public final class Crashes {
    private Crashes() {}

    /** What a crash would leave now: the same files, which nobody has locked, in a folder beside them. */
    public static Path leftIn(Path root) throws IOException {
        Path copy = Files.createTempDirectory(root.getParent(), "crash");
        new FileHandle(root.toFile()).copyTo(new FileHandle(copy.toFile()));
        return copy.resolve(root.getFileName());
    }

    public static void recover(Path root, Session session) {
        Journal journal = new Journal(session, root);
        List<LostWork> found = journal.findLostWork();
        assertThat(found).hasSize(1);
        found.get(0).recover(session, journal);
        assertThat(journal.findLostWork()).isEmpty();
        journal.close();
    }
}
