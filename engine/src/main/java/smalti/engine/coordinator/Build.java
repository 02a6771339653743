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
import java.util.stream.Stream;
import smalti.engine.cube.CountTable;
import smalti.engine.cube.Cube;
import smalti.engine.cube.CubeDesign;
import smalti.engine.cube.StatisticsCube;
import smalti.engine.db.Session;
import smalti.engine.db.WorkHandle;
import smalti.engine.error.SmaltiException;
import smalti.engine.memory.LruCache;
import smalti.engine.preagg.Obstacle;
import smalti.engine.preagg.PreAggregatedTable;
import smalti.engine.preagg.PreAggregation;
import smalti.engine.preagg.TableStore;
import smalti.engine.scan.CodeStore;
import smalti.engine.scan.Pass;
import smalti.engine.sql.Query;
import smalti.engine.sql.Relation;
import smalti.engine.sql.SqlWriter;

/**
 * The making of one clause's pre-aggregations. Counts over bins go straight into cubes, in one pass per table or from
 * the tables that an earlier run stored. The rest become tables, and cubes are filled from those. Runs on one worker.
 */
final class Build {
    /** What the clients that share a plan want of it, and the first one's name, for the log. */
    record Wish(String client, boolean takesCube, boolean needsTable) {
        Wish and(Wish other) {
            return new Wish(client, takesCube || other.takesCube, needsTable || other.needsTable);
        }
    }

    /** What outlasts a build. */
    record Stores(TableStore tables, CodeStore codes) {}

    /** Hears of each outcome as it comes, on the worker's thread. */
    interface Receiver {
        void cube(PreAggregation plan, Cube cube, String client);

        void table(PreAggregatedTable table, String client);

        /** Returns once older cubes have made way for this much. */
        void makeRoom(long cubeBytes);

        /** The plan has to do without this route. */
        void decline(PreAggregation plan, Route route, String reason);

        void report(Report report);
    }

    private static final String OVER_BUDGET = "it does not fit the memory budget";

    private final Map<PreAggregation, Wish> wishes;
    private final Settings settings;
    private final Stores stores;
    private final long generation;
    private final Receiver receiver;
    private final WorkHandle handle = new WorkHandle();
    private final Set<PreAggregation> scanned = new HashSet<>();
    private long cubeBytesLeft;

    /** {@code spokenBytes} of the budget for cubes are taken by those that the clause has already. */
    Build(
            Map<PreAggregation, Wish> wishes,
            Settings settings,
            Stores stores,
            long spokenBytes,
            long generation,
            Receiver receiver) {
        this.wishes = new LinkedHashMap<>(wishes);
        this.settings = settings;
        this.stores = stores;
        this.generation = generation;
        this.receiver = receiver;
        this.cubeBytesLeft = settings.memory().cubes() - spokenBytes;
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
                        wishOf(plan).takesCube() && CubeDesign.of(plan, 0).isPresent() && !isStored(plan))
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

    private boolean isStored(PreAggregation plan) {
        return settings.cachesResults() && stores.tables().isStored(plan);
    }

    private void scanCubes(Session session, Relation relation, List<PreAggregation> plans, Set<PreAggregation> left) {
        long start = System.nanoTime();
        long rows = session.count(relation, handle);
        stores.codes().awaitFilling(handle);
        List<CubeDesign> designs = reserve(plans.stream().flatMap(plan -> CubeDesign.of(plan, rows).stream()));
        if (designs.isEmpty()) {
            return;
        }
        List<CubeDesign.Making> makings =
                designs.stream().map(CubeDesign::begin).toList();
        Optional<Query> scan = new Pass(stores.codes(), relation, plans.get(0).source(), (int) rows)
                .run(session, makings.stream().map(CubeDesign.Making::job).toList(), handle, share -> {});
        for (int index = 0; index < designs.size(); index++) {
            PreAggregation plan = designs.get(index).plan();
            deliver(plan, makings.get(index).cube(), start, rows, scan);
            if (!wishOf(plan).needsTable()) {
                left.remove(plan);
            }
            scanned.add(plan);
        }
    }

    /** Makes room for as many as can be built side by side, smallest first, and returns those. */
    private List<CubeDesign> reserve(Stream<CubeDesign> designs) {
        List<CubeDesign> fitting = new ArrayList<>();
        long bytes = 0;
        for (CubeDesign design :
                designs.sorted(Comparator.comparingLong(CubeDesign::peakBytes)).toList()) {
            if (bytes + design.peakBytes() + LruCache.ENTRY_BYTES <= cubeBytesLeft) {
                bytes += design.peakBytes() + LruCache.ENTRY_BYTES;
                fitting.add(design);
            }
        }
        receiver.makeRoom(bytes);
        return fitting;
    }

    private void buildThroughTable(Session session, PreAggregation plan) {
        long start = System.nanoTime();
        PreAggregatedTable table = stores.tables().obtain(session, plan, settings.cachesResults(), handle);
        if (table.file().isEmpty()
                && table.bytes() + LruCache.ENTRY_BYTES > settings.memory().tables()) {
            session.execute(table.release(), new WorkHandle());
            throw new Obstacle(OVER_BUDGET);
        }
        table.creation()
                .ifPresent(creation ->
                        report(plan, Route.TABLE, start, table.entries(), Optional.of(SqlWriter.write(creation))));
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
        if (CubeDesign.of(plan, 0).isPresent()) {
            List<CubeDesign> designs = reserve(CubeDesign.of(plan, CountTable.rowsOf(session, table, handle)).stream());
            if (!designs.isEmpty()) {
                Cube cube = CountTable.fill(session, table, designs.get(0), handle);
                deliver(plan, cube, start, table.entries(), Optional.of(CountTable.reading(table)));
                return;
            }
        }
        StatisticsCube.requireSuitable(plan);
        if (StatisticsCube.bytesFor(table) > cubeBytesLeft) {
            throw new Obstacle(OVER_BUDGET);
        }
        Cube cube = StatisticsCube.read(session, table, handle);
        if (cube.bytes() + LruCache.ENTRY_BYTES > cubeBytesLeft) {
            cube.close();
            throw new Obstacle(OVER_BUDGET);
        }
        deliver(plan, cube, start, table.entries(), Optional.of(StatisticsCube.filling(table)));
    }

    private void deliver(PreAggregation plan, Cube cube, long start, long rows, Optional<Query> source) {
        cubeBytesLeft -= cube.bytes() + LruCache.ENTRY_BYTES;
        report(plan, Route.CUBE, start, rows, source.map(SqlWriter::write));
        receiver.cube(plan, cube, wishOf(plan).client());
    }

    private void report(PreAggregation plan, Route route, long start, long rows, Optional<String> sql) {
        receiver.report(new Report(
                Report.Kind.BUILD, wishOf(plan).client(), generation, route, Report.millisSince(start), rows, sql));
    }

    private Wish wishOf(PreAggregation plan) {
        return Objects.requireNonNull(wishes.get(plan));
    }
}
