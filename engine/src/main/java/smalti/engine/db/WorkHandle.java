package smalti.engine.db;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import smalti.engine.api.Internal;

/** Lets other threads cancel a piece of slow work and watch its progress. Thread-safe. */
public final class WorkHandle {
    /** What is running on the work's behalf. */
    @Internal
    public interface Step {
        /** From 0 to 1, or NaN where it is unknown. */
        double progress();

        /** Stops a step that cannot poll {@link WorkHandle#throwIfCancelled}. May be called many times. */
        default void interrupt() {}
    }

    private static final Executor SHORTLY = CompletableFuture.delayedExecutor(20, TimeUnit.MILLISECONDS, Runnable::run);

    private volatile boolean cancelled;
    private @Nullable Step current;

    public void cancel() {
        cancelled = true;
        interruptUntilStopped();
    }

    public boolean isCancelled() {
        return cancelled;
    }

    public void throwIfCancelled() {
        if (cancelled) {
            throw new CancellationException();
        }
    }

    /** The progress of the current step, from 0 to 1, or NaN where it is unknown. */
    public synchronized double progress() {
        return current == null ? Double.NaN : current.progress();
    }

    /** Marks the start of a step, unless the work is cancelled. Pair it with {@link #end}. */
    @Internal
    public synchronized void begin(Step step) {
        throwIfCancelled();
        current = step;
    }

    /** Once this returns the step is left alone, so an interrupt never hits a connection's next statement. */
    @Internal
    public synchronized void end() {
        current = null;
    }

    /** An interrupt is lost if it comes just before the database starts, so it is repeated. */
    private synchronized void interruptUntilStopped() {
        if (current != null) {
            current.interrupt();
            SHORTLY.execute(this::interruptUntilStopped);
        }
    }
}
