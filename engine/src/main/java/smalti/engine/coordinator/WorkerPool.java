package smalti.engine.coordinator;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import smalti.engine.db.Database;
import smalti.engine.db.Session;
import smalti.engine.db.Threads;
import smalti.engine.db.WorkHandle;

/**
 * A few threads with one database connection each. Work starts in order of priority, then of arrival. One build and one
 * prefetch run at most, so with three threads what is visible never waits for them. Thread-safe.
 */
final class WorkerPool implements AutoCloseable {
    private record Job(Priority priority, WorkHandle handle, Function<Supplier<Session>, Runnable> work) {}

    private final Executor owner;
    private final List<Thread> threads = new ArrayList<>();
    private final List<Job> waiting = new ArrayList<>();
    private final List<Job> running = new ArrayList<>();
    private boolean isClosed;

    /** Outcomes are handed over on {@code owner}. */
    WorkerPool(Database database, int size, Executor owner) {
        this.owner = owner;
        for (int number = 1; number <= size; number++) {
            Thread thread = new Thread(() -> serve(database), "smalti-worker-" + number);
            thread.setDaemon(true);
            threads.add(thread);
        }
        threads.forEach(Thread::start);
    }

    /** Exactly one of the two receivers is called, unless the pool closes before the work starts. */
    synchronized <T> void submit(
            Priority priority,
            WorkHandle handle,
            Function<Session, T> work,
            Consumer<T> onResult,
            Consumer<Throwable> onFailure) {
        waiting.add(new Job(priority, handle, session -> {
            try {
                handle.throwIfCancelled();
                T result = work.apply(session.get());
                return () -> onResult.accept(result);
            } catch (RuntimeException | OutOfMemoryError failure) {
                return () -> onFailure.accept(failure);
            }
        }));
        notifyAll();
    }

    /** Makes work that is still waiting visible. */
    synchronized void promote(WorkHandle handle) {
        waiting.replaceAll(job -> job.handle().equals(handle) ? new Job(Priority.VISIBLE, handle, job.work()) : job);
        notifyAll();
    }

    /** The mean progress of the running work that knows its own, or NaN. */
    double progress() {
        return runningHandles().stream()
                .mapToDouble(WorkHandle::progress)
                .filter(progress -> !Double.isNaN(progress))
                .average()
                .orElse(Double.NaN);
    }

    /** Cancels all work and waits for the threads to end. */
    @Override
    public void close() {
        synchronized (this) {
            isClosed = true;
            notifyAll();
        }
        runningHandles().forEach(WorkHandle::cancel);
        Threads.joinAll(threads);
    }

    private synchronized List<WorkHandle> runningHandles() {
        return running.stream().map(Job::handle).toList();
    }

    /** Connects for its first job. */
    private void serve(Database database) {
        List<Session> own = new ArrayList<>(1);
        Supplier<Session> session = () -> {
            if (own.isEmpty()) {
                own.add(database.connect());
            }
            return own.get(0);
        };
        try {
            for (Job job = take(); job != null; job = take()) {
                Runnable outcome = job.work().apply(session);
                finish(job);
                owner.execute(outcome);
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        } finally {
            own.forEach(Session::close);
        }
    }

    private synchronized @Nullable Job take() throws InterruptedException {
        while (!isClosed) {
            Optional<Job> next = waiting.stream()
                    .filter(job -> job.priority() == Priority.VISIBLE
                            || running.stream().noneMatch(other -> other.priority() == job.priority()))
                    .min(Comparator.comparing(Job::priority));
            if (next.isPresent()) {
                waiting.remove(next.get());
                running.add(next.get());
                return next.get();
            }
            wait();
        }
        return null;
    }

    private synchronized void finish(Job job) {
        running.remove(job);
        notifyAll();
    }
}
