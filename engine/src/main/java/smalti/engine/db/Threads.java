package smalti.engine.db;

import java.util.List;

/** What every owner of worker threads needs. */
public final class Threads {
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
}
