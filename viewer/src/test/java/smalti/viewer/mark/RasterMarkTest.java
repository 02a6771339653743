package smalti.viewer.mark;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import smalti.engine.coordinator.Report;
import smalti.engine.coordinator.Route;
import smalti.glrender.cpu.CpuRenderer;
import smalti.tiles.grid.Region;
import smalti.viewer.Samples;
import smalti.viewer.dashboard.Dashboard;
import smalti.viewer.dashboard.DashboardPicture;
import smalti.viewer.interactor.IntervalBrush;
import smalti.viewer.paint.Theme;
import smalti.viewer.plot.Plot;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Extent;

class RasterMarkTest {
    @TempDir
    Path folder;

    private final List<Report> reports = new CopyOnWriteArrayList<>();
    private Dashboard dashboard;
    private Plot map;

    @AfterEach
    void close() {
        dashboard.close();
    }

    private void open(String specification) {
        dashboard = Samples.open(Samples.write(folder, specification));
        dashboard.onReport(reports::add);
        map = dashboard.plot("map");
    }

    private void show(double x0, double x1, double y0, double y1) {
        map.navigator().show(Direction.X, new Extent(x0, x1));
        map.navigator().show(Direction.Y, new Extent(y0, y1));
        dashboard.request();
        dashboard.settle();
    }

    private void brush(Plot plot, Double... ends) {
        IntervalBrush brush = (IntervalBrush) plot.interactors().get(0);
        brush.activate(plot.frame());
        dashboard.settle();
        brush.set(brush.snap(plot.frame(), List.of(ends)));
        dashboard.settle();
    }

    private Route lastRoute(String plot) {
        return reports.stream()
                .filter(report -> report.client().equals(plot) && report.kind() == Report.Kind.ANSWER)
                .reduce((before, later) -> later)
                .orElseThrow()
                .route();
    }

    @Test
    void anyMixOfMovesAndBrushesShowsExactlyTheRowsInEachCell() {
        open(Samples.CROSSFILTER.replace("pixelSize: 4", "pixelSize: 1"));
        Random random = new Random(5);
        int[] range = {0, 100};
        for (int move = 0; move < 40; move++) {
            if (random.nextInt(3) == 0) {
                range[0] = random.nextInt(50);
                range[1] = range[0] + 1 + random.nextInt(45);
                brush(dashboard.plot("zs"), (double) range[0], (double) range[1]);
                assertThat(lastRoute("map")).isEqualTo(Route.CUBE);
            } else {
                double x = random.nextDouble() * 120 - 30;
                double y = random.nextDouble() * 120 - 30;
                show(x, x + Math.pow(2, random.nextDouble() * 9), y, y + Math.pow(2, random.nextDouble() * 9));
            }
            List<int[]> selected = Samples.rows()
                    .filter(row -> row[2] >= range[0] && row[2] < range[1])
                    .toList();
            Region view = map.frame().viewport().region();
            Set<List<Integer>> counted = new HashSet<>();
            for (List<Double> cell : Samples.values(map)) {
                List<int[]> inside = selected.stream()
                        .filter(row -> row[0] >= cell.get(0)
                                && row[0] < cell.get(1)
                                && row[1] >= cell.get(2)
                                && row[1] < cell.get(3))
                        .toList();
                assertThat(cell.get(4)).isEqualTo(inside.size());
                inside.forEach(row -> counted.add(List.of(row[0], row[1])));
            }
            assertThat(selected)
                    .filteredOn(row ->
                            row[0] >= view.x0() && row[0] < view.x1() && row[1] >= view.y0() && row[1] < view.y1())
                    .allMatch(row -> counted.contains(List.of(row[0], row[1])));
        }
        assertThat(reports).extracting(Report::route).contains(Route.TILE);
    }

    @Test
    void aBrushInAZoomedRasterSnapsToItsFinerPixelsAndUsesTheCube() {
        open(Samples.CROSSFILTER);
        show(10, 20, 10, 20);
        brush(map, 11.1, 13.1, 15.0, 15.1);
        assertThat(Samples.total(dashboard.plot("zs"))).isEqualTo(2);
        assertThat(lastRoute("zs")).isEqualTo(Route.CUBE);
    }

    @ParameterizedTest
    @CsvSource({"sum, 1", "avg, 0.25", "min, 0", "max, 1"})
    void aCellHoldsItsAggregate(String aggregate, double expected) {
        open(Samples.CROSSFILTER
                .replace("fill: density", "fill: {" + aggregate + ": z}")
                .replace("pixelSize: 4", "width: 50, height: 50"));
        // Those with x and y of 0 or 1 have a z of 0, 0, 0 and 1.
        assertThat(Samples.values(map).get(0).get(4)).isEqualTo(expected);
    }

    @Test
    void channelsOfALongFormTableAreSolidRowsAtAnyZoom() {
        open(Samples.CROSSFILTER
                .replace("fill: density, pixelSize: 4", "fill: {max: z}")
                .replace("yDomain: [0, 100]", "yDomain: [0, 99]"));
        assertThat(Samples.values(map)).hasSize(Samples.ROWS).contains(List.of(99.0, 100.0, 99.0, 100.0, 99.0));
        show(40, 44, 0, 100);
        Rectangle inner = map.frame().inner();
        int[] pixels = DashboardPicture.toImage(dashboard, new CpuRenderer(), 1)
                .getRGB(inner.x, inner.y, inner.width, inner.height, null, 0, inner.width);
        assertThat(pixels).doesNotContain(Theme.NIGHT.getRGB());
    }

    @Test
    void aZeroLooksDifferentFromAnEmptyCell() {
        open(Samples.CROSSFILTER.replace("fill: density", "fill: {min: z}"));
        show(-10, 10, -10, 10);
        BufferedImage image = DashboardPicture.toImage(dashboard, new CpuRenderer(), 1);
        int y = (int) map.frame().y().toPixel(0.1);
        assertThat(Samples.values(map).get(0).get(4)).isZero();
        assertThat(image.getRGB((int) map.frame().x().toPixel(0.1), y))
                .isNotEqualTo(image.getRGB((int) map.frame().x().toPixel(-5), y));
    }

    @Test
    void aMetreOfProjectedCoordinatesKeepsItsPointsApart() throws IOException {
        Files.writeString(folder.resolve("far.csv"), "x,y\n20000000.125,5000000.5\n20000000.135,5000000.5\n0,0\n");
        open("{data: {t: {file: far.csv}}, name: map, plot: [{mark: raster, data: {from: t}, x: x, y: y}]}");
        show(20_000_000, 20_000_001, 5_000_000, 5_000_001);
        assertThat(Samples.values(map)).hasSize(2).allMatch(cell -> cell.get(1) - cell.get(0) < 0.005);
    }

    @Test
    void aBrushOnALongFormRasterSelectsTheChannelsThatItCovers() {
        open(Samples.CROSSFILTER.replace("fill: density, pixelSize: 4", "fill: {max: z}"));
        show(40, 50, 0, 17);
        brush(map, 42.0, 45.0, 2.2, 3.8);
        assertThat(dashboard.describeBrushes()).containsExactly("x 42 to 45, y 2 to 4");
        assertThat(Samples.total(dashboard.plot("ys"))).isEqualTo(6);
    }
}
