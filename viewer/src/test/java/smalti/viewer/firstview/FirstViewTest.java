package smalti.viewer.firstview;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import smalti.engine.scale.Transform;
import smalti.viewer.Samples;
import smalti.viewer.dashboard.Dashboard;
import smalti.viewer.geo.Globe;
import smalti.viewer.geo.Projection;
import smalti.viewer.geo.SkyFrame;
import smalti.viewer.interactor.Toggle;
import smalti.viewer.plot.MapWindow;
import smalti.viewer.plot.MarkStatus;
import smalti.viewer.plot.Plot;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.SpecFiles;

class FirstViewTest {
    @TempDir
    Path folder;

    private final Random random = new Random(6);

    private Path table(String header, int rows, IntFunction<String> row) throws IOException {
        return Files.writeString(
                folder.resolve("t.csv"),
                IntStream.range(0, rows).mapToObj(row).collect(Collectors.joining("\n", header + "\n", "\n")));
    }

    private static List<String> names(Dashboard dashboard) {
        return dashboard.plots().stream().map(plot -> plot.spec().name()).toList();
    }

    private String near(double middle, double spread) {
        return Double.toString(middle + spread * (random.nextDouble() - 0.5));
    }

    @Test
    void taxiTripsOpenOnTheCityAndSayHowManyRowsLieOutside() throws IOException {
        Path file = table(
                "VendorID,Pickup_longitude, pickupLatitude,End_Lon,End_Lat,at,fare",
                1000,
                row -> row % 2 + ","
                        + (row < 150 ? "0,0" : row < 153 ? "-115.2,36.1" : near(-74, 0.1) + "," + near(40.7, 0.1)) + ","
                        + near(-74, 0.1) + "," + near(40.7, 0.1) + "," + LocalDate.of(2015, 1, 1 + row % 31) + ","
                        + (row == 500 ? "99999" : near(20, 30)));
        try (Dashboard dashboard = Samples.open(file)) {
            assertThat(names(dashboard)).containsExactly("pickup", "end", "at", "fare");
            assertThat(dashboard.plot("pickup").frame().y().domain().span()).isBetween(0.1, 0.12);
            assertThat(dashboard.plots().stream()
                            .map(plot -> plot.marks().get(0).status()))
                    .containsExactly(
                            new MarkStatus.Ready(153),
                            new MarkStatus.Ready(0),
                            new MarkStatus.Ready(0),
                            new MarkStatus.Ready(1));
            assertThat(Samples.values(dashboard.plot("at"))).hasSize(31);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "'RAJ2000,DEJ2000', 2, AZIMUTHAL, EQUATORIAL",
        "'ra,dec', 170, EQUAL_EARTH, EQUATORIAL",
        "'GLON,GLAT', 170, EQUAL_EARTH, GALACTIC",
        "'l,b', 2, AZIMUTHAL, GALACTIC"
    })
    void skyCoordinatesGetAMapThatSuitsTheirField(String header, double spread, Projection projection, SkyFrame frame)
            throws IOException {
        try (Dashboard dashboard =
                Samples.open(table(header, 500, row -> near(180, 2 * spread) + "," + near(0, spread)))) {
            Globe globe = dashboard.plot("sky").globe().orElseThrow();

            assertThat(globe.projection()).isEqualTo(projection);
            assertThat(globe.sky().orElseThrow().shown()).isEqualTo(frame);
            assertThat(Samples.total(dashboard.plot("sky"))).isEqualTo(500);
        }
    }

    @Test
    void descriptionsAndUnitsCountForMoreThanNames() throws IOException {
        Path file = Files.writeString(folder.resolve("t.json"), """
    {"metadata": [{"name": "p", "ucd": "pos.eq.ra;meta.main", "unit": "rad"}, {"name": "q", "ucd": "pos.eq.dec", "unit": "rad"}, {"name": "plx", "unit": "mas"}],
     "data": [[1.0, 0.5, 1.5], [1.001, 0.501, 2.5]]}""");
        try (Dashboard dashboard = Samples.open(file)) {
            Plot sky = dashboard.plot("sky");

            assertThat(new MapWindow(sky.chart().orElseThrow(), sky.frame())
                            .middle()
                            .orElseThrow()
                            .lon())
                    .isCloseTo(57.32, within(0.01));
            assertThat(dashboard.plot("plx").encoding(Direction.X).orElseThrow().label())
                    .isEqualTo("plx (mas)");
        }
    }

    @Test
    void lengthAndBreadthAreNoGalacticCoordinates() throws IOException {
        try (Dashboard dashboard = Samples.open(table("l,b", 100, row -> near(900, 50) + "," + near(300, 50)))) {
            assertThat(dashboard.plots()).allMatch(plot -> plot.chart().isEmpty());
        }
    }

    @Test
    void awkwardColumnsAllGetThroughAndEveryPlotFiltersTheOthers() throws IOException {
        Path file = table(
                "\"a \"\"b\"\": {c}\",$x,2,🙂,constant,blank,wide,kind",
                300,
                row -> near(0, 1e-9) + "," + near(1e15, 1e12) + "," + row % 7 + "," + near(0, 1) + ",5,,"
                        + Math.pow(10, row / 30.0) + ",k" + row % 3);
        try (Dashboard dashboard = Samples.open(file)) {
            assertThat(dashboard.plots())
                    .hasSize(7)
                    .allMatch(plot ->
                            Samples.total(plot) == 300 || plot.spec().name().equals("kind"));
            assertThat(dashboard.plot("wide").spec().x().transform()).isInstanceOf(Transform.Log.class);
            Toggle kinds = (Toggle) dashboard.plot("kind").interactors().get(0);
            kinds.picker().set(kinds.picker().named(List.of("k1")));
            dashboard.settle();

            assertThat(dashboard.plots())
                    .allMatch(plot ->
                            Samples.total(plot) == 100 || plot.spec().name().equals("kind"));
        }
    }

    @Test
    void aTableWithNothingToShowSaysWhy() {
        assertThatThrownBy(() -> Samples.open(table("a,b", 0, row -> ""))).hasMessage("t.csv has no rows");
        assertThatThrownBy(() -> Samples.open(table("a", 100, row -> row == 50 ? "oops" : "" + row)))
                .hasMessageContainingAll("no column of numbers", "--types");
    }

    @Test
    void jsonIsASpecificationOnlyIfItHasOnesKeys() throws IOException {
        assertThat(SpecFiles.recognises(
                        Files.writeString(folder.resolve("a.json"), "{\"plot\": [1, 2], \"data\": [3, 4]}")))
                .isFalse();
        assertThat(SpecFiles.recognises(Files.writeString(folder.resolve("b.txt"), "{\"vconcat\": [{\"plot\": [}")))
                .isTrue();
    }

    @Test
    void aRareWholeNumberGetsABarOfItsOwn() throws IOException {
        try (Dashboard dashboard = Samples.open(Files.writeString(
                folder.resolve("n.csv"), "n\n" + "1\n".repeat(620) + "2\n".repeat(377) + "3\n".repeat(3)))) {
            assertThat(Samples.values(dashboard.plot("1")))
                    .containsExactly(List.of(1.0, 2.0, 620.0), List.of(2.0, 3.0, 377.0), List.of(3.0, 4.0, 3.0));
        }
    }
}
