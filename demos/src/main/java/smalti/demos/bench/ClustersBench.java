package smalti.demos.bench;

import java.awt.Dimension;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import smalti.engine.Engine;
import smalti.engine.coordinator.Scope;
import smalti.engine.coordinator.Settings;
import smalti.engine.db.Batch;
import smalti.engine.db.Session;
import smalti.engine.db.WorkHandle;
import smalti.engine.error.SmaltiException;
import smalti.engine.scale.Transform;
import smalti.engine.sql.Command;
import smalti.engine.sql.Query;
import smalti.engine.sql.Relation;
import smalti.engine.sql.Sql;
import smalti.engine.table.Table;
import smalti.tiles.cluster.Cluster;
import smalti.tiles.cluster.ClusterAxis;
import smalti.tiles.cluster.ClusterLayout;
import smalti.tiles.cluster.ClusterPlan;
import smalti.tiles.cluster.ClusterTiles;
import smalti.tiles.cluster.Spacing;
import smalti.tiles.grid.Region;
import smalti.tiles.pyramid.Coverage;
import smalti.tiles.pyramid.TileFeed;
import smalti.tiles.pyramid.TileScheduler;
import smalti.tiles.pyramid.TileSettings;
import smalti.viewer.axis.Figures;
import smalti.viewer.cli.Terminal;

/** The scenario {@code clusters}: lays out heavily skewed synthetic points and a tenth as many, and asks for viewports. */
final class ClustersBench {
    private static final Dimension VIEW = new Dimension(1600, 1000);
    private static final int VIEWPORTS = 2000;
    private static final int SORTS = 3;
    private static final Spacing SPACING = Spacing.of(40, 40, false, 500);
    private static final Region ALL = new Region(-1e6, 1e6, -1e6, 1e6);

    /** A thousand towns, of which the largest has a sixth of the points. Half of a town's lie within an eighth of its radius. */
    private static final String POINTS = """
        SELECT hash(town, 1) / 2 ** 64 + reach * cos(angle) AS x, hash(town, 2) / 2 ** 64 + reach * sin(angle) AS y, importance
        FROM (SELECT floor(1000 * (hash(range, 3) / 2 ** 64) ** 4)::INTEGER AS town, 0.05 * (hash(range, 4) / 2 ** 64) ** 3 AS reach,
                2 * pi() * hash(range, 5) / 2 ** 64 AS angle, hash(range, 6) / 2 ** 64 AS importance FROM range(ROWS))""";

    private record Cost(double millis, double megabytes) {}

    /** Objects as they are. */
    private record Undressed() implements ClusterTiles.Dressing<Cluster> {
        @Override
        public Cluster of(Cluster cluster) {
            return cluster;
        }

        @Override
        public long bytes(Cluster dress) {
            return 200;
        }
    }

    private final Engine engine;
    private final Terminal terminal;
    private final Path scratch;
    private final WorkHandle handle = new WorkHandle();

    private ClustersBench(Engine engine, Terminal terminal, Path scratch) {
        this.engine = engine;
        this.terminal = terminal;
        this.scratch = scratch;
    }

    static Findings run(long rows, int stride, Terminal terminal) throws IOException {
        try (Engine engine = new Engine(Settings.standard().withCaching(false))) {
            return new ClustersBench(engine, terminal, ScratchFolder.create(terminal)).run(rows, stride);
        }
    }

    private Findings run(long rows, int stride) {
        Table tenth = generate("tenth", Math.max(1, rows / 10));
        Table whole = generate("whole", rows);
        // The first layout is not counted, or the smaller one would pay for compiling the code.
        Cost small = Stream.of(tenth, tenth)
                .map(table -> {
                    try (ClusterLayout layout = layoutOf(table)) {
                        return layOut(layout);
                    }
                })
                .toList()
                .get(1);
        try (ClusterLayout layout = layoutOf(whole)) {
            Cost large = layOut(layout);
            long counted = layout.within(0, ALL, handle).stream()
                    .mapToLong(Cluster::count)
                    .sum();
            if (counted != rows) {
                throw new SmaltiException("wrong answer: the clusters of level 0 hold " + Figures.rows(counted));
            }
            double sort = IntStream.range(0, SORTS)
                    .mapToDouble(unused -> sort(whole))
                    .min()
                    .orElseThrow();
            return new Findings()
                    .put("scenario", "clusters")
                    .put("rows", (double) rows)
                    .put("levels", layout.deepest(handle) + 1)
                    .put("sort_ms", Math.rint(sort))
                    .put("layout_ms", Math.rint(large.millis()))
                    .put("layout_to_sort", large.millis() / sort)
                    .put("peak_heap_mb", Math.rint(large.megabytes()))
                    .put(
                            "tenth",
                            new Findings()
                                    .put("layout_ms", Math.rint(small.millis()))
                                    .put("peak_heap_mb", Math.rint(small.megabytes())))
                    .put("time_to_tenth", large.millis() / small.millis())
                    .put("memory_to_tenth", large.megabytes() / small.megabytes())
                    .put(
                            "viewport_ms",
                            viewports(layout, whole, Math.max(1, VIEWPORTS / stride))
                                    .summary());
        }
    }

    private Table generate(String name, long rows) {
        terminal.say("generating " + Figures.rows(rows) + " of synthetic data");
        Path file = scratch.resolve(name + ".parquet");
        try (Session session = engine.connect()) {
            session.execute(
                    new Command.CopyToParquet(
                            Query.from(new Relation.Text(POINTS.replace("ROWS", Long.toString(rows)))),
                            file.toString(),
                            Map.of()),
                    handle);
        }
        return engine.catalog().open(name, file, handle);
    }

    private ClusterLayout layoutOf(Table table) {
        ClusterPlan plan = new ClusterPlan(
                new ClusterAxis(Sql.column("x"), Transform.LINEAR, 0, 1, VIEW.width / SPACING.width()),
                new ClusterAxis(Sql.column("y"), Transform.LINEAR, 0, 1, VIEW.height / SPACING.height()),
                Sql.column("importance"),
                List.of(Sql.column("importance")),
                Optional.empty());
        return new ClusterLayout(
                engine,
                table,
                plan,
                new Scope(Sql.TRUE, engine.catalog().fingerprint(new Relation.Named(table.name()))));
    }

    /** From the Parquet file to the written levels. */
    private Cost layOut(ClusterLayout layout) {
        terminal.say("building " + layout.description());
        System.gc();
        HeapPeak heap = new HeapPeak();
        return new Cost(Timings.millisOf(() -> layout.run(handle)), heap.megabytes());
    }

    /** From the Parquet file to a table in memory. */
    private double sort(Table table) {
        try (Session session = engine.connect()) {
            double millis = Timings.millisOf(() -> session.execute(
                    new Command.CreateTable(
                            "sorted",
                            Query.from(table.name()).orderBy(new Query.Order(Sql.column("importance"), true, false))),
                    handle));
            session.execute(new Command.DropTable("sorted"), handle);
            return millis;
        }
    }

    /** Jumps to a random level about a random row, where objects are densest, with no tile cached or prefetched. */
    private Timings viewports(ClusterLayout layout, Table table, int count) {
        terminal.say("asking for " + count + " viewports");
        Timings timings = new Timings();
        Random random = new Random(1);
        try (Batch rows = engine.query(Query.from(table.name()).limit(count), handle);
                TileScheduler scheduler = new TileScheduler(new TileSettings(0, false, false))) {
            TileFeed feed = scheduler.connect("bench", () -> {});
            feed.setSource(new ClusterTiles<>(layout, new Undressed()), Optional.empty());
            for (int row = 0; row < rows.rowCount(); row++) {
                int level = random.nextInt(layout.deepest(handle) + 1);
                double u = layout.plan().x().place(rows.numbers("x").applyAsDouble(row));
                double v = layout.plan().y().place(rows.numbers("y").applyAsDouble(row));
                double across = Math.scalb(layout.plan().x().spacings() / 2, -level);
                double up = Math.scalb(layout.plan().y().spacings() / 2, -level);
                Coverage got = timings.time(() -> {
                    feed.setViewport(
                            ClusterTiles.viewport(new Region(u - across, u + across, v - up, v + up), level),
                            TileFeed.Appetite.VISIBLE);
                    scheduler.settled().join();
                    return feed.coverage().orElseThrow();
                });
                if (got.patches().stream().allMatch(patch -> patch.occupants().isEmpty())) {
                    throw new SmaltiException("wrong answer: a viewport about a row has no object");
                }
            }
        }
        return timings;
    }
}
