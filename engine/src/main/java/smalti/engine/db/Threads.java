package smalti.engine.db;

import java.util.List;
import smalti.engine.api.Internal;

/** What every owner of worker threads needs. */
@Internal
public final class Threads {
    private static final ThreadLocal<Boolean> IS_BARRED = ThreadLocal.withInitial(() -> false);

    private Threads() {}

    /** Waits for threads that have been told to end. An interrupt cuts the wait short, and stays set. */
    public static void joinAll(List<Thread> threads) {
        try {
            for (Thread thread : threads) {
                thread.join();
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** Makes any query on this thread a fault of the program. For a thread that must never wait, such as a window's. */
    public static void forbidQueries() {
        IS_BARRED.set(true);
    }

    static void requireMayQuery() {
        if (IS_BARRED.get()) {
            throw new IllegalStateException(
                    "a query on the thread " + Thread.currentThread().getName());
        }
    }
}
