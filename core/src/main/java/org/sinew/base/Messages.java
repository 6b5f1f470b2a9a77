package org.sinew.base;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.function.Consumer;
import org.apiguardian.api.API;

/** Carries text to the user: the status line and history in the editor, the standard streams in batch. */
@API(status = STABLE)
public final class Messages {
    /** What a message is for. {@code OUTPUT} is a script's own text and brings its own line ends. */
    public enum Level {
        OUTPUT,
        INFO,
        WARNING,
        ERROR
    }

    /** Hears each message, on the thread that sent it. */
    @FunctionalInterface
    public interface Listener {
        void heard(Level level, String text);
    }

    private final Listeners<Listener> listeners = new Listeners<>();
    private final Listeners<Consumer<Throwable>> faultListeners = new Listeners<>();

    public Subscription listen(Listener listener) {
        return listeners.add(listener);
    }

    public void print(String text) {
        send(Level.OUTPUT, text);
    }

    public void info(String text) {
        send(Level.INFO, text);
    }

    public void warning(String text) {
        send(Level.WARNING, text);
    }

    public void error(String text) {
        send(Level.ERROR, text);
    }

    /** Calls back, on any thread, with each failure whose stack trace a programmer would want. */
    @API(status = API.Status.INTERNAL)
    public Subscription listenToFaults(Consumer<Throwable> listener) {
        return faultListeners.add(listener);
    }

    /** Words a failure for the user, and hands an unexpected one to those who listen to faults. */
    @API(status = API.Status.INTERNAL)
    public String explain(Throwable failure) {
        if (SinewException.isFault(failure)) {
            faultListeners.tell(listener -> listener.accept(failure));
        }
        return SinewException.describe(failure);
    }

    private void send(Level level, String text) {
        listeners.tell(listener -> listener.heard(level, text));
    }
}
