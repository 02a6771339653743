package smalti.engine.coordinator;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import smalti.engine.db.Batch;
import smalti.engine.db.WorkHandle;
import smalti.engine.memory.LruCache;
import smalti.engine.sql.Query;
import smalti.engine.table.Fingerprint;

/**
 * Runs queries for clients. Equal queries that overlap in time are run once, and results are kept in a cache bounded in
 * bytes. Owned by the coordinator's thread.
 */
final class Fetcher {
    /** What decides a result. */
    record Key(Query query, Fingerprint source) {}

    /** Waits for one result, which is valid only during the call. */
    interface Waiter {
        void accept(Batch rows);

        void fail(Throwable failure);
    }

    private record Flight(WorkHandle handle, List<Waiter> waiters) {}

    private final WorkerPool pool;
    private final LruCache<Key, Batch> cache;
    private final Map<Key, Flight> flights = new HashMap<>();

    Fetcher(WorkerPool pool, long cacheBytes) {
        this.pool = pool;
        this.cache = new LruCache<>(cacheBytes, Batch::close);
    }

    /** Valid until this thread next returns to its queue. */
    Optional<Batch> cached(Key key) {
        return cache.get(key);
    }

    /**
     * Returns the way to withdraw. A waiter that withdrew hears nothing, and when the last one does, the database stops.
     */
    Runnable fetch(Key key, Waiter waiter) {
        Flight flight = flights.computeIfAbsent(key, this::start);
        flight.waiters().add(waiter);
        return () -> {
            if (flight.waiters().remove(waiter) && flight.waiters().isEmpty()) {
                flights.remove(key, flight);
                flight.handle().cancel();
            }
        };
    }

    void clearCache() {
        cache.clear();
    }

    private Flight start(Key key) {
        Flight flight = new Flight(new WorkHandle(), new ArrayList<>());
        pool.submit(
                Priority.VISIBLE,
                flight.handle(),
                session -> session.query(key.query(), flight.handle()),
                rows -> {
                    land(key, flight).forEach(waiter -> waiter.accept(rows));
                    cache.put(key, rows, rows.bytes());
                },
                failure -> land(key, flight).forEach(waiter -> waiter.fail(failure)));
        return flight;
    }

    private List<Waiter> land(Key key, Flight flight) {
        flights.remove(key, flight);
        List<Waiter> waiters = List.copyOf(flight.waiters());
        flight.waiters().clear();
        return waiters;
    }
}
