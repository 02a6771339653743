package smalti.engine.coordinator;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import smalti.engine.api.Internal;

/**
 * One piece of finished work.
 *
 * @param generation the same for all answers to one change, and greater for each later change
 * @param millis from when the coordinator took the request up until the client had its rows, or the build was done
 * @param rows the rows of the answer, or the rows that a build went through or made
 * @param sql what the database ran, if anything
 * @param reason why a selection update took no faster route
 */
public record Report(
        Kind kind,
        String client,
        long generation,
        Route route,
        double millis,
        long rows,
        Optional<String> sql,
        Optional<String> reason) {
    public Report(
            Kind kind, String client, long generation, Route route, double millis, long rows, Optional<String> sql) {
        this(kind, client, generation, route, millis, rows, sql, Optional.empty());
    }

    /** An answer went to a client. A build made a cube or table, and a prefetch read tiles, for later answers. */
    public enum Kind {
        ANSWER,
        BUILD,
        PREFETCH
    }

    private static final AtomicLong GENERATIONS = new AtomicLong();

    @Internal
    public static long nextGeneration() {
        return GENERATIONS.incrementAndGet();
    }

    @Internal
    public static double millisSince(long startNanos) {
        return (double) (System.nanoTime() - startNanos) / 1e6;
    }
}
