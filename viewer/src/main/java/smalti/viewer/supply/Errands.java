package smalti.viewer.supply;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import smalti.engine.db.WorkHandle;

/** Slow work that the pointer asks for, done one piece at a time, and what is to be let go when the dashboard closes. Thread-safe. */
public final class Errands implements AutoCloseable {
    private final Map<Object, WorkHandle> running = new HashMap<>();
    private final Map<Object, Runnable> releases = new HashMap<>();
    private final ExecutorService runner = Executors.newSingleThreadExecutor(work -> {
        Thread thread = new Thread(work, "smalti-errands");
        thread.setDaemon(true);
        return thread;
    });
    private CompletableFuture<?> last = CompletableFuture.completedFuture(this);

    /** Cancels the same owner's errand before. The work tells of its own failures. */
    public synchronized void run(Object owner, Consumer<WorkHandle> work) {
        WorkHandle handle = new WorkHandle();
        Optional.ofNullable(running.put(owner, handle)).ifPresent(WorkHandle::cancel);
        if (!runner.isShutdown()) {
            last = CompletableFuture.runAsync(
                            () -> {
                                handle.throwIfCancelled();
                                work.accept(handle);
                            },
                            runner)
                    .handle((done, cancelled) -> handle);
        }
    }

    /** Lets go of what the same owner kept before. */
    public synchronized void keep(Object owner, Runnable release) {
        Optional.ofNullable(releases.put(owner, release)).ifPresent(Runnable::run);
    }

    /** Completes once the errands so far have ended. */
    public synchronized CompletableFuture<?> settled() {
        return last;
    }

    /** Waits for the errand that is running to stop. */
    @Override
    public void close() {
        synchronized (this) {
            running.values().forEach(WorkHandle::cancel);
            releases.values().forEach(Runnable::run);
            runner.shutdown();
        }
        settled().join();
    }
}
