package org.sinew.desktop.window;

import com.badlogic.gdx.Files.FileType;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Graphics;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Application;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3ApplicationConfiguration;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Input;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Window;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3WindowAdapter;
import com.badlogic.gdx.graphics.glutils.HdpiMode;
import com.badlogic.gdx.utils.GdxRuntimeException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lwjgl.glfw.GLFW;
import org.sinew.app.Sample;
import org.sinew.base.SinewException;
import org.sinew.base.Status;
import org.sinew.base.UserFolders;
import org.sinew.command.Session;
import org.sinew.editor.Editor;
import org.sinew.editor.UserSettings;
import org.sinew.editor.app.EditorApplication;
import org.sinew.editor.app.EditorParts;
import org.sinew.editor.ui.Palette;

/** Opens the editor in a window with an OpenGL 3.3 core context. */
public final class EditorWindow {
    private static final String WIDTH = "window.width";
    private static final String HEIGHT = "window.height";
    static final int MIN_WIDTH = 960;
    static final int MIN_HEIGHT = 560;
    static final float SHARE_OF_SCREEN = 0.9f;

    private final Session session;
    private final UserFolders folders;
    private final UserSettings settings;
    private @Nullable SinewException failedToOpen;

    public EditorWindow(Session session, UserFolders folders) {
        this.session = session;
        this.folders = folders;
        settings = new UserSettings(folders);
    }

    /** Shows a file, or the sample for null, and returns when the window has closed. A file that cannot be read fails. */
    public void open(@Nullable Path file) {
        run(parts -> openFirst(parts, file));
        if (failedToOpen != null) {
            throw failedToOpen;
        }
    }

    /** Shows the window, hands the editor to {@code started}, and returns when the window has closed. */
    public void run(Consumer<EditorParts> started) {
        EditorApplication application =
                new EditorApplication(session, new DesktopHost(settings), folders, settings, started);
        try {
            Lwjgl3ApplicationConfiguration configuration = configuration();
            configuration.setWindowListener(new WindowEvents(application));
            Lwjgl3Application unused = new Lwjgl3Application(application, configuration) {
                @Override
                public Lwjgl3Input createInput(Lwjgl3Window window) {
                    return new OrderedInput(window);
                }

                @Override
                public void exit() {
                    rememberSize();
                    super.exit();
                }
            };
        } catch (GdxRuntimeException failure) {
            throw new SinewException(
                    Status.FAILURE, "The editor needs a display with OpenGL 3.3: " + failure.getMessage(), failure);
        }
    }

    private void openFirst(EditorParts parts, @Nullable Path file) {
        try {
            if (file == null) {
                Sample.open(session);
            } else {
                parts.files().openNow(file);
            }
            parts.recovery().offer();
        } catch (SinewException failure) {
            if (failure.status() != Status.CANCELLED) {
                failedToOpen = failure;
                Gdx.app.exit();
            }
        }
    }

    private Lwjgl3ApplicationConfiguration configuration() {
        Lwjgl3ApplicationConfiguration configuration = new Lwjgl3ApplicationConfiguration();
        configuration.setTitle("Sinew");
        configuration.setWindowIcon(FileType.Classpath, "assets/icon.png");
        configuration.setOpenGLEmulation(Lwjgl3ApplicationConfiguration.GLEmulation.GL30, 3, 3);
        configuration.setBackBufferConfig(8, 8, 8, 8, 24, 8, 0);
        configuration.setHdpiMode(HdpiMode.Pixels);
        configuration.disableAudio(true);
        configuration.setForegroundFPS(240);
        configuration.setIdleFPS(100);
        configuration.setInitialBackgroundColor(Palette.WINDOW);
        configuration.setPreferencesConfig(folders.config().toString(), FileType.Absolute);
        Graphics.DisplayMode screen = Lwjgl3ApplicationConfiguration.getDisplayMode();
        configuration.setWindowedMode(side(WIDTH, screen.width, 1280), side(HEIGHT, screen.height, 720));
        configuration.setWindowSizeLimits(MIN_WIDTH, MIN_HEIGHT, -1, -1);
        return configuration;
    }

    /** In the window system's units, which on some screens are not pixels. */
    private void rememberSize() {
        int[] width = new int[1];
        int[] height = new int[1];
        GLFW.glfwGetWindowSize(DesktopHost.window(), width, height);
        if (width[0] >= MIN_WIDTH && height[0] >= MIN_HEIGHT) {
            settings.set(WIDTH, width[0]);
            settings.set(HEIGHT, height[0]);
        }
    }

    private int side(String setting, int screen, int comfortable) {
        return (int) Math.min(
                screen,
                Math.max(MIN_HEIGHT, settings.number(setting, Math.max(comfortable, screen * SHARE_OF_SCREEN))));
    }

    private final class WindowEvents extends Lwjgl3WindowAdapter {
        private final EditorApplication application;

        WindowEvents(EditorApplication application) {
            this.application = application;
        }

        @Override
        public boolean closeRequested() {
            Editor editor = application.editor();
            editor.attempt(application.parts().files()::quit);
            return false;
        }

        @Override
        public void filesDropped(String[] files) {
            Editor editor = application.editor();
            Arrays.stream(files)
                    .findFirst()
                    .ifPresent(file ->
                            editor.attempt(() -> application.parts().files().open(Path.of(file))));
        }

        @Override
        public void refreshRequested() {
            Gdx.graphics.requestRendering();
        }

        @Override
        public void focusLost() {
            application.editor().attempt(settings::save);
        }
    }
}
