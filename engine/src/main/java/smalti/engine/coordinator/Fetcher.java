package smalti.engine.coordinator;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import smalti.engine.db.Batch;
import smalti.engine.db.WorkHandle;
import smalti.engine.memory.LruCache;
import smalti.engine.selection.Param;
import smalti.engine.sql.Query;
import smalti.engine.table.Fingerprint;

/**
 * Runs queries for clients. Equal queries that overlap in time are run once, compatible ones that are asked together are
 * consolidated, and results are kept in a cache bounded in bytes. Owned by the coordinator's thread.
 */
final class Fetcher {
    /** What decides a result. */
    record Key(Query query, Fingerprint source) {}

    /** Waits for one result, which is valid only during the call. */
    interface Waiter {
        /** {@code ran} is what the database ran, if anything, which may have answered others too. */
        void accept(Batch rows, Optional<Query> ran);

        /** See {@link View#wantsPartial}. */
        default boolean wantsPartial() {
            return false;
        }

        default void acceptPartial(Batch rows, double share) {}

        void fail(Throwable failure);
    }

    /** One wanted result, and the run that it shares with its {@code companions}, itself among them. */
    private static final class Flight {
        final Key key;
        final List<Waiter> waiters = new ArrayList<>();
        List<Flight> companions = List.of();
        WorkHandle handle = new WorkHandle();

        Flight(Key key) {
            this.key = key;
        }
    }

    /** What the flights of one run share: a table to be tallied, or the shape of their queries. A loner stands for itself. */
    private record Kinship(Object shared, boolean isTally, Fingerprint source) {}

    private final WorkerPool pool;
    private final Runner runner;
    private final Executor owner;
    private final Param<Settings> settings;
    private final LruCache<Key, Batch> cache;
    private final Map<Key, Flight> flights = new HashMap<>();
    private final List<Flight> unstarted = new ArrayList<>();

    Fetcher(WorkerPool pool, Runner runner, Executor owner, Param<Settings> settings) {
        this.runner = runner;
        this.owner = owner;
        this.pool = pool;
        this.settings = settings;
        this.cache = new LruCache<>(settings.get().memory().results(), Batch::close);
    }

    /** Valid until this thread next returns to its queue. */
    Optional<Batch> cached(Key key) {
        return settings.get().cachesResults() ? cache.get(key) : Optional.empty();
    }

    /**
     * Asks for a result, which is started by the next {@link #flush}. Returns the way to withdraw. A waiter that withdrew
     * hears nothing, and when the last one does, the database stops.
     */
    Runnable fetch(Key key, Waiter waiter) {
        Flight flight = flights.computeIfAbsent(key, unused -> {
            Flight fresh = new Flight(key);
            unstarted.add(fresh);
            return fresh;
        });
        pool.promote(flight.handle);
        flight.waiters.add(waiter);
        return () -> {
            if (flight.waiters.remove(waiter) && flight.waiters.isEmpty()) {
                flights.remove(key, flight);
                unstarted.remove(flight);
                if (flight.companions.stream().allMatch(other -> other.waiters.isEmpty())) {
                    flight.handle.cancel();
                }
            }
        };
    }

    /** Runs a query into the cache when the database has nothing better to do. */
    void prefetch(Key key, Waiter waiter) {
        Flight flight = flights.get(key);
        if (flight == null) {
            flight = new Flight(key);
            flights.put(key, flight);
            start(List.of(flight), false, Priority.PREFETCH);
        }
        flight.waiters.add(waiter);
    }

    void flush() {
        if (unstarted.isEmpty()) {
            return;
        }
        Map<Kinship, List<Flight>> compatible = unstarted.stream()
                .collect(Collectors.groupingBy(this::kinshipOf, LinkedHashMap::new, Collectors.toList()));
        unstarted.clear();
        compatible.forEach((kinship, companions) -> start(companions, kinship.isTally(), Priority.VISIBLE));
    }

    /** Empties the cache, and fails whatever is still waited for. */
    void close() {
        cache.clear();
        List.copyOf(flights.values())
                .forEach(flight -> land(flight).forEach(waiter -> waiter.fail(new CancellationException())));
    }

    private Kinship kinshipOf(Flight flight) {
        Query query = flight.key.query();
        boolean isTally = settings.get().fastest() == Route.CUBE && runner.canTally(query);
        Optional<Query> shape = isTally ? Optional.of(Query.from(query.from())) : Consolidation.shapeOf(query);
        return new Kinship(
                shape.isPresent() && settings.get().consolidates() ? shape.get() : flight,
                isTally,
                flight.key.source());
    }

    private void start(List<Flight> companions, boolean isTally, Priority priority) {
        WorkHandle handle = new WorkHandle();
        for (Flight flight : companions) {
            flight.companions = companions;
            flight.handle = handle;
        }
        List<Query> queries =
                companions.stream().map(flight -> flight.key.query()).toList();
        Optional<Runner.Partials> partials =
                companions.stream().flatMap(flight -> flight.waiters.stream()).anyMatch(Waiter::wantsPartial)
                        ? Optional.of((each, share) -> owner.execute(() -> deliverPartial(companions, each, share)))
                        : Optional.empty();
        pool.submit(
                priority,
                handle,
                session -> isTally
                        ? runner.tally(session, queries, handle, partials)
                        : runner.query(session, queries, handle, partials),
                results -> IntStream.range(0, companions.size())
                        .forEach(index ->
                                deliver(companions.get(index), results.each().get(index), results.ran())),
                failure -> {
                    if (companions.size() == 1 && !isTally) {
                        land(companions.get(0)).forEach(waiter -> waiter.fail(failure));
                    } else {
                        // Singly and as written, so that the error reaches only the view that caused it.
                        companions.stream()
                                .filter(flight -> !flight.waiters.isEmpty())
                                .forEach(flight -> start(List.of(flight), false, priority));
                    }
                });
    }

    private static void deliverPartial(List<Flight> companions, List<Batch> each, double share) {
        for (int index = 0; index < each.size(); index++) {
            try (Batch rows = each.get(index)) {
                companions.get(index).waiters.stream()
                        .filter(Waiter::wantsPartial)
                        .forEach(waiter -> waiter.acceptPartial(rows, share));
            }
        }
    }

    private void deliver(Flight flight, Batch rows, Optional<Query> ran) {
        land(flight).forEach(waiter -> waiter.accept(rows, ran));
        if (settings.get().cachesResults()) {
            cache.put(flight.key, rows, rows.bytes());
        } else {
            rows.close();
        }
    }

    private List<Waiter> land(Flight flight) {
        flights.remove(flight.key, flight);
        List<Waiter> waiters = List.copyOf(flight.waiters);
        flight.waiters.clear();
        return waiters;
    }
}
