package smalti.engine.coordinator;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.arrow.memory.BufferAllocator;
import org.jspecify.annotations.Nullable;
import smalti.engine.cube.CountCube;
import smalti.engine.cube.Cube;
import smalti.engine.cube.StatisticsCube;
import smalti.engine.db.Batch;
import smalti.engine.error.SmaltiException;
import smalti.engine.preagg.Obstacle;
import smalti.engine.preagg.PreAggregatedTable;
import smalti.engine.preagg.RollUp;
import smalti.engine.scan.BinCounts;
import smalti.engine.selection.ClauseSet;
import smalti.engine.selection.Condition;
import smalti.engine.selection.Param;
import smalti.engine.sql.Query;
import smalti.engine.sql.SqlWriter;
import smalti.engine.table.Catalog;
import smalti.engine.table.Fingerprint;

/**
 * Keeps one client up to date. At most one query runs for it; whatever changes meanwhile is taken up as one request
 * when that ends, so a slow client skips ahead and holds back no other. Owned by the coordinator's thread.
 */
final class Feed {
    /** What all feeds share. {@code refresh} asks for another look at every feed. */
    record Services(
            Catalog catalog,
            Param<Settings> settings,
            Fetcher fetcher,
            PreAggregates preAggregates,
            BufferAllocator allocator,
            Consumer<Report> reports,
            Runnable refresh) {}

    /** One look at every feed, after a change. */
    record Round(long generation, long startNanos) {}

    /** A request on its way down the routes, with the reasons for those that it has passed. */
    private record Attempt(Request request, Round round, List<String> reasons) {}

    private record Running(Request request, Runnable withdraw) {}

    private final Client client;
    private final Services services;
    private final Planner planner;
    private @Nullable Request shown;
    private @Nullable Running running;

    Feed(Client client, Services services) {
        this.client = client;
        this.services = services;
        this.planner = new Planner(client.identity(), services.catalog());
    }

    String name() {
        return client.identity().name();
    }

    boolean isWaiting() {
        return running != null;
    }

    /** Empty if the client has no view yet, or its view could not say what it wants. */
    Optional<Request> request(ClauseSet clauses, Fingerprint everything) {
        View view = client.view();
        if (view == null) {
            return Optional.empty();
        }
        try {
            return Optional.of(planner.request(view, clauses, everything));
        } catch (RuntimeException failure) {
            stop();
            shown = null;
            view.fail(SmaltiException.describe(failure));
            return Optional.empty();
        }
    }

    /** Returns whether it is plain that no build could serve the request better. */
    boolean update(Request wanted, Round round) {
        if (wanted.isMetBy(shown)) {
            stop();
            return wanted.rollUp().isEmpty();
        }
        Attempt attempt = new Attempt(wanted, round, new ArrayList<>());
        if (allows(Route.TABLE)) {
            wanted.obstacle().ifPresent(reason -> attempt.reasons().add("not pre-aggregated: " + reason));
        }
        if (allows(Route.CUBE)
                && wanted.rollUp().isPresent()
                && answerFromCube(attempt, wanted.rollUp().get())) {
            return true;
        }
        Optional<Batch> cached = services.fetcher().cached(wanted.key());
        if (cached.isPresent()) {
            deliver(attempt, cached.get(), Route.CACHE, Optional.empty());
        } else if (running == null || !running.request().view().equals(wanted.view())) {
            fetch(
                    attempt,
                    wanted.rollUp()
                            .filter(unused -> allows(Route.TABLE))
                            .flatMap(rollUp -> queryOnTable(attempt, rollUp)));
        }
        return false;
    }

    /** Works out a request from its cube, and shows nothing. Returns whether that could be done. */
    boolean rehearse(Request request) {
        Optional<RollUp> rollUp =
                request.rollUp().filter(bare -> bare.bareOutputs().isPresent());
        Optional<Cube> cube = rollUp.flatMap(known -> services.preAggregates().cube(known.plan()));
        try {
            if (cube.orElse(null) instanceof CountCube counting) {
                counting.answer(request.active());
            } else if (cube.orElse(null) instanceof StatisticsCube statistics) {
                request.view()
                        .rehearse(
                                statistics.answer(
                                        rollUp.orElseThrow().bareOutputs().orElseThrow(), request.active()),
                                request.scope());
            }
            return cube.isPresent();
        } catch (RuntimeException failure) {
            // A real update would meet the same fault, and report it.
            return false;
        }
    }

    /** Withdraws the running query, so that its late result can never replace a newer one. */
    void stop() {
        if (running != null) {
            running.withdraw().run();
            running = null;
        }
    }

    private boolean allows(Route route) {
        return services.settings().get().fastest().compareTo(route) <= 0;
    }

    private boolean answerFromCube(Attempt attempt, RollUp rollUp) {
        PreAggregates held = services.preAggregates();
        try {
            List<Query.Output> outputs =
                    rollUp.bareOutputs().orElseThrow(() -> new Obstacle("its rows need SQL after they are aggregated"));
            Cube cube =
                    held.cube(rollUp.plan()).orElseThrow(() -> new Obstacle(held.whyNot(rollUp.plan(), Route.CUBE)));
            Optional<Condition> active = attempt.request().active();
            if (cube instanceof CountCube counting) {
                deliver(attempt, counting.answer(active), outputs);
            } else if (cube instanceof StatisticsCube statistics) {
                deliver(attempt, statistics.answer(outputs, active), Route.CUBE, Optional.empty());
            }
            return true;
        } catch (RuntimeException | OutOfMemoryError failure) {
            if (!(failure instanceof Obstacle)) {
                held.decline(rollUp.plan(), Route.CUBE, Obstacle.describe(failure));
            }
            attempt.reasons().add("no cube: " + Obstacle.describe(failure));
            return false;
        }
    }

    private Optional<Query> queryOnTable(Attempt attempt, RollUp rollUp) {
        PreAggregates held = services.preAggregates();
        try {
            PreAggregatedTable table =
                    held.table(rollUp.plan()).orElseThrow(() -> new Obstacle(held.whyNot(rollUp.plan(), Route.TABLE)));
            return Optional.of(rollUp.over(table, attempt.request().active()));
        } catch (Obstacle obstacle) {
            attempt.reasons().add("no table: " + Obstacle.describe(obstacle));
            return Optional.empty();
        }
    }

    private void fetch(Attempt attempt, Optional<Query> onTable) {
        stop();
        Request request = attempt.request();
        Fetcher.Waiter waiter = new Fetcher.Waiter() {
            @Override
            public void accept(Batch rows, Optional<Query> ran) {
                deliver(attempt, rows, onTable.isPresent() ? Route.TABLE : Route.DIRECT, ran.map(SqlWriter::write));
                services.refresh().run();
            }

            @Override
            public boolean wantsPartial() {
                return request.view().wantsPartial();
            }

            @Override
            public void acceptPartial(Batch rows, double share) {
                try {
                    request.view().showPartial(rows, request.scope(), share);
                } catch (RuntimeException | OutOfMemoryError failure) {
                    // The whole answer will meet the same fault, and report it.
                }
            }

            @Override
            public void fail(Throwable failure) {
                running = null;
                if (onTable.isPresent()) {
                    services.preAggregates()
                            .decline(request.rollUp().orElseThrow().plan(), Route.TABLE, Obstacle.describe(failure));
                } else {
                    shown = request;
                    request.view().fail(SmaltiException.describe(failure));
                }
                services.refresh().run();
            }
        };
        Fetcher.Key key = onTable.map(
                        query -> new Fetcher.Key(query, request.subject().everything()))
                .orElseGet(request::key);
        running = new Running(request, services.fetcher().fetch(key, waiter));
    }

    private void deliver(Attempt attempt, BinCounts counts, List<Query.Output> outputs) {
        View view = attempt.request().view();
        Scope scope = attempt.request().scope();
        Runnable showing = () -> {
            if (!view.showCounts(counts, scope)) {
                try (Batch rows = counts.toBatch(outputs, services.allocator())) {
                    view.show(rows, scope);
                }
            }
        };
        deliver(attempt, showing, counts.groups(), Route.CUBE, Optional.empty());
    }

    private void deliver(Attempt attempt, Batch rows, Route route, Optional<String> sql) {
        Request request = attempt.request();
        deliver(attempt, () -> request.view().show(rows, request.scope()), rows.rowCount(), route, sql);
    }

    private void deliver(Attempt attempt, Runnable showing, int rows, Route route, Optional<String> sql) {
        stop();
        shown = attempt.request();
        try {
            showing.run();
        } catch (RuntimeException | OutOfMemoryError failure) {
            attempt.request().view().fail(SmaltiException.describe(failure));
            return;
        }
        Optional<String> reason =
                attempt.reasons().isEmpty() ? Optional.empty() : Optional.of(String.join("; ", attempt.reasons()));
        double millis = Report.millisSince(attempt.round().startNanos());
        services.reports()
                .accept(new Report(
                        Report.Kind.ANSWER, name(), attempt.round().generation(), route, millis, rows, sql, reason));
    }
}
