package smalti.engine.coordinator;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import smalti.engine.cube.Cube;
import smalti.engine.db.Session;
import smalti.engine.db.WorkHandle;
import smalti.engine.memory.LruCache;
import smalti.engine.preagg.Obstacle;
import smalti.engine.preagg.PreAggregatedTable;
import smalti.engine.preagg.PreAggregation;
import smalti.engine.preagg.TableStore;
import smalti.engine.selection.Param;
import smalti.engine.selection.Selection;

/** The cubes and tables that exist, and the builds of those that are wanted. Owned by the coordinator's thread. */
final class PreAggregates {
    private static final long DECLINED_BYTES = 2 << 20;

    /** What an open table on disk is charged. The database pages its contents in and out. */
    private static final long ATTACHED_BYTES = 512 << 10;

    private record Held<T>(T value, Holding holding) {}

    private record Attempt(PreAggregation plan, Route route) {}

    private final Param<Settings> settings;
    private final Build.Stores stores;
    private final WorkerPool pool;
    private final Executor owner;
    private final Consumer<Report> reports;
    private final Runnable onChange;
    private final List<Holding> holdings = new CopyOnWriteArrayList<>();
    private final LruCache<PreAggregation, Held<Cube>> cubes;
    private final LruCache<PreAggregation, Held<PreAggregatedTable>> tables;

    /** Why something could not be built, so that it is not tried again on every move. */
    private final LruCache<Attempt, String> declined = new LruCache<>(DECLINED_BYTES, unused -> {});

    /** What a drag has looked up, by identity, since hashing a plan costs as much as a small cube's answer. */
    private final IdentityHashMap<PreAggregation, Optional<Cube>> recent = new IdentityHashMap<>();

    private final Map<Selection, Build> builds = new HashMap<>();

    PreAggregates(
            Param<Settings> settings,
            Build.Stores stores,
            WorkerPool pool,
            Executor owner,
            Consumer<Report> reports,
            Runnable onChange) {
        this.settings = settings;
        this.stores = stores;
        this.pool = pool;
        this.owner = owner;
        this.reports = reports;
        this.onChange = onChange;
        this.cubes = new LruCache<>(settings.get().memory().cubes(), held -> {
            holdings.remove(held.holding());
            recent.clear();
            held.value().close();
        });
        this.tables = new LruCache<>(settings.get().memory().tables(), held -> {
            holdings.remove(held.holding());
            release(held.value());
        });
    }

    Optional<Cube> cube(PreAggregation plan) {
        Optional<Cube> found = recent.get(plan);
        if (found == null) {
            found = cubes.get(plan).map(Held::value);
            if (found.isPresent()) {
                recent.put(plan, found);
            }
        }
        return found;
    }

    Optional<PreAggregatedTable> table(PreAggregation plan) {
        return tables.get(plan).map(Held::value);
    }

    /** Why the plan has nothing on this route. */
    String whyNot(PreAggregation plan, Route route) {
        return declined.get(new Attempt(plan, route)).orElse("it is not built yet");
    }

    /** Gives up a cube or table that failed. */
    void decline(PreAggregation plan, Route route, String reason) {
        if (route == Route.CUBE) {
            cubes.remove(plan);
        } else {
            table(plan).flatMap(PreAggregatedTable::file).ifPresent(TableStore::discard);
            tables.remove(plan);
        }
        declined.put(new Attempt(plan, route), reason, 0);
    }

    /** May be called on any thread. */
    List<Holding> holdings() {
        return List.copyOf(holdings);
    }

    boolean isBuilding() {
        return !builds.isEmpty();
    }

    void dropAll() {
        cubes.clear();
        tables.clear();
    }

    void closeCubes() {
        cubes.clear();
    }

    /** Starts to build what is missing. A build for another clause of the selection is cancelled: the user moved on. */
    void prepare(Selection selection, Map<PreAggregation, Build.Wish> wanted, long generation) {
        recent.clear();
        Map<PreAggregation, Build.Wish> missing = new LinkedHashMap<>();
        wanted.forEach((plan, wish) -> {
            boolean takesCube =
                    wish.takesCube() && settings.get().fastest() == Route.CUBE && !isDeclined(plan, Route.CUBE);
            boolean lacksCube = takesCube && cube(plan).isEmpty();
            boolean lacksTable =
                    (wish.needsTable() || !takesCube) && table(plan).isEmpty() && !isDeclined(plan, Route.TABLE);
            if (lacksCube || lacksTable) {
                missing.put(plan, new Build.Wish(wish.client(), lacksCube, lacksTable));
            }
        });
        Build current = builds.get(selection);
        if (settings.get().fastest() == Route.DIRECT
                || missing.isEmpty()
                || (current != null && current.covers(missing))) {
            return;
        }
        if (current != null) {
            current.handle().cancel();
        }
        // The clause's other cubes were just looked up, so they are the last that room would be made from.
        long spoken = wanted.keySet().stream()
                .flatMap(plan -> cube(plan).stream())
                .mapToLong(cube -> cube.bytes() + LruCache.ENTRY_BYTES)
                .sum();
        Build build = new Build(missing, settings.get(), stores, spoken, generation, new Handover());
        builds.put(selection, build);
        pool.submit(
                Priority.PRE_AGGREGATION,
                build.handle(),
                session -> {
                    build.run(session);
                    return build;
                },
                finished -> end(selection, finished),
                failure -> {
                    for (PreAggregation plan : missing.keySet()) {
                        if (!build.handle().isCancelled()
                                && cube(plan).isEmpty()
                                && table(plan).isEmpty()) {
                            Stream.of(Route.CUBE, Route.TABLE)
                                    .forEach(route -> decline(plan, route, Obstacle.describe(failure)));
                        }
                    }
                    end(selection, build);
                });
    }

    private boolean isDeclined(PreAggregation plan, Route route) {
        return declined.get(new Attempt(plan, route)).isPresent();
    }

    private void end(Selection selection, Build build) {
        builds.remove(selection, build);
        onChange.run();
    }

    private void release(PreAggregatedTable table) {
        WorkHandle handle = new WorkHandle();
        Function<Session, PreAggregatedTable> releasing = session -> {
            session.execute(table.release(), handle);
            return table;
        };
        pool.submit(Priority.PRE_AGGREGATION, handle, releasing, released -> {}, failure -> {});
    }

    private <T> Held<T> held(T value, Holding holding) {
        holdings.add(holding);
        return new Held<>(value, holding);
    }

    /** Carries a build's outcomes from its worker to the owner. */
    private final class Handover implements Build.Receiver {
        @Override
        public void cube(PreAggregation plan, Cube cube, String client) {
            owner.execute(() -> {
                cubes.put(plan, held(cube, new Holding(Route.CUBE, client, cube.bytes())), cube.bytes());
                onChange.run();
            });
        }

        @Override
        public void table(PreAggregatedTable table, String client) {
            PreAggregation plan = table.layout().plan();
            owner.execute(() -> {
                // A stored table that is opened twice is one table, which replacing would close.
                if (PreAggregates.this
                        .table(plan)
                        .filter(open -> open.relation().equals(table.relation()))
                        .isEmpty()) {
                    tables.put(
                            plan,
                            held(table, new Holding(Route.TABLE, client, table.bytes())),
                            table.file().isPresent() ? ATTACHED_BYTES : table.bytes());
                }
            });
        }

        @Override
        public void makeRoom(long cubeBytes) {
            CompletableFuture.runAsync(() -> cubes.makeRoomFor(cubeBytes), owner)
                    .join();
        }

        @Override
        public void decline(PreAggregation plan, Route route, String reason) {
            owner.execute(() -> PreAggregates.this.decline(plan, route, reason));
        }

        @Override
        public void report(Report report) {
            owner.execute(() -> reports.accept(report));
        }
    }
}
