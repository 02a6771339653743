package smalti.engine.coordinator;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import smalti.engine.cube.Cube;
import smalti.engine.cube.CubeDesign;
import smalti.engine.cube.CubeScan;
import smalti.engine.db.Session;
import smalti.engine.db.WorkHandle;
import smalti.engine.error.SmaltiException;
import smalti.engine.memory.LruCache;
import smalti.engine.preagg.PreAggregatedTable;
import smalti.engine.preagg.PreAggregation;
import smalti.engine.sql.Relation;
import smalti.engine.sql.SqlWriter;

/**
 * The making of one brush's pre-aggregations: cubes for as many as fit the budget, in one pass per table, and tables for
 * the rest. Runs on one worker.
 */
final class Build {
    /** Hears of each outcome as it comes, on the worker's thread. */
    interface Receiver {
        void cube(PreAggregation plan, Cube cube);

        void table(PreAggregatedTable table, long bytes);

        /** The client has to do without. */
        void decline(PreAggregation plan);

        void report(Report report);
    }

    private static final AtomicLong TABLE_NUMBERS = new AtomicLong();

    private final Map<PreAggregation, String> clients;
    private final Settings settings;
    private final long generation;
    private final Receiver receiver;
    private final WorkHandle handle = new WorkHandle();
    private long cubeBytesLeft;

    /** {@code clients} names, for the log, the client that each pre-aggregation is for. */
    Build(Map<PreAggregation, String> clients, Settings settings, long generation, Receiver receiver) {
        this.clients = new LinkedHashMap<>(clients);
        this.settings = settings;
        this.generation = generation;
        this.receiver = receiver;
        this.cubeBytesLeft = settings.memory().cubes();
    }

    WorkHandle handle() {
        return handle;
    }

    boolean covers(Set<PreAggregation> plans) {
        return clients.keySet().containsAll(plans);
    }

    void run(Session session) {
        Map<Relation, List<PreAggregation>> byTable = clients.keySet().stream()
                .collect(Collectors.groupingBy(plan -> plan.query().from(), LinkedHashMap::new, Collectors.toList()));
        byTable.forEach((relation, plans) -> {
            List<PreAggregation> left = new ArrayList<>(plans);
            if (settings.fastest() == Route.CUBE) {
                attempt(() -> buildCubes(session, relation, left));
            }
            for (PreAggregation plan : left) {
                if (!attempt(() -> buildTable(session, plan))) {
                    receiver.decline(plan);
                }
            }
        });
    }

    /** A failed build is no failure of the view: the next route down answers, or reports the cause itself. */
    private static boolean attempt(Runnable build) {
        try {
            build.run();
            return true;
        } catch (SmaltiException | OutOfMemoryError failure) {
            return false;
        }
    }

    private void buildCubes(Session session, Relation relation, List<PreAggregation> left) {
        long start = System.nanoTime();
        long rows = session.count(relation, handle);
        List<CubeDesign> designs = thoseThatFit(left, rows);
        if (designs.isEmpty()) {
            return;
        }
        CubeScan scan = new CubeScan(designs);
        List<Cube> cubes = scan.run(session, handle);
        for (int index = 0; index < cubes.size(); index++) {
            PreAggregation plan = designs.get(index).plan();
            report(plan, Route.CUBE, start, rows, SqlWriter.write(scan.query()));
            receiver.cube(plan, cubes.get(index));
            left.remove(plan);
        }
    }

    private List<CubeDesign> thoseThatFit(List<PreAggregation> plans, long rows) {
        List<CubeDesign> smallestFirst = plans.stream()
                .flatMap(plan -> CubeDesign.of(plan, rows).stream())
                .sorted(Comparator.comparingLong(CubeDesign::peakBytes))
                .toList();
        List<CubeDesign> fitting = new ArrayList<>();
        long scratchLeft = settings.memory().building();
        for (CubeDesign design : smallestFirst) {
            long kept = design.bytes() + LruCache.ENTRY_BYTES;
            if (kept <= cubeBytesLeft && design.peakBytes() <= scratchLeft) {
                cubeBytesLeft -= kept;
                scratchLeft -= design.peakBytes();
                fitting.add(design);
            }
        }
        return fitting;
    }

    private void buildTable(Session session, PreAggregation plan) {
        long start = System.nanoTime();
        PreAggregatedTable table = new PreAggregatedTable("smalti_preagg_" + TABLE_NUMBERS.incrementAndGet(), plan);
        try {
            session.execute(table.create(), handle);
            long rows = session.count(new Relation.Named(table.name()), handle);
            if (table.bytes(rows) + LruCache.ENTRY_BYTES > settings.memory().tables()) {
                throw new SmaltiException("the table does not fit the memory budget");
            }
            report(plan, Route.TABLE, start, rows, SqlWriter.write(table.create()));
            receiver.table(table, table.bytes(rows));
        } catch (RuntimeException failure) {
            session.execute(table.drop(), new WorkHandle());
            throw failure;
        }
    }

    private void report(PreAggregation plan, Route route, long start, long rows, String sql) {
        String client = Objects.requireNonNull(clients.get(plan));
        double millis = Report.millisSince(start);
        receiver.report(new Report(Report.Kind.BUILD, client, generation, route, millis, rows, Optional.of(sql)));
    }
}
