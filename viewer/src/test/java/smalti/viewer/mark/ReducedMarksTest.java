package smalti.viewer.mark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static smalti.viewer.Scripted.number;

import java.awt.geom.Point2D;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.util.DoubleComparator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import smalti.engine.coordinator.Route;
import smalti.viewer.Samples;
import smalti.viewer.Scripted;
import smalti.viewer.plot.Plot;

/** Marks that reduce their rows, against sums over the rows themselves. */
class ReducedMarksTest {
    private static final String FRAME = "\nxDomain: [0, 100]\nyDomain: [0, 50]\nmargin: 0\nwidth: 200\nheight: 100\n";

    /** Of x, y and a weight. */
    private final List<double[]> points = points(new Random(7));

    private final String csv = points.stream()
            .map(point -> point[0] + "," + point[1] + "," + point[2] + "," + (point[2] < 0.5 ? "a" : "b") + "\n")
            .collect(Collectors.joining("", "x,y,w,g\n", ""));

    @TempDir
    Path folder;

    private static List<double[]> points(Random random) {
        return Stream.generate(
                        () -> new double[] {random.nextDouble(30, 70), random.nextDouble(18, 32), random.nextDouble()})
                .limit(400)
                .toList();
    }

    private List<Map<String, String>> rowsOf(String mark) {
        try (Scripted view = Scripted.overCsv(folder, csv, "plot: [{data: {from: t}, mark: " + mark + "}]" + FRAME)) {
            return view.rows("1");
        }
    }

    private static double bell(double offset, double deviation) {
        return Math.exp(-0.5 * offset * offset / (deviation * deviation)) / (deviation * Math.sqrt(2 * Math.PI));
    }

    /** In rows to a unit of area. A unit is two pixels. */
    private double density(double x, double y, double deviation) {
        return points.stream()
                .mapToDouble(point -> bell(point[0] - x, deviation) * bell(point[1] - y, deviation))
                .sum();
    }

    @Test
    void eachRowIsInTheHexagonWhoseCentreIsNearest() {
        List<Point2D> centres = IntStream.range(0, 400)
                .<Point2D>mapToObj(at -> new Point2D.Double(
                        (0.5 + 14 * (at % 20 + Math.floorDiv(at, 20) % 2 / 2.0)) / 2,
                        50 - Math.floorDiv(at, 20) * 14 * Math.sqrt(3) / 4))
                .toList();
        Map<Point2D, DoubleSummaryStatistics> expected = points.stream()
                .collect(Collectors.groupingBy(
                        point -> Collections.min(
                                centres, Comparator.comparingDouble(centre -> centre.distance(point[0], point[1]))),
                        Collectors.summarizingDouble(point -> point[2])));
        assertThat(rowsOf("hexbin, x: x, y: y, binWidth: 14, r: {count: }, fill: {avg: w}"))
                .hasSize(expected.size())
                .allSatisfy(row -> {
                    DoubleSummaryStatistics own = expected.get(centres.stream()
                            .filter(centre -> centre.distance(number(row, "x"), number(row, "y")) < 1e-9)
                            .findFirst()
                            .orElseThrow());
                    assertThat((long) number(row, "r")).isEqualTo(own.getCount());
                    assertThat(number(row, "fill")).isCloseTo(own.getAverage(), within(1e-12));
                });
    }

    @Test
    void linearBinningSharesEachRowBetweenItsNeighbours() {
        assertThat(rowsOf("densityY, x: x, bins: 11, bandwidth: 0, weight: w"))
                .hasSize(11)
                .allSatisfy(row -> assertThat(number(row, "y"))
                        .isCloseTo(
                                points.stream()
                                                .mapToDouble(point -> point[2]
                                                        * Math.max(0, 1 - Math.abs(point[0] - number(row, "x")) / 10))
                                                .sum()
                                        / 10,
                                within(1e-9)));
        assertThat(rowsOf("density, x: x, y: y, width: 10, height: 10, bandwidth: 0, r: density"))
                .hasSize(100)
                .allSatisfy(row -> assertThat(number(row, "r"))
                        .isCloseTo(
                                points.stream()
                                                .mapToDouble(point -> Math.max(
                                                                0, 1 - Math.abs(point[0] - number(row, "x")) / 10)
                                                        * Math.max(0, 1 - Math.abs(point[1] - number(row, "y")) / 5))
                                                .sum()
                                        / 50,
                                within(1e-9)));
    }

    @Test
    void aDensityIsTheSumOfABellOverEachRow() {
        assertThat(rowsOf("densityX, y: y, bandwidth: 6"))
                .hasSize(1024)
                .allSatisfy(row -> assertThat(number(row, "x"))
                        .isCloseTo(
                                points.stream()
                                        .mapToDouble(point -> bell(point[1] - number(row, "y"), 3))
                                        .sum(),
                                within(1e-3)));
        assertThat(rowsOf("densityY, x: x, fill: g, normalize: max"))
                .filteredOn(row -> row.get("y").equals("1"))
                .map(row -> row.get("fill"))
                .containsExactly("a", "b");
        assertThat(rowsOf("densityY, x: x, bandwidth: 5, normalize: sum").stream()
                        .mapToDouble(row -> number(row, "y"))
                        .sum())
                .isCloseTo(1, within(1e-5));
    }

    @Test
    void aHeatmapIsThatDensityInEachCell() {
        assertThat(rowsOf("heatmap, x: x, y: y, fill: density, bandwidth: 10"))
                .hasSize(100 * 50)
                .allSatisfy(row -> assertThat(number(row, "value"))
                        .isCloseTo(density(number(row, "x1") + 0.5, number(row, "y1") + 0.5, 5), within(0.005)));
    }

    @Test
    void contoursRunWhereTheDensityHasTheirLevel() {
        List<Map<String, String>> corners = rowsOf("contour, x: x, y: y, bandwidth: 10, thresholds: [0.1, 0.4]");
        assertThat(corners)
                .allSatisfy(row -> assertThat(density(number(row, "x"), number(row, "y"), 5))
                        .isCloseTo(number(row, "value"), within(0.005)));
        assertThat(corners.stream()
                        .map(row -> row.get("value") + " " + row.get("ring"))
                        .distinct())
                .containsExactly("0.1 0", "0.4 1");
        assertThat(rowsOf("contour, x: x, y: y, thresholds: 5").stream()
                        .map(row -> row.get("value"))
                        .distinct())
                .hasSize(4);
    }

    @Test
    void aRasterOfCategoriesCountsEachInEachCell() {
        Map<String, Long> expected = points.stream()
                .collect(Collectors.groupingBy(
                        point -> (int) point[0] / 10 * 10 + " " + (int) point[1] / 5 * 5 + " "
                                + (point[2] < 0.5 ? "a" : "b"),
                        Collectors.counting()));
        assertThat(rowsOf("raster, x: x, y: y, fill: g, width: 10, height: 10").stream()
                        .collect(Collectors.toMap(
                                row -> row.get("x1") + " " + row.get("y1") + " " + row.get("fill"),
                                row -> (long) number(row, "value"))))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "nearest, 2, 1, 0",
        "nearest, 5, 1, 80",
        "barycentric, 2, 3, 26",
        "barycentric, 9, 2, 80",
        "random-walk, 0, 8, 16"
    })
    void emptyCellsAreFilledIn(String method, String x, String y, double value) {
        try (Scripted view = Scripted.overCsv(
                folder,
                "x,y,v\n0,0,0\n8,0,80\n0,8,16\n",
                "plot: [{mark: raster, data: {from: t}, x: x, y: y, fill: {max: v}, width: 10, height: 10, interpolate: "
                        + method + "}]\nxyDomain: [0, 10]")) {
            assertThat(view.rows("1"))
                    .hasSize(100)
                    .filteredOn(row -> row.get("x1").equals(x) && row.get("y1").equals(y))
                    .singleElement()
                    .satisfies(row -> assertThat(number(row, "value")).isCloseTo(value, within(1e-9)));
        }
    }

    @Test
    void aBlurKeepsAConstantAndSpreadsACount() {
        assertThat(rowsOf("raster, x: x, y: y, fill: {avg: {sql: 7}}, bandwidth: 3, pixelSize: 2"))
                .isNotEmpty()
                .allSatisfy(row -> assertThat(number(row, "value")).isCloseTo(7, within(1e-9)));
        assertThat(rowsOf("raster, x: x, y: y, fill: density, bandwidth: 3, pixelSize: 2").stream()
                        .mapToDouble(row -> number(row, "value"))
                        .sum())
                .isCloseTo(400, within(1e-2));
    }

    @Test
    void aDenseLineAddsOneToEachColumnThatItCrosses() {
        String mark =
                "plot: [{mark: denseLine, data: {from: t}, x: x, y: y, z: z, fill: density, width: 2, height: 8%s}]\nxyDomain: [0, 8]";
        String lines = "x,y,z\n0,0.5,flat\n8,0.5,flat\n0,0.2,steep\n8,6.8,steep\n";
        try (Scripted view = Scripted.overCsv(folder, lines, mark.formatted(""))) {
            assertThat(view.run("values 1"))
                    .containsExactlyInAnyOrder(
                            "x1,x2,y1,y2,value",
                            "0,4,0,1,1.25",
                            "0,4,1,2,0.25",
                            "0,4,2,3,0.25",
                            "0,4,3,4,0.25",
                            "4,8,0,1,1",
                            "4,8,3,4,0.25",
                            "4,8,4,5,0.25",
                            "4,8,5,6,0.25",
                            "4,8,6,7,0.25");
        }
        try (Scripted view = Scripted.overCsv(folder, lines, mark.formatted(", normalize: false"))) {
            assertThat(view.run("values 1")).contains("0,4,0,1,2", "4,8,6,7,1");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aLongLineKeepsItsFirstLastLowestAndHighestPointInEachDevicePixel(int density) {
        try (Scripted view = Scripted.overCsv(
                folder,
                csv,
                "plot: [{mark: lineY, data: {from: t, optimize: true}, x: x, y: y, stroke: g}]\nxDomain: [0, 100]\nmargin: 0\nwidth: 20")) {
            Plot plot = view.dashboard.plot("1");
            plot.setDensity(density);
            view.dashboard.request();
            view.dashboard.settle();
            Set<List<Double>> expected = points.stream()
                    .collect(Collectors.groupingBy(point -> List.of((int) (point[0] * density / 5), point[2] < 0.5)))
                    .values()
                    .stream()
                    .flatMap(pixel -> IntStream.of(0, 1)
                            .mapToObj(axis -> Comparator.<double[]>comparingDouble(point -> point[axis]))
                            .flatMap(order -> Stream.of(Collections.min(pixel, order), Collections.max(pixel, order))))
                    .map(point -> List.of(point[0], point[1]))
                    .collect(Collectors.toSet());
            assertThat(Samples.values(plot))
                    .map(row -> row.subList(0, 2))
                    .containsExactlyInAnyOrderElementsOf(expected);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "hexbin, x: x, y: y, fill: {avg: w}",
                "heatmap, x: x, y: y, fill: g, pixelSize: 10",
                "densityY, x: x, bins: 30",
                "rectY, x: {bin: x}, y: {count: }, fill: g",
                "lineY, x: g, y: {sum: w}",
                "cell, x: g, fill: {count: }"
            })
    void anAggregatingMarkIsPreAggregatedAndAgreesWithItsDirectQuery(String mark) {
        try (Scripted view = Scripted.overCsv(
                folder,
                csv,
                "vconcat: [{plot: [{data: {from: t, filterBy: $s}, mark: " + mark
                        + "}]}, {plot: [{mark: dot, data: {from: t}, x: w}, {select: intervalX, as: $s}]}]")) {
            List<Route> routes = new CopyOnWriteArrayList<>();
            view.run("brush 2 0.1 0.2");
            view.dashboard.onReport(report -> routes.add(report.route()));
            view.run("brush 2 0.3 0.8");
            List<List<Double>> fast = Samples.values(view.dashboard.plot("1"));
            assertThat(routes).containsOnly(Route.CUBE);
            view.dashboard
                    .coordinator()
                    .settings()
                    .change(settings -> settings.withFastest(Route.DIRECT).withCaching(false));
            view.run("clear 2", "brush 2 0.3 0.8");
            assertThat(routes).contains(Route.DIRECT);
            assertThat(fast)
                    .isNotEmpty()
                    .usingRecursiveComparison()
                    .withComparatorForType(new DoubleComparator(1e-9), Double.class)
                    .isEqualTo(Samples.values(view.dashboard.plot("1")));
        }
    }
}
