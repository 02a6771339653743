package smalti.tiles.points;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import smalti.engine.Engine;
import smalti.engine.coordinator.Report;
import smalti.engine.coordinator.Scope;
import smalti.engine.coordinator.Settings;
import smalti.engine.db.WorkHandle;
import smalti.engine.scale.Lattice;
import smalti.engine.scale.Transform;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Operator;
import smalti.engine.sql.Relation;
import smalti.engine.sql.Sql;
import smalti.engine.table.Table;
import smalti.tiles.grid.CellBox;
import smalti.tiles.grid.Level;
import smalti.tiles.grid.Patch;
import smalti.tiles.grid.Region;
import smalti.tiles.grid.Viewport;
import smalti.tiles.pyramid.Coverage;
import smalti.tiles.pyramid.Preparation;
import smalti.tiles.pyramid.TileFeed;
import smalti.tiles.pyramid.TileScheduler;
import smalti.tiles.pyramid.TileSettings;
import smalti.tiles.pyramid.TileSource;

/** Stitched tiles against a plain loop over the rows, at any level, offset, filter and aggregate. */
class PointTilesTest {
    @TempDir
    Path folder;

    private final Random random = new Random(3);
    private final Engine engine = new Engine(Settings.standard());
    private final TileScheduler scheduler = new TileScheduler(new TileSettings(1 << 26, false, false));
    private final List<Report> reports = new CopyOnWriteArrayList<>();

    /** Half the positions lie exactly on cell edges, tile seams and the home domain's upper edge. */
    private final List<double[]> rows = Stream.generate(() ->
                    new double[] {position(), position(), random.nextInt(9) == 0 ? Double.NaN : random.nextInt(21) - 10
                    })
            .limit(6000)
            .toList();

    private Table table;

    @BeforeEach
    void open() throws IOException {
        String lines = rows.stream()
                .map(row -> row[0] + "," + row[1] + "," + row[2] + "\n")
                .collect(Collectors.joining());
        table = engine.catalog()
                .open("t", Files.writeString(folder.resolve("t.csv"), "x,y,v\n" + lines), new WorkHandle());
        scheduler.onReport(reports::add);
    }

    @AfterEach
    void close() {
        scheduler.close();
        engine.close();
    }

    private double position() {
        return switch (random.nextInt(8)) {
            case 0 -> List.of(0.0, 6.4, 3.2, 10.0, -6.4).get(random.nextInt(5));
            case 1, 2, 3 -> (random.nextInt(200) - 50) / 10.0;
            default -> random.nextGaussian() * 5 + 5;
        };
    }

    private PointTiles tiles(Measure measure, int cells, boolean isFiltered) {
        LatticeAxis axis = new LatticeAxis(Lattice.closed(Transform.LINEAR, 0, 10, cells), 1, false);
        Expr filter = isFiltered ? Operator.LESS.of(Sql.column("v"), Sql.real(3)) : Sql.TRUE;
        return new PointTiles(
                engine,
                table,
                new PointRaster("t", "x", axis, "y", axis, measure, false),
                new Scope(filter, engine.catalog().fingerprint(new Relation.Named("t"))));
    }

    private static Measure measure(Measure.Kind kind) {
        return kind == Measure.Kind.COUNT ? Measure.COUNT : new Measure(kind, Optional.of("v"));
    }

    private Patch stitched(PointTiles tiles, Region region, double pixels) {
        TileFeed feed = scheduler.connect("test", () -> {});
        feed.setSource(tiles, Optional.empty());
        feed.setViewport(new Viewport(region, pixels, pixels), TileFeed.Appetite.VISIBLE);
        scheduler.settled().join();
        Coverage coverage = feed.coverage().orElseThrow();
        assertThat(coverage.gaps()).isEmpty();
        return coverage.stitch().orElseThrow();
    }

    private Region randomRegion(int mostZoom) {
        double width = 10 * Math.pow(2, random.nextInt(mostZoom + 3) - mostZoom) * (0.8 + random.nextDouble() / 2);
        double height = 10 * Math.pow(2, random.nextInt(mostZoom + 3) - mostZoom);
        double x = List.of(0.0, 6.4, 10.0).get(random.nextInt(3)) - width * random.nextDouble();
        double y = List.of(0.0, 3.2, 10.0).get(random.nextInt(3)) - height * random.nextDouble();
        return new Region(x, x + width, y, y + height);
    }

    /** Decides each row's cell in exact decimal arithmetic, with none of the product's code. */
    private static long cellOf(double value, int cells, int level) {
        BigDecimal scaled = BigDecimal.valueOf(value)
                .multiply(new BigDecimal(Math.scalb((double) cells, -level)))
                .movePointLeft(1);
        return value == 10
                ? scaled.setScale(0, RoundingMode.CEILING).longValue() - 1
                : scaled.setScale(0, RoundingMode.FLOOR).longValue();
    }

    private void assertEqualsTheRows(Patch patch, PointTiles tiles) {
        int cells = tiles.raster().x().lattice().cells();
        Measure.Kind kind = tiles.raster().measure().kind();
        Map<List<Long>, DoubleSummaryStatistics> groups = rows.stream()
                .filter(row -> tiles.scope().filter().equals(Sql.TRUE) || row[2] < 3)
                .filter(row -> kind == Measure.Kind.COUNT || !Double.isNaN(row[2]))
                .collect(Collectors.groupingBy(
                        row -> List.of(
                                cellOf(row[0], cells, patch.level().x()),
                                cellOf(row[1], cells, patch.level().y())),
                        Collectors.summarizingDouble(row -> row[2])));
        groups.keySet().removeIf(cell -> !patch.box().contains(new CellBox(cell.get(0), cell.get(1), 1, 1)));
        groups.forEach((cell, group) -> assertThat(patch.at(cell.get(0), cell.get(1)))
                .isCloseTo(
                        switch (kind) {
                            case COUNT -> (double) group.getCount();
                            case SUM -> group.getSum();
                            case MEAN -> group.getAverage();
                            case MIN -> group.getMin();
                            case MAX -> group.getMax();
                        },
                        within(1e-12)));
        DoubleBuffer values = patch.grid().values();
        assertThat(IntStream.range(0, values.limit())
                        .filter(cell -> !Double.isNaN(values.get(cell)))
                        .count())
                .isEqualTo(groups.size());
    }

    @ParameterizedTest
    @EnumSource
    void stitchedTilesEqualTheRowsAndOneUntiledQuery(Measure.Kind kind) {
        for (int round = 0; round < 10; round++) {
            PointTiles tiles = tiles(measure(kind), round % 3 == 0 ? 333 : 400, round % 2 == 0);
            Patch patch = stitched(tiles, randomRegion(5), 400);
            assertEqualsTheRows(patch, tiles);
            assertThat(tiles.read(patch.level(), patch.box(), new WorkHandle())
                            .grid()
                            .values())
                    .isEqualTo(patch.grid().values());
        }
    }

    @ParameterizedTest
    @EnumSource
    void sortedCopiesAndOverviewsChangeNoCell(Measure.Kind kind) {
        Preparation preparation = tiles(measure(kind), 5, false).preparation().orElseThrow();
        assertThat(preparation.isDone()).isFalse();
        preparation.run(new WorkHandle());
        assertThat(preparation.isDone()).isTrue();
        Set<String> sections = new HashSet<>();
        for (int round = 0; round < 24; round++) {
            PointTiles tiles = tiles(measure(kind), 5, round % 4 == 0);
            Level level = new Level(random.nextInt(5) - 3, random.nextInt(3) - 2);
            CellBox box = new Region(-3, 12, 2, 11).cells(tiles.x(), tiles.y(), level);
            TileSource.Cells cells = tiles.read(level, box, new WorkHandle());
            assertEqualsTheRows(new Patch(level, box, cells.grid()), tiles);
            sections.add(cells.sql().orElseThrow().replaceFirst(".*/(sorted|overviews)/.*", "$1"));
        }
        assertThat(sections).containsExactlyInAnyOrder("sorted", "overviews");
    }

    @Test
    void aDamagedCopyIsPassedOverAndRemoved() throws IOException {
        PointTiles tiles = tiles(Measure.COUNT, 400, true);
        Copies copies = (Copies) tiles.preparation().orElseThrow();
        copies.run(new WorkHandle());
        Files.writeString(copies.sorted().path(), "damaged");
        assertEqualsTheRows(stitched(tiles, new Region(0, 10, 0, 10), 400), tiles);
        assertThat(copies.isDone()).isFalse();
    }

    @Test
    void copiesOfAFileThatHasChangedAreNotUsed() throws IOException {
        tiles(Measure.COUNT, 400, false).preparation().orElseThrow().run(new WorkHandle());
        table = engine.catalog()
                .open("t", Files.writeString(table.files().get(0), "x,y,v\n1.5,1.5,1\n"), new WorkHandle());
        assertThat(stitched(tiles(Measure.COUNT, 400, false), new Region(0, 10, 0, 10), 400)
                        .grid()
                        .max())
                .isEqualTo(1);
        assertThat(reports).noneMatch(report -> report.sql().orElse("").contains("read_parquet"));
    }

    @Test
    void wholeNumberAxesStopAtOneCellEach() {
        LatticeAxis channels =
                new LatticeAxis(Lattice.closed(Transform.LINEAR, 0, 384, 1000).opened(), 1, true);
        int level = channels.levelFor(0, 384, 1000);
        assertThat(new Region(0, 384, 0, 384).cells(channels, channels, new Level(level, level)))
                .isEqualTo(new CellBox(0, 0, 384, 384));
        assertThat(channels.levelFor(10, 12, 1000)).isEqualTo(level);
    }

    @Test
    void aLogAxisEndsBeforeItOverflows() {
        LatticeAxis axis = new LatticeAxis(Lattice.closed(new Transform.Log(), 1, 1e6, 300), 1, false);
        for (int level = -3; level <= axis.coarsest(); level++) {
            assertThat(axis.edge(level, axis.first(level))).isPositive().isLessThan(1e-6);
            assertThat(axis.edge(level, axis.end(level))).isFinite().isGreaterThan(1e12);
        }
    }
}
