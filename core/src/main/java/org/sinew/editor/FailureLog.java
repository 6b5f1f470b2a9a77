package org.sinew.editor;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import org.sinew.base.Messages;
import org.sinew.base.SinewException;
import org.sinew.base.Status;

/** Tells the user of failures in plain words, and keeps the stack traces of unexpected ones in a file. */
final class FailureLog {
    private static final long MAX_BYTES = 1 << 20;

    private final Messages messages;
    private final Path file;
    private String lastTrace = "";

    FailureLog(Messages messages, Path file) {
        this.messages = messages;
        this.file = file;
    }

    void report(Throwable thrown) {
        Throwable failure = thrown;
        // Scene2d wraps whatever a listener throws.
        while (failure.getClass() == RuntimeException.class && failure.getCause() != null) {
            failure = failure.getCause();
        }
        String words = messages.explain(failure);
        if (failure instanceof SinewException expected && expected.status() == Status.CANCELLED) {
            messages.info(words);
        } else if (SinewException.isFault(failure) && Files.exists(file)) {
            messages.error(words + (words.endsWith(".") ? "" : ".") + " Details are in " + file + ".");
        } else {
            messages.error(words);
        }
    }

    /** Adds a stack trace to the file, unless it repeats the last one, as a failure in every frame would. */
    synchronized void keep(Throwable fault) {
        StringWriter trace = new StringWriter();
        fault.printStackTrace(new PrintWriter(trace));
        if (trace.toString().equals(lastTrace)) {
            return;
        }
        try {
            Files.createDirectories(requireNonNull(file.getParent()));
            if (Files.exists(file) && Files.size(file) > MAX_BYTES) {
                Files.delete(file);
            }
            Files.writeString(file, Instant.now() + " " + trace, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
            lastTrace = trace.toString();
        } catch (IOException unwritable) {
            // The user still gets the message; only the trace is lost.
        }
    }
}
