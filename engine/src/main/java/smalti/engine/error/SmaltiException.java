package smalti.engine.error;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;

/** A failure whose message names its cause and is fit to show as it is, with no stack trace. */
public class SmaltiException extends RuntimeException {
    public SmaltiException(String message) {
        super(message);
    }

    public SmaltiException(String message, Throwable cause) {
        super(message, cause);
    }

    /** Words an I/O failure, whose own message is often just a path. {@code doing} is like "cannot write a.png". */
    public static SmaltiException of(String doing, IOException failure) {
        return new SmaltiException(doing + ": " + reason(failure), failure);
    }

    /** The text to show for any failure, foreseen or not. */
    public static String describe(Throwable failure) {
        Throwable cause = failure.getCause();
        if (cause != null && (failure instanceof CompletionException || failure instanceof ExecutionException)) {
            return describe(cause);
        }
        if (failure instanceof OutOfMemoryError) {
            return "out of memory";
        }
        return failure instanceof SmaltiException ? String.valueOf(failure.getMessage()) : "unexpected " + failure;
    }

    private static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof FileAlreadyExistsException inTheWay) {
            return inTheWay.getFile() + " is in the way";
        }
        if (failure instanceof FileSystemException explained && explained.getReason() != null) {
            return explained.getReason();
        }
        return Objects.requireNonNullElse(failure.getMessage(), failure.toString());
    }
}
