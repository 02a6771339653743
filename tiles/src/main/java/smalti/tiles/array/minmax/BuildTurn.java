package smalti.tiles.array.minmax;

import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import smalti.engine.db.WorkHandle;

/** Lets one thread at a time build a pyramid, while the others wait and show its progress. Thread-safe. */
final class BuildTurn implements WorkHandle.Step {
    private static final Map<Path, BuildTurn> RUNNING = new ConcurrentHashMap<>();
    private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(5);

    private volatile double progress;

    private BuildTurn() {}

    /** Runs {@code build}, which is given a place to report to, once no other thread builds this file. */
    static void take(Path file, WorkHandle handle, Consumer<DoubleConsumer> build) {
        BuildTurn mine = new BuildTurn();
        try {
            for (BuildTurn other; (other = RUNNING.putIfAbsent(file, mine)) != null; ) {
                handle.begin(other);
                LockSupport.parkNanos(POLL_NANOS);
                if (Thread.currentThread().isInterrupted()) {
                    throw new CancellationException();
                }
            }
            handle.begin(mine);
            build.accept(fraction -> mine.progress = fraction);
        } finally {
            RUNNING.remove(file, mine);
            handle.end();
        }
    }

    @Override
    public double progress() {
        return progress;
    }
}
