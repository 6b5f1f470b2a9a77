package org.sinew.desktop.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.Gdx;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.linux.DynamicLinkLoader;
import org.lwjgl.system.linux.X11;

/** An Xvfb of our own, on which this process opens its windows and xdotool sends real input. */
final class VirtualDisplay {
    private final String name;

    /** A screen of so many pixels, whose desktop asks programs to draw at a scale. */
    VirtualDisplay(int width, int height, float scale) throws IOException {
        // The server ends by itself when its last client, which is this process, has gone.
        Process server = new ProcessBuilder(
                        "Xvfb",
                        "-displayfd",
                        "1",
                        "-screen",
                        "0",
                        width + "x" + height + "x24",
                        "-nolisten",
                        "tcp",
                        "-terminate")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> destroyIfUnused(server)));
        String number = server.inputReader(StandardCharsets.US_ASCII).readLine();
        if (number == null) {
            throw new IOException("Xvfb did not start.");
        }
        name = ":" + number.strip();
        // Our own connection keeps the server, and what xprop sets, alive when xprop leaves.
        long unused = X11.XOpenDisplay(name);
        run(List.of(
                "xprop",
                "-root",
                "-format",
                "RESOURCE_MANAGER",
                "8s",
                "-set",
                "RESOURCE_MANAGER",
                "Xft.dpi: " + Math.round(96 * scale)));
        setEnvironment("DISPLAY", name);
        setEnvironment("XDG_SESSION_TYPE", "x11");
        setEnvironment("LP_NUM_THREADS", "1");
    }

    /** Runs a program on this display, and returns when it is done. */
    void run(List<String> command) {
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().put("DISPLAY", name);
        try {
            Process process = builder.start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            assertThat(process.waitFor()).as("%s: %s", command, output).isZero();
        } catch (IOException | InterruptedException failure) {
            throw new IllegalStateException("Cannot run " + command, failure);
        }
    }

    /** Taking the server from under a window would make Xlib end the process with a failure. */
    private static void destroyIfUnused(Process server) {
        if (Gdx.graphics == null) {
            server.destroy();
        }
    }

    /** GLFW and Mesa read the C library's environment, which Java has no way to set. */
    private static void setEnvironment(String variable, String value) {
        long setenv =
                DynamicLinkLoader.dlsym(DynamicLinkLoader.dlopen("libc.so.6", DynamicLinkLoader.RTLD_LAZY), "setenv");
        try (MemoryStack stack = MemoryStack.stackPush()) {
            JNI.invokePPI(
                    MemoryUtil.memAddress(stack.UTF8(variable)), MemoryUtil.memAddress(stack.UTF8(value)), 1, setenv);
        }
    }
}
