package smalti.engine.coordinator;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import smalti.engine.cube.Cube;
import smalti.engine.db.Session;
import smalti.engine.db.WorkHandle;
import smalti.engine.memory.LruCache;
import smalti.engine.preagg.PreAggregatedTable;
import smalti.engine.preagg.PreAggregation;
import smalti.engine.selection.Selection;

/** The cubes and tables that exist, and the builds of those that are wanted. Owned by the coordinator's thread. */
final class PreAggregates {
    private static final long DECLINED_BYTES = 1 << 20;

    private final Settings settings;
    private final WorkerPool pool;
    private final Executor owner;
    private final Consumer<Report> reports;
    private final Runnable onChange;
    private final LruCache<PreAggregation, Cube> cubes;
    private final LruCache<PreAggregation, PreAggregatedTable> tables;

    /** What could not be built, so that it is not tried again on every move. */
    private final LruCache<PreAggregation, Boolean> declined = new LruCache<>(DECLINED_BYTES, unused -> {});

    private final Map<Selection, Build> builds = new HashMap<>();

    PreAggregates(Settings settings, WorkerPool pool, Executor owner, Consumer<Report> reports, Runnable onChange) {
        this.settings = settings;
        this.pool = pool;
        this.owner = owner;
        this.reports = reports;
        this.onChange = onChange;
        this.cubes = new LruCache<>(settings.memory().cubes(), unused -> {});
        this.tables = new LruCache<>(settings.memory().tables(), this::drop);
    }

    Optional<Cube> cube(PreAggregation plan) {
        return cubes.get(plan);
    }

    Optional<PreAggregatedTable> table(PreAggregation plan) {
        return tables.get(plan);
    }

    /** Gives up a pre-aggregation that failed. */
    void decline(PreAggregation plan) {
        cubes.remove(plan);
        tables.remove(plan);
        declined.put(plan, true, 0);
    }

    /** May be called on any thread. */
    List<Holding> holdings() {
        return List.of();
    }

    boolean isBuilding() {
        return !builds.isEmpty();
    }

    /** Starts to build what is missing. A build for another brush of the selection is cancelled: the user moved on. */
    void prepare(Selection selection, Map<PreAggregation, String> wanted, long generation) {
        Map<PreAggregation, String> missing = new LinkedHashMap<>(wanted);
        missing.keySet().removeIf(this::isDecided);
        Build current = builds.get(selection);
        if (settings.fastest() == Route.DIRECT
                || missing.isEmpty()
                || (current != null && current.covers(missing.keySet()))) {
            return;
        }
        if (current != null) {
            current.handle().cancel();
        }
        Build build = new Build(missing, settings, generation, new Handover());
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
                    if (!build.handle().isCancelled()) {
                        missing.keySet().stream()
                                .filter(plan -> !isDecided(plan))
                                .forEach(this::decline);
                    }
                    end(selection, build);
                });
    }

    private boolean isDecided(PreAggregation plan) {
        return cube(plan).isPresent()
                || table(plan).isPresent()
                || declined.get(plan).isPresent();
    }

    private void end(Selection selection, Build build) {
        builds.remove(selection, build);
        onChange.run();
    }

    private void drop(PreAggregatedTable table) {
        WorkHandle handle = new WorkHandle();
        Function<Session, PreAggregatedTable> dropping = session -> {
            session.execute(table.drop(), handle);
            return table;
        };
        pool.submit(Priority.PRE_AGGREGATION, handle, dropping, dropped -> {}, failure -> {});
    }

    /** Carries a build's outcomes from its worker to the owner. */
    private final class Handover implements Build.Receiver {
        @Override
        public void cube(PreAggregation plan, Cube cube) {
            owner.execute(() -> cubes.put(plan, cube, cube.bytes()));
            onChange.run();
        }

        @Override
        public void table(PreAggregatedTable table, long bytes) {
            owner.execute(() -> tables.put(table.plan(), table, bytes));
        }

        @Override
        public void decline(PreAggregation plan) {
            owner.execute(() -> PreAggregates.this.decline(plan));
        }

        @Override
        public void report(Report report) {
            owner.execute(() -> reports.accept(report));
        }
    }
}
