package smalti.glrender.gl;

import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Finds out once, on a thread of its own, whether OpenGL works here. Any thread may ask. */
final class GlProbe {
    private static final int PATIENCE_SECONDS = 30;
    private static final CompletableFuture<String> OUTCOME = start();

    private GlProbe() {}

    static String name() throws GlUnavailableException {
        try {
            return OUTCOME.join();
        } catch (CompletionException e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            throw new GlUnavailableException(reason(cause), cause);
        }
    }

    /** One line for the user. */
    static String reason(Throwable failure) {
        if (failure instanceof TimeoutException) {
            return "the OpenGL driver did not answer within " + PATIENCE_SECONDS + " s";
        }
        String message = Objects.requireNonNullElse(failure.getMessage(), "");
        return message.lines().findFirst().orElse(failure.getClass().getSimpleName());
    }

    private static CompletableFuture<String> start() {
        // A daemon, so that a driver that hangs holds up neither the caller nor the exit.
        return CompletableFuture.supplyAsync(() -> JoglChatter.mutedDuring(GlTrial::run), work -> {
                    Thread thread = new Thread(work, "smalti-gl-probe");
                    thread.setDaemon(true);
                    thread.start();
                })
                .orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS);
    }
}
