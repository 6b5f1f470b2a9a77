package org.sinew.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/** A program that prints a line for each finished step, and is killed without warning. */
public record Victim(Class<?> program, Object... arguments) {
    /** How many kills a test makes; a long run has {@code -Dsinew.kills=50}. */
    public static final int KILLS = Integer.getInteger("sinew.kills", 2);

    /** Kills it a moment after some steps, and returns how many it had finished by then. */
    public int killAfter(int steps, int nanosLater) throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = new ArrayList<>(List.of(
                java, "-XX:TieredStopAtLevel=1", "-cp", System.getProperty("java.class.path"), program.getName()));
        Arrays.stream(arguments).map(String::valueOf).forEach(command::add);
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try (BufferedReader output = process.inputReader(StandardCharsets.US_ASCII)) {
            for (int step = 0; step < steps; step++) {
                assertThat(output.readLine()).isNotNull();
            }
            LockSupport.parkNanos(nanosLater);
            // The handle, unlike the process, leaves the output open to be read to its end.
            process.toHandle().destroyForcibly();
            process.waitFor();
            return steps + (int) output.lines().count();
        } finally {
            process.destroyForcibly();
        }
    }
}
