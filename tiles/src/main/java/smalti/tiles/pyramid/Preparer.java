package smalti.tiles.pyramid;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import smalti.engine.api.Internal;
import smalti.engine.db.Threads;
import smalti.engine.db.WorkHandle;
import smalti.engine.error.SmaltiException;

/** Runs the preparations that feeds want, one at a time in the background, and cancels one that none wants. Thread-safe. */
@Internal
public final class Preparer {
    /** A preparation at work. {@code progress} runs from 0 to 1, or is NaN. */
    public record Status(String description, double progress) {}

    private record Running(Preparation preparation, WorkHandle handle) {}

    private final Runnable awaitQuiet;
    private final Runnable onEnd;
    private final Map<Demand, Preparation> wanted = new LinkedHashMap<>();
    // Weak, since each resting place of a brush may bring another.
    private final Set<Preparation> ended = Collections.newSetFromMap(new WeakHashMap<>());
    private @Nullable Thread thread;
    private @Nullable Running running;
    private volatile @Nullable String failure;
    private boolean isClosed;

    /** {@code awaitQuiet} holds a preparation back while more urgent work runs. */
    Preparer(Runnable awaitQuiet, Runnable onEnd) {
        this.awaitQuiet = awaitQuiet;
        this.onEnd = onEnd;
    }

    public synchronized Optional<Status> status() {
        return Optional.ofNullable(running)
                .map(now ->
                        new Status(now.preparation().description(), now.handle().progress()));
    }

    /** Why a preparation failed. Tiles are then read the slow way. */
    public Optional<String> failure() {
        return Optional.ofNullable(failure);
    }

    synchronized boolean isBusy() {
        return running != null;
    }

    boolean hasFailed() {
        return failure != null;
    }

    synchronized void want(Demand demand, Preparation preparation) {
        wanted.put(demand, preparation);
        if (running != null && !wanted.containsValue(running.preparation())) {
            running.handle().cancel();
        }
        if (thread == null && !isClosed) {
            thread = new Thread(this::serve, "smalti-preparer");
            thread.setDaemon(true);
            thread.start();
        }
        notifyAll();
    }

    void close() {
        List<Thread> started;
        synchronized (this) {
            isClosed = true;
            if (running != null) {
                running.handle().cancel();
            }
            started = Stream.ofNullable(thread).toList();
            notifyAll();
        }
        Threads.joinAll(started);
    }

    private void serve() {
        try {
            for (Running next = take(); next != null; next = take()) {
                try {
                    awaitQuiet.run();
                    next.preparation().run(next.handle());
                } catch (RuntimeException | OutOfMemoryError problem) {
                    if (!next.handle().isCancelled()) {
                        failure = "Cannot build " + next.preparation().description() + ": "
                                + SmaltiException.describe(problem);
                    }
                }
                end(next);
                onEnd.run();
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized @Nullable Running take() throws InterruptedException {
        while (!isClosed) {
            Optional<Preparation> next =
                    wanted.values().stream().filter(one -> !ended.contains(one)).findFirst();
            if (next.isPresent()) {
                running = new Running(next.get(), new WorkHandle());
                return running;
            }
            wait();
        }
        return null;
    }

    private synchronized void end(Running done) {
        if (!done.handle().isCancelled()) {
            ended.add(done.preparation());
        }
        running = null;
    }
}
