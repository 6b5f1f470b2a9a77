package org.sinew.desktop;

import com.badlogic.ashley.core.EntitySystem;
import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Application;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3ApplicationConfiguration;
import com.badlogic.gdx.utils.ScreenUtils;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.sinew.app.BuiltIns;
import org.sinew.app.Sample;
import org.sinew.base.Messages;
import org.sinew.base.UserFolders;
import org.sinew.command.Session;
import org.sinew.desktop.window.EditorWindow;
import org.sinew.editor.Editor;
import org.sinew.editor.Phase;

/**
 * Prints the time from the start of the JVM to the first frame, and the median frame time after that. The argument is
 * {@code empty} for a bare LibGDX window, or {@code sample} for the editor playing every frame of the sample.
 * Then it leaves the editor alone, and prints how much of a core the whole process uses.
 */
public final class WindowBenchmark {
    private static final int WARM_UP_FRAMES = 60;
    private static final int FRAMES = 120;

    private static final Duration SETTLING = Duration.ofSeconds(5);
    private static final Duration IDLING = Duration.ofSeconds(10);

    private final String name;
    private final List<Long> moments = new ArrayList<>();
    private long firstFrameMillis;

    private WindowBenchmark(String name) {
        this.name = name;
    }

    public static void main(String[] args) throws IOException {
        WindowBenchmark benchmark = new WindowBenchmark(args[0]);
        if (args[0].equals("empty")) {
            benchmark.runEmptyWindow();
        } else {
            benchmark.runEditor();
        }
    }

    private void runEmptyWindow() {
        Lwjgl3ApplicationConfiguration configuration = new Lwjgl3ApplicationConfiguration();
        configuration.setOpenGLEmulation(Lwjgl3ApplicationConfiguration.GLEmulation.GL30, 3, 3);
        configuration.setWindowedMode(1280, 720);
        configuration.disableAudio(true);
        Lwjgl3Application unused = new Lwjgl3Application(
                new ApplicationAdapter() {
                    @Override
                    public void render() {
                        frameBegins();
                        ScreenUtils.clear(0, 0, 0, 1, true);
                    }
                },
                configuration);
    }

    private void runEditor() throws IOException {
        Session session = BuiltIns.newSession(new Messages());
        Sample.open(session);
        Path home = Files.createTempDirectory("sinew-benchmark");
        new EditorWindow(session, new UserFolders(home, home)).run(parts -> {
            Editor editor = parts.editor();
            frameBegins();
            editor.addSystem(Phase.PLAYBACK, new EntitySystem() {
                @Override
                public void update(float seconds) {
                    frameBegins();
                    if (moments.size() < WARM_UP_FRAMES + FRAMES) {
                        session.scene().timeline().setFrame(1 + moments.size() % 24);
                        editor.redraw();
                    }
                }
            });
        });
    }

    private void frameBegins() {
        moments.add(System.nanoTime());
        // The empty window is first called before it has shown anything, the editor after.
        if (moments.size() == (name.equals("empty") ? 2 : 1)) {
            firstFrameMillis = ManagementFactory.getRuntimeMXBean().getUptime();
        } else if (moments.size() == WARM_UP_FRAMES + FRAMES) {
            long[] nanos = IntStream.range(WARM_UP_FRAMES, moments.size())
                    .mapToLong(i -> moments.get(i) - moments.get(i - 1))
                    .sorted()
                    .toArray();
            System.out.printf(
                    Locale.ROOT,
                    "%s window: first frame %d ms, then %.1f ms a frame%n",
                    name,
                    firstFrameMillis,
                    nanos[FRAMES / 2] / 1e6);
            if (name.equals("empty")) {
                Gdx.app.exit();
            } else {
                new Thread(WindowBenchmark::measureIdling).start();
            }
        }
    }

    private static void measureIdling() {
        try {
            Thread.sleep(SETTLING.toMillis());
            Duration before = processorTime();
            Thread.sleep(IDLING.toMillis());
            double share = (double) processorTime().minus(before).toNanos() / IDLING.toNanos();
            System.out.printf(Locale.ROOT, "idle editor: %.1f %% of a core (under 2)%n", 100 * share);
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
        Gdx.app.postRunnable(Gdx.app::exit);
    }

    private static Duration processorTime() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
    }
}
