package org.sinew.desktop.testing;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.files.FileHandle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.sinew.app.BuiltIns;
import org.sinew.base.Messages;
import org.sinew.base.UserFolders;
import org.sinew.command.Session;
import org.sinew.desktop.window.EditorWindow;
import org.sinew.editor.Editor;
import org.sinew.editor.app.EditorParts;

/** The one editor that the tests of a class share, on a thread and a display of its own. */
final class RunningEditor implements AutoCloseable {
    static final long PATIENCE_SECONDS = 60;

    final VirtualDisplay display;
    final List<String> problems = new CopyOnWriteArrayList<>();
    final List<String> echo = new CopyOnWriteArrayList<>();
    final EditorParts parts;
    final Editor editor;

    private final Path home = Files.createTempDirectory("sinew-window");
    private final Thread thread;

    RunningEditor(int width, int height, float scale)
            throws IOException, ExecutionException, InterruptedException, TimeoutException {
        display = new VirtualDisplay(width, height, scale);
        Files.writeString(
                home.resolve("editor.properties"),
                "files.nativeDialogs=false\nwindow.width=%d\nwindow.height=%d\n".formatted(width, height));
        CompletableFuture<EditorParts> started = new CompletableFuture<>();
        thread = new Thread(null, () -> run(started), "editor", 16 << 20);
        thread.setDaemon(true);
        thread.start();
        parts = started.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
        editor = parts.editor();
        display.run(List.of("xdotool", "search", "--sync", "--name", "Sinew", "windowmove", "0", "0", "windowfocus"));
    }

    /** The stack traces of unexpected failures so far. */
    String log() throws IOException {
        Path file = home.resolve("sinew.log");
        String traces = Files.exists(file) ? Files.readString(file) : "";
        Files.deleteIfExists(file);
        return traces;
    }

    @Override
    public void close() throws IOException {
        Gdx.app.postRunnable(Gdx.app::exit);
        try {
            thread.join(TimeUnit.SECONDS.toMillis(PATIENCE_SECONDS));
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
        new FileHandle(home.toFile()).deleteDirectory();
    }

    private void run(CompletableFuture<EditorParts> started) {
        Messages messages = new Messages();
        messages.listen((level, text) -> {
            if (level == Messages.Level.WARNING || level == Messages.Level.ERROR) {
                problems.add(text);
            }
        });
        try {
            Session session = BuiltIns.newSession(messages);
            session.listenToEcho(echo::add);
            new EditorWindow(session, UserFolders.inside(home)).run(started::complete);
        } catch (RuntimeException | LinkageError failure) {
            started.completeExceptionally(failure);
            throw failure;
        }
    }
}
