package org.sinew.plugin;

import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sinew.base.Messages;
import org.sinew.base.SinewException;
import org.sinew.base.Status;
import org.sinew.command.Arguments;
import org.sinew.command.Command;
import org.sinew.command.Session;
import org.sinew.command.Syntax;

/** Keeps what a plug-in throws, errors too, from ending the program. */
final class Containment {
    private record Contained(Command command, Syntax syntax) implements Command {
        @Override
        public @Nullable Object run(Arguments arguments, Session session) {
            return call(() -> command.run(arguments, session));
        }
    }

    private Containment() {}

    static Command of(Command command) {
        return new Contained(command, command.syntax());
    }

    /** Runs some of a plug-in's code; whatever it throws comes out as an exception. */
    static void run(Runnable work) {
        Object unused = call(() -> {
            work.run();
            return null;
        });
    }

    /** Runs a callback, whose failure must not stop what caused it. */
    static void reporting(Messages messages, Runnable callback) {
        try {
            run(callback);
        } catch (RuntimeException failure) {
            messages.error("A plug-in's callback failed. " + messages.explain(failure));
        }
    }

    private static @Nullable Object call(Supplier<@Nullable Object> work) {
        try {
            return work.get();
        } catch (LinkageError | AssertionError | StackOverflowError | ServiceConfigurationError failure) {
            throw new SinewException(
                    Status.FAILURE,
                    SinewException.describe(Objects.requireNonNullElse(failure.getCause(), failure)),
                    failure);
        }
    }
}
