package org.sinew.base;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.Objects;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** An expected failure. Its message is one line, written for the user, that names the cause. */
@API(status = STABLE)
public class SinewException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final Status status;

    public SinewException(Status status, String message) {
        this(status, message, null);
    }

    public SinewException(Status status, String message, @Nullable Throwable cause) {
        super(message, cause);
        this.status = status;
    }

    public static SinewException failure(String message) {
        return new SinewException(Status.FAILURE, message);
    }

    public static SinewException invalid(String message) {
        return new SinewException(Status.INVALID_PARAMETER, message);
    }

    public static SinewException notFound(String message) {
        return new SinewException(Status.NOT_FOUND, message);
    }

    public static SinewException cancelled() {
        return new SinewException(Status.CANCELLED, "Cancelled.");
    }

    /** Words any failure for the user, without a stack trace. */
    public static String describe(Throwable failure) {
        if (failure instanceof SinewException expected) {
            return expected.getMessage();
        } else if (failure instanceof OutOfMemoryError) {
            return "There is not enough memory. " + Memory.ADVICE;
        }
        String detail = failure.getMessage() == null ? "" : ": " + failure.getMessage();
        return "Unexpected " + failure.getClass().getSimpleName() + detail;
    }

    /** Whether a failure is unexpected, or only puts a place or a name before the words for one that is. */
    @API(status = API.Status.INTERNAL)
    public static boolean isFault(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .anyMatch(cause ->
                        !(cause instanceof SinewException) && describe(failure).endsWith(describe(cause)));
    }

    public Status status() {
        return status;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
