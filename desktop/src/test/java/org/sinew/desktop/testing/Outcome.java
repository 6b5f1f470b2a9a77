package org.sinew.desktop.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Assumptions;
import org.sinew.desktop.Main;
import org.sinew.desktop.cli.SinewCommand;
import org.sinew.desktop.cli.Terminal;

/** How a run of the command line ended. */
public record Outcome(int code, String out, String err) {
    public static Outcome of(Object... words) {
        return withInput(new byte[0], words);
    }

    public static Outcome withInput(byte[] input, Object... words) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = SinewCommand.execute(
                new Terminal(new ByteArrayInputStream(input), new PrintWriter(out), new PrintWriter(err)),
                Arrays.stream(words).map(String::valueOf).toArray(String[]::new));
        return new Outcome(code, out.toString(), err.toString());
    }

    /** Runs in a process of its own, which gets this much heap, and is given up on if it hangs. */
    public static Outcome withHeap(int megabytes, Object... words) throws IOException, InterruptedException {
        return inProcess(List.of(), megabytes, words);
    }

    /** Runs in a process of its own on a virtual display. Like a window test, it is skipped where there can be none. */
    public static Outcome onOwnDisplay(Object... words) throws IOException, InterruptedException {
        Path launcher = Path.of("/usr/bin/xvfb-run");
        Assumptions.assumeTrue(
                Files.isExecutable(launcher) || "true".equals(System.getenv("CI")), "It needs xvfb-run.");
        return inProcess(List.of(launcher.toString(), "-a"), 512, words);
    }

    private static Outcome inProcess(List<String> launcher, int megabytes, Object... words)
            throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = new ArrayList<>(launcher);
        command.addAll(List.of(
                java, "-Xmx" + megabytes + "m", "-cp", System.getProperty("java.class.path"), Main.class.getName()));
        Arrays.stream(words).map(String::valueOf).forEach(command::add);
        Path out = Files.createTempFile("sinew", ".out");
        Path err = Files.createTempFile("sinew", ".err");
        Process process = new ProcessBuilder(command)
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        try {
            assertThat(process.waitFor(3, TimeUnit.MINUTES))
                    .as("the process ends")
                    .isTrue();
            return new Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
        } finally {
            process.destroyForcibly().waitFor();
            Files.delete(out);
            Files.delete(err);
        }
    }

    /** The fields of one column of the output's tab-separated rows, without the header. */
    public List<String> column(int index) {
        return out.lines().skip(1).map(row -> row.split("\t", -1)[index]).toList();
    }
}
