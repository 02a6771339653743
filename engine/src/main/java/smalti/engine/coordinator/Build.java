package smalti.engine.coordinator;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import smalti.engine.cube.Cube;
import smalti.engine.cube.CubeDesign;
import smalti.engine.cube.CubeScan;
import smalti.engine.cube.StatisticsCube;
import smalti.engine.db.Session;
import smalti.engine.db.WorkHandle;
import smalti.engine.error.SmaltiException;
import smalti.engine.memory.LruCache;
import smalti.engine.preagg.Obstacle;
import smalti.engine.preagg.PreAggregatedTable;
import smalti.engine.preagg.PreAggregation;
import smalti.engine.preagg.TableStore;
import smalti.engine.sql.Query;
import smalti.engine.sql.Relation;
import smalti.engine.sql.SqlWriter;

/**
 * The making of one clause's pre-aggregations. Counts over bins go straight into cubes, in one pass per table. The rest
 * become tables, and cubes are filled from those. Runs on one worker.
 */
final class Build {
    /** What the clients that share a plan want of it, and the first one's name, for the log. */
    record Wish(String client, boolean takesCube, boolean needsTable) {
        Wish and(Wish other) {
            return new Wish(client, takesCube || other.takesCube, needsTable || other.needsTable);
        }
    }

    /** Hears of each outcome as it comes, on the worker's thread. */
    interface Receiver {
        void cube(PreAggregation plan, Cube cube, String client);

        void table(PreAggregatedTable table, String client);

        /** The plan has to do without this route. */
        void decline(PreAggregation plan, Route route, String reason);

        void report(Report report);
    }

    /** A stored table this small fills a cube sooner than a pass over the source, and one nearly as fast. */
    private static final long SMALL_TABLE_BYTES = 1 << 20;

    private static final String OVER_BUDGET = "it does not fit the memory budget";

    private final Map<PreAggregation, Wish> wishes;
    private final Settings settings;
    private final TableStore store;
    private final long generation;
    private final Receiver receiver;
    private final WorkHandle handle = new WorkHandle();
    private final Set<PreAggregation> scanned = new HashSet<>();
    private long cubeBytesLeft;

    Build(Map<PreAggregation, Wish> wishes, Settings settings, TableStore store, long generation, Receiver receiver) {
        this.wishes = new LinkedHashMap<>(wishes);
        this.settings = settings;
        this.store = store;
        this.generation = generation;
        this.receiver = receiver;
        this.cubeBytesLeft = settings.memory().cubes();
    }

    WorkHandle handle() {
        return handle;
    }

    boolean covers(Map<PreAggregation, Wish> others) {
        return others.entrySet().stream()
                .allMatch(other -> wishes.containsKey(other.getKey())
                        && wishOf(other.getKey()).and(other.getValue()).equals(wishOf(other.getKey())));
    }

    void run(Session session) {
        Set<PreAggregation> left = new LinkedHashSet<>(wishes.keySet());
        wishes.keySet().stream()
                .filter(plan ->
                        wishOf(plan).takesCube() && CubeDesign.of(plan, 0).isPresent() && !hasSmallTable(plan))
                .collect(Collectors.groupingBy(PreAggregation::from, LinkedHashMap::new, Collectors.toList()))
                .forEach((relation, plans) -> {
                    // What one pass cannot build, perhaps through one view's fault, is tried again singly as tables.
                    attempt(() -> scanCubes(session, relation, plans, left));
                });
        for (PreAggregation plan : left) {
            attempt(() -> buildThroughTable(session, plan)).ifPresent(reason -> {
                if (!scanned.contains(plan)) {
                    receiver.decline(plan, Route.CUBE, reason);
                }
                receiver.decline(plan, Route.TABLE, reason);
            });
        }
    }

    /** Returns why it did not work. That is no failure of the view: the next route down answers, or reports the cause. */
    private static Optional<String> attempt(Runnable build) {
        try {
            build.run();
            return Optional.empty();
        } catch (SmaltiException | Obstacle | OutOfMemoryError failure) {
            return Optional.of(Obstacle.describe(failure));
        }
    }

    private boolean hasSmallTable(PreAggregation plan) {
        return settings.cachesResults() && store.storedBytes(plan).orElse(Long.MAX_VALUE) <= SMALL_TABLE_BYTES;
    }

    private void scanCubes(Session session, Relation relation, List<PreAggregation> plans, Set<PreAggregation> left) {
        long start = System.nanoTime();
        long rows = session.count(relation, handle);
        List<CubeDesign> designs = thoseThatFit(plans, rows);
        if (designs.isEmpty()) {
            return;
        }
        CubeScan scan = new CubeScan(designs);
        List<Cube> cubes = scan.run(session, handle);
        for (int index = 0; index < cubes.size(); index++) {
            PreAggregation plan = designs.get(index).plan();
            deliver(plan, cubes.get(index), start, rows, scan.query());
            if (!wishOf(plan).needsTable()) {
                left.remove(plan);
            }
            scanned.add(plan);
        }
    }

    private List<CubeDesign> thoseThatFit(List<PreAggregation> plans, long rows) {
        List<CubeDesign> smallestFirst = plans.stream()
                .flatMap(plan -> CubeDesign.of(plan, rows).stream())
                .sorted(Comparator.comparingLong(CubeDesign::peakBytes))
                .toList();
        List<CubeDesign> fitting = new ArrayList<>();
        long keptLeft = cubeBytesLeft;
        long scratchLeft = settings.memory().building();
        for (CubeDesign design : smallestFirst) {
            long kept = design.bytes() + LruCache.ENTRY_BYTES;
            if (kept <= keptLeft && design.peakBytes() <= scratchLeft) {
                keptLeft -= kept;
                scratchLeft -= design.peakBytes();
                fitting.add(design);
            }
        }
        return fitting;
    }

    private void buildThroughTable(Session session, PreAggregation plan) {
        long start = System.nanoTime();
        PreAggregatedTable table = store.obtain(session, plan, settings.cachesResults(), handle);
        if (table.file().isEmpty()
                && table.bytes() + LruCache.ENTRY_BYTES > settings.memory().tables()) {
            session.execute(table.release(), new WorkHandle());
            throw new Obstacle(OVER_BUDGET);
        }
        table.creation()
                .ifPresent(creation -> report(plan, Route.TABLE, start, table.entries(), SqlWriter.write(creation)));
        try {
            if (wishOf(plan).takesCube() && !scanned.contains(plan)) {
                attempt(() -> fillCube(session, table)).ifPresent(reason -> receiver.decline(plan, Route.CUBE, reason));
            }
        } finally {
            receiver.table(table, wishOf(plan).client());
        }
    }

    private void fillCube(Session session, PreAggregatedTable table) {
        long start = System.nanoTime();
        PreAggregation plan = table.layout().plan();
        StatisticsCube.requireSuitable(plan);
        if (StatisticsCube.bytesFor(table) > cubeBytesLeft) {
            throw new Obstacle(OVER_BUDGET);
        }
        Cube cube = StatisticsCube.read(session, table, handle);
        if (cube.bytes() + LruCache.ENTRY_BYTES > cubeBytesLeft) {
            cube.close();
            throw new Obstacle(OVER_BUDGET);
        }
        deliver(plan, cube, start, table.entries(), StatisticsCube.filling(table));
    }

    private void deliver(PreAggregation plan, Cube cube, long start, long rows, Query source) {
        cubeBytesLeft -= cube.bytes() + LruCache.ENTRY_BYTES;
        report(plan, Route.CUBE, start, rows, SqlWriter.write(source));
        receiver.cube(plan, cube, wishOf(plan).client());
    }

    private void report(PreAggregation plan, Route route, long start, long rows, String sql) {
        receiver.report(new Report(
                Report.Kind.BUILD,
                wishOf(plan).client(),
                generation,
                route,
                Report.millisSince(start),
                rows,
                Optional.of(sql)));
    }

    private Wish wishOf(PreAggregation plan) {
        return Objects.requireNonNull(wishes.get(plan));
    }
}
