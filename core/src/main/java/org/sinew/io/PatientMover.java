package org.sinew.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;

/** Renames a file, and tries again for a moment if it is refused: on Windows a virus scanner holds each new file briefly. */
public final class PatientMover {
    /** One attempt to put a file in another's place. */
    @FunctionalInterface
    interface Attempt {
        void move(Path from, Path to) throws IOException;
    }

    public static final PatientMover SYSTEM = new PatientMover(
            (from, to) -> Files.move(from, to, StandardCopyOption.ATOMIC_MOVE),
            pause -> LockSupport.parkNanos(pause.toNanos()));

    private static final Duration FIRST_PAUSE = Duration.ofMillis(10);
    private static final int RETRIES = 7;

    private final Attempt attempt;
    private final Consumer<Duration> waiting;

    PatientMover(Attempt attempt, Consumer<Duration> waiting) {
        this.attempt = attempt;
        this.waiting = waiting;
    }

    public void move(Path from, Path to) throws IOException {
        for (int retry = 0; ; retry++) {
            try {
                attempt.move(from, to);
                return;
            } catch (FileSystemException refused) {
                if (retry == RETRIES || !mayPass(refused)) {
                    throw refused;
                }
                waiting.accept(FIRST_PAUSE.multipliedBy(1L << retry));
            }
        }
    }

    /** Windows reports a file in use as denied access, or as a failure of no special class. */
    private static boolean mayPass(FileSystemException refused) {
        return refused instanceof AccessDeniedException || refused.getClass() == FileSystemException.class;
    }
}
