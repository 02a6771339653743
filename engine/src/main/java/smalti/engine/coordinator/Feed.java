package smalti.engine.coordinator;

import java.util.Optional;
import java.util.function.Consumer;
import org.apache.arrow.memory.BufferAllocator;
import org.jspecify.annotations.Nullable;
import smalti.engine.cube.Cube;
import smalti.engine.db.Batch;
import smalti.engine.error.SmaltiException;
import smalti.engine.preagg.PreAggregatedTable;
import smalti.engine.selection.ClauseSet;
import smalti.engine.sql.Query;
import smalti.engine.sql.SqlWriter;
import smalti.engine.table.Catalog;

/**
 * Keeps one client up to date. At most one query runs for it; whatever changes meanwhile is taken up as one request
 * when that ends, so a slow client skips ahead and holds back no other. Owned by the coordinator's thread.
 */
final class Feed {
    /** What all feeds share. {@code refresh} asks for another look at every feed. */
    record Services(
            Catalog catalog,
            Fetcher fetcher,
            PreAggregates preAggregates,
            BufferAllocator allocator,
            Consumer<Report> reports,
            Runnable refresh) {}

    /** One look at every feed, after a change. */
    record Round(long generation, long startNanos) {}

    private record Running(Request request, Runnable withdraw) {}

    private final Client client;
    private final Services services;
    private @Nullable Request shown;
    private @Nullable Running running;

    Feed(Client client, Services services) {
        this.client = client;
        this.services = services;
    }

    String name() {
        return client.identity().name();
    }

    boolean isWaiting() {
        return running != null;
    }

    /** Empty if the client has no view yet, or its view could not say what it wants. */
    Optional<Request> request(ClauseSet clauses) {
        View view = client.view();
        if (view == null) {
            return Optional.empty();
        }
        try {
            return Optional.of(Request.of(view, client.identity(), clauses, services.catalog()));
        } catch (RuntimeException failure) {
            stop();
            shown = null;
            view.fail(SmaltiException.describe(failure));
            return Optional.empty();
        }
    }

    void update(Request wanted, Round round) {
        if (wanted.isMetBy(shown)) {
            stop();
            return;
        }
        Optional<Cube> cube = wanted.plan().flatMap(services.preAggregates()::cube);
        if (cube.isPresent()) {
            try (Batch rows = cube.get().answer(wanted.brush(), services.allocator())) {
                deliver(wanted, rows, round, Route.CUBE, Optional.empty());
            } catch (RuntimeException | OutOfMemoryError failure) {
                wanted.plan().ifPresent(services.preAggregates()::decline);
                fetch(wanted, round);
            }
            return;
        }
        Optional<Batch> cached = services.fetcher().cached(wanted.key());
        if (cached.isPresent()) {
            deliver(wanted, cached.get(), round, Route.CACHE, Optional.empty());
        } else if (running == null || !running.request().view().equals(wanted.view())) {
            fetch(wanted, round);
        }
    }

    /** Withdraws the running query, so that its late result can never replace a newer one. */
    void stop() {
        if (running != null) {
            running.withdraw().run();
            running = null;
        }
    }

    private void fetch(Request request, Round round) {
        stop();
        Optional<PreAggregatedTable> table = request.plan().flatMap(services.preAggregates()::table);
        Query query =
                table.map(it -> it.rollUp(request.brush())).orElse(request.key().query());
        Fetcher.Waiter waiter = new Fetcher.Waiter() {
            @Override
            public void accept(Batch rows) {
                Route route = table.isPresent() ? Route.TABLE : Route.DIRECT;
                deliver(request, rows, round, route, Optional.of(SqlWriter.write(query)));
                services.refresh().run();
            }

            @Override
            public void fail(Throwable failure) {
                running = null;
                if (table.isPresent()) {
                    services.preAggregates().decline(table.get().plan());
                } else {
                    shown = request;
                    request.view().fail(SmaltiException.describe(failure));
                }
                services.refresh().run();
            }
        };
        running = new Running(
                request,
                services.fetcher().fetch(new Fetcher.Key(query, request.key().source()), waiter));
    }

    private void deliver(Request request, Batch rows, Round round, Route route, Optional<String> sql) {
        stop();
        shown = request;
        try {
            request.view().show(rows, request.scope());
        } catch (RuntimeException | OutOfMemoryError failure) {
            request.view().fail(SmaltiException.describe(failure));
            return;
        }
        double millis = Report.millisSince(round.startNanos());
        services.reports()
                .accept(new Report(
                        Report.Kind.ANSWER, name(), round.generation(), route, millis, rows.rowCount(), sql));
    }
}
