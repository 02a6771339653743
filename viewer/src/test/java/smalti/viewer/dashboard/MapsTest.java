package smalti.viewer.dashboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Point2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import smalti.viewer.Samples;
import smalti.viewer.Scripted;
import smalti.viewer.geo.Globe;
import smalti.viewer.geo.LonLat;
import smalti.viewer.plot.MarkStatus;
import smalti.viewer.plot.Plot;
import smalti.viewer.plot.PlotFrame;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Extent;

class MapsTest {
    private static final String PLOT = """
    params: {brush: {select: intersect}}
    plot:
      - {mark: raster, data: {from: t}, x: lon, y: lat, pixelSize: %s}
      - {select: intervalXY, as: $brush}
    """;

    @TempDir
    Path folder;

    /** Evenly spread, on a Fibonacci spiral. */
    private static Stream<LonLat> sphere(int count) {
        return IntStream.range(0, count)
                .mapToObj(index -> new LonLat(
                        LonLat.positive(index * 180 * (3 - Math.sqrt(5))),
                        Math.toDegrees(Math.asin(1 - (2 * index + 1.0) / count))));
    }

    private Scripted map(Stream<LonLat> places, int pixelSize, String attributes) {
        return Scripted.overCsv(
                folder,
                places.map(place -> place.lon() + "," + place.lat() + "\n")
                        .collect(Collectors.joining("", "lon,lat\n", "")),
                PLOT.formatted(pixelSize) + attributes);
    }

    /** The middle of the one cell that has rows, as shares of the plot's width and height from its top left. */
    private static double[] onScreen(Plot plot) {
        List<Double> cell = Samples.values(plot).get(0);
        PlotFrame frame = plot.frame();
        return new double[] {
            (frame.x().toPixel((cell.get(0) + cell.get(1)) / 2) - frame.inner().x) / frame.inner().width,
            (frame.y().toPixel((cell.get(2) + cell.get(3)) / 2) - frame.inner().y) / frame.inner().height
        };
    }

    /** Degrees of the map per pixel along y, over those along x. */
    private static double distortion(Plot plot) {
        PlotFrame frame = plot.frame();
        return frame.y().domain().map(frame.y().transform()::apply).span()
                / frame.y().length()
                / (frame.x().domain().span() / frame.x().length());
    }

    private List<String> exported(Scripted map, String... actions) throws IOException {
        map.run(actions);
        map.run("export 1 " + folder.resolve("out.csv"));
        return Files.readAllLines(folder.resolve("out.csv"));
    }

    @ParameterizedTest
    @CsvSource({
        "equal-earth, true",
        "hammer, true",
        "mollweide, true",
        "azimuthal-equal-area, true",
        "plate-carree, false"
    })
    void aUniformSphereLooksFlatInTheEqualAreaProjections(String projection, boolean isFlat) {
        try (Scripted map = map(
                sphere(100_000),
                24,
                "projectionType: " + projection + "\nskyCoordinates: equatorial\nskyFrame: galactic")) {
            Plot plot = map.dashboard.plot("1");
            Globe globe = plot.globe().orElseThrow();
            DoubleSummaryStatistics inside = Samples.values(plot).stream()
                    .filter(cell -> IntStream.range(0, 4)
                            .allMatch(corner -> globe.toSphere(cell.get(corner % 2), cell.get(2 + corner / 2))
                                    .isPresent()))
                    .mapToDouble(cell -> cell.get(4))
                    .summaryStatistics();

            assertThat(Samples.total(plot)).isEqualTo(100_000);
            assertThat(inside.getCount()).isGreaterThan(100);
            assertThat(inside.getMax() / inside.getMin() < 1.1).as("%s", inside).isEqualTo(isFlat);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"equal-earth", "hammer", "mollweide", "plate-carree"})
    void theGalacticCentreAndPolesLandWhereTheyBelong(String projection) {
        Function<LonLat, double[]> landing = place -> {
            try (Scripted map = map(
                    Stream.of(place),
                    1,
                    "projectionType: " + projection + "\nskyCoordinates: equatorial\nskyFrame: galactic")) {
                return onScreen(map.dashboard.plot("1"));
            }
        };

        assertThat(landing.apply(new LonLat(266.40499, -28.93617)))
                .containsExactly(new double[] {0.5, 0.5}, within(0.003));
        assertThat(landing.apply(new LonLat(192.85948, 27.12825))[1]).isCloseTo(0, within(0.003));
        assertThat(landing.apply(new LonLat(12.85948, -27.12825))[1]).isCloseTo(1, within(0.003));
        // Cygnus, at l = 90, lies to the left.
        assertThat(landing.apply(new LonLat(318.0044, 48.3296)))
                .containsExactly(new double[] {0.24, 0.5}, within(0.015));
    }

    @Test
    void aSmallFieldAcrossRaZeroOpensZoomedInAndRound() {
        double[] centre = new LonLat(0.3, 60).vector();
        Stream<LonLat> cone = sphere(4_000_000)
                .filter(place -> Math.abs(place.lat() - 60) < 3
                        && IntStream.range(0, 3)
                                        .mapToDouble(axis -> place.vector()[axis] * centre[axis])
                                        .sum()
                                > Math.cos(Math.toRadians(2)));
        try (Scripted map = map(cone, 2, "skyCoordinates: equatorial")) {
            Plot plot = map.dashboard.plot("1");
            Function<Integer, Extent> filled =
                    edge -> Extent.of(Samples.values(plot).stream().mapToDouble(cell -> cell.get(edge)));

            assertThat(plot.marks().get(0).status()).isEqualTo(new MarkStatus.Ready(0));
            assertThat(plot.frame().y().domain().span()).isBetween(4.0, 4.5);
            assertThat(distortion(plot)).isCloseTo(1, within(0.005));
            assertThat(filled.apply(0).span() / filled.apply(2).span()).isCloseTo(1, within(0.03));
            assertThat(plot.read(new Point2D.Double(
                            plot.frame().inner().getCenterX(),
                            plot.frame().inner().getCenterY())))
                    .matches("RA 0\\.[23]\\d°, Dec \\+(60\\.0|59\\.9)\\d°.*l 11\\d\\.\\d\\d°, b −2\\..*");
        }
    }

    @Test
    void actionsOnTheSkyTakeDegreesAndExportsHaveOnlyTheFilesColumns() throws IOException {
        try (Scripted map = map(
                Stream.of(new LonLat(355, 5), new LonLat(5, 5), new LonLat(15, 5), new LonLat(180, 5)),
                2,
                "projectionType: mollweide\nskyCoordinates: equatorial")) {
            assertThat(exported(map, "brush 1 350 10 0 10")).containsExactly("lon,lat", "355.0,5.0", "5.0,5.0");
            assertThat(exported(map, "brush 1 170 190 0 10")).containsExactly("lon,lat", "180.0,5.0");
            assertThat(exported(map, "lasso 1 10 0 20 0 15 20")).containsExactly("lon,lat", "15.0,5.0");
            assertThat(map.run("view 1 14 16 4 6", "values 1")).hasSize(2);
            assertThat(distortion(map.dashboard.plot("1"))).isCloseTo(1, within(0.005));
        }
    }

    @Test
    void mercatorKeepsShapesAndSelectsInDegrees() throws IOException {
        try (Scripted map = map(
                Stream.of(new LonLat(10, 60), new LonLat(11, 60.5), new LonLat(0, 0), new LonLat(10.5, 90)),
                1,
                "projectionType: mercator")) {
            Plot plot = map.dashboard.plot("1");
            PlotFrame frame = plot.frame();

            assertThat(plot.marks().get(0).status()).isInstanceOf(MarkStatus.Ready.class);
            assertThat((frame.y().toPixel(60) - frame.y().toPixel(60.01))
                            / (frame.x().toPixel(10.01) - frame.x().toPixel(10)))
                    .isCloseTo(2, within(0.01));
            assertThat(exported(map, "view 1 9 12 59.5 61", "brush 1 9.9 10.5 59.9 60.2"))
                    .containsExactly("lon,lat", "10.0,60.0");
            for (String move : List.of("zoom 1 0.0001", "pan 1 0 -5000", "zoom 1 1e9")) {
                map.run(move);
                assertThat(distortion(plot)).as(move).isCloseTo(1, within(0.005));
            }
            plot.navigator().zoom(plot.frame(), Set.of(Direction.X), 0.5, new Point2D.Double(100, 100));
            assertThat(distortion(plot)).isCloseTo(1, within(0.005));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
    projectionType: molweide > did you mean "mollweide"?
    skyFrame: galactic > skyFrame needs skyCoordinates
    {projectionType: mercator, skyCoordinates: galactic} > mercator is for maps of the Earth
    {projectionType: hammer, xScale: log} > a map takes no xScale
    """)
    void aWrongMapIsRefusedWithItsLine(String attributes, String message) {
        assertThatThrownBy(() -> map(
                        Stream.of(LonLat.ORIGIN),
                        1,
                        attributes.replaceAll("[{}]", "").replace(", ", "\n")))
                .hasMessageContainingAll("spec.yaml:", message);
    }
}
