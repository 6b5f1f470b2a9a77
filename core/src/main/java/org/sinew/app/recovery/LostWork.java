package org.sinew.app.recovery;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.sinew.base.Messages;
import org.sinew.base.SinewException;
import org.sinew.command.Session;
import org.sinew.document.Document;
import org.sinew.io.ReadOptions;
import org.sinew.io.SceneFiles;
import org.sinew.io.SourceFolders;
import org.sinew.io.TextFile;
import org.sinew.io.ma.MaReader;
import org.sinew.mel.Mel;
import org.sinew.scene.Scene;

/** Unsaved work that an editor left behind. */
public final class LostWork {
    private final Path path;
    private final RecoveryFolder.Contents contents;
    private final Instant lastChange;

    private LostWork(RecoveryFolder folder) throws IOException {
        path = folder.path();
        contents = folder.read();
        lastChange = folder.lastChange();
    }

    /** The work in a folder, unless a running editor has that. */
    static Optional<LostWork> in(Path path, Messages messages) {
        try (RecoveryFolder folder = RecoveryFolder.claim(path)) {
            return folder == null ? Optional.empty() : Optional.of(new LostWork(folder));
        } catch (IOException failure) {
            messages.warning("Cannot read the recovery data in " + path + ": " + SceneFiles.describe(failure));
            return Optional.empty();
        }
    }

    /** The place against which a snapshot's relative paths are spelled. */
    static Path locationOf(@Nullable Path file) {
        return file != null ? file : Path.of(System.getProperty("user.home"), "untitled.ma");
    }

    /** The file that the scene was opened from or saved to. */
    public Optional<Path> file() {
        return Optional.ofNullable(contents.file());
    }

    public Instant lastChange() {
        return lastChange;
    }

    /** Makes the work the session's unsaved scene, which the session's journal then keeps. */
    public void recover(Session session, Journal journal) {
        deleteAfter(() -> {
            Document document = Document.of(session);
            session.replaceScene(readSnapshot(session, document.project().orElse(null)));
            // A file that someone has changed since must not be saved over without a question.
            file().filter(file -> file.toFile().lastModified() == contents.fileTime())
                    .ifPresent(document::rename);
            boolean complete = repeatSteps(session);
            session.scene().history().clear();
            session.scene().history().markUnsaved();
            journal.catchUp();
            return complete && journal.isUpToDate();
        });
    }

    public void discard() {
        deleteAfter(() -> true);
    }

    /** Takes the folder for some work, and deletes it if that work says it is no longer needed. */
    private void deleteAfter(BooleanSupplier work) {
        SceneFiles.naming("Cannot use the recovery data in", path, () -> {
            try (RecoveryFolder folder = RecoveryFolder.claim(path)) {
                if (folder == null) {
                    throw SinewException.failure("Another editor has taken it.");
                }
                if (work.getAsBoolean()) {
                    folder.delete();
                }
            }
        });
    }

    private Scene readSnapshot(Session session, @Nullable Path project) {
        Scene scene = session.newScene();
        Path location = locationOf(contents.file());
        SourceFolders.note(scene, location, project);
        session.progress()
                .run(
                        "Recovering",
                        progress -> SceneFiles.naming(
                                "Cannot recover",
                                contents.snapshot(),
                                () -> MaReader.read(
                                        TextFile.read(contents.snapshot()),
                                        location,
                                        scene,
                                        new ReadOptions(false, project, progress),
                                        "")));
        return scene;
    }

    private boolean repeatSteps(Session session) {
        List<String> steps = contents.steps();
        for (int i = 0; i < steps.size(); i++) {
            try {
                Mel.of(session).run(steps.get(i));
            } catch (SinewException failure) {
                session.messages()
                        .warning("The last " + (steps.size() - i) + " steps could not be repeated; they are in " + path
                                + ". " + failure.getMessage());
                return false;
            }
        }
        return true;
    }
}
