package smalti.viewer.dashboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.geom.Point2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import smalti.viewer.Samples;
import smalti.viewer.interactor.IntervalBrush;
import smalti.viewer.plot.MarkStatus;

class DashboardTest {
    @TempDir
    Path folder;

    private Dashboard onePlot(String csv, String mark, String attributes) throws IOException {
        Files.writeString(folder.resolve("own.csv"), csv);
        String text = "{data: {t: {file: own.csv}}, plot: [{data: {from: t}, " + mark + "}], " + attributes + "}";
        return Samples.open(Files.writeString(folder.resolve("own.json"), text));
    }

    @Test
    void binsOverTheDatasOwnExtentKeepTheMaximum() throws IOException {
        try (Dashboard dashboard =
                onePlot("v\n1.0\n1.1\n1.2\n", "mark: rectY, x: {bin: v, step: 0.1}, y: {count: null}", "")) {
            assertThat(Samples.values(dashboard.plot("1")))
                    .containsExactly(List.of(1.0, 1.1, 1.0), List.of(1.1, 1.2, 2.0));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"mark: rectY, x: {bin: v}, y: {count: null}", "mark: raster, x: v, y: v"})
    void aConstantColumnFillsOneBin(String mark) throws IOException {
        try (Dashboard dashboard = onePlot("v\n7\n7\n7\n", mark, "")) {
            assertThat(Samples.values(dashboard.plot("1"))).hasSize(1);
            assertThat(Samples.total(dashboard.plot("1"))).isEqualTo(3);
        }
    }

    @Test
    void rowsThatAnAxisCannotPlaceAreLeftOutAndCounted() throws IOException {
        try (Dashboard dashboard =
                onePlot("v,w\n0,1\n-1,1\n10,1\nnan,1\ninf,1\n,1\n100,1\n", "mark: raster, x: v, y: w", "xScale: log")) {
            assertThat(Samples.total(dashboard.plot("1"))).isEqualTo(2);
            assertThat(dashboard.plot("1").marks().get(0).status()).isEqualTo(new MarkStatus.Ready(5));
        }
    }

    @Test
    void barsCanLieOnTheirSide() throws IOException {
        try (Dashboard dashboard =
                onePlot("\"a\"\"b\"\n1\n1\n3\n", "mark: rectX, y: {bin: 'a\"b', step: 2}, x: {count: ''}", "")) {
            assertThat(Samples.values(dashboard.plot("1")))
                    .containsExactly(List.of(2.0, 0.0, 2.0), List.of(1.0, 2.0, 4.0));
        }
    }

    @Test
    void thePointerFindsALonePointFromTwoPixelsAway() throws IOException {
        try (Dashboard dashboard = onePlot(
                "v,w\n50.5,50.5\n",
                "mark: raster, x: v, y: w",
                "margin: 0, width: 100, height: 100, xDomain: [0, 100], yDomain: [0, 100]")) {
            assertThat(dashboard.plot("1").read(new Point2D.Double(52.5, 49.5)))
                    .startsWith("v 53")
                    .endsWith("1 row");
            assertThat(dashboard.plot("1").read(new Point2D.Double(55, 49.5))).endsWith("0 rows");
        }
    }

    @Test
    void aDataFileOpensWithALinkedPlotForEachNumericColumn() {
        Samples.write(folder, "");
        try (Dashboard dashboard = Samples.open(folder.resolve("t.csv"))) {
            assertThat(dashboard.plots()).hasSize(4).allSatisfy(plot -> {
                // So few rows are dots, each of which is printed.
                assertThat(
                                plot.spec().name().equals("xy")
                                        ? Samples.values(plot).size()
                                        : Samples.total(plot))
                        .isEqualTo(Samples.ROWS);
                assertThat(plot.interactors())
                        .filteredOn(IntervalBrush.class::isInstance)
                        .hasSize(1);
            });
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            bin: z       | bin: zz       | spec.yaml:14:71: unknown column "zz" in t.csv; did you mean "z"?
            x: x         | x: name       | the column "name" in t.csv holds VARCHAR, not numbers
            file: t.csv  | file: t.cvs   | spec.yaml:2:20: no such file:
            mark: raster | mark: rastr   | spec.yaml:8:17: unknown mark "rastr"; did you mean "raster"?
            pixelSize: 4 | pixelsize: 4  | unknown raster option "pixelsize"; did you mean "pixelSize"?
            intervalXY   | intervalXZ    | unknown interactor "intervalXZ"
            intervalX,   | intervalY,    | the plot shows no column along y to select by
            fill: red    | fill: redd    | unknown colour "redd"; did you mean "red"?
            { count: }   | { summ: z }   | unknown aggregate "summ"; did you mean "sum"?
            { count: }   | { sum: name } | the column "name" in t.csv holds VARCHAR, not numbers
            step: 10     | step: 1e-9    | an axis can have 1 to
            """)
    void aMistakeThatOnlyTheDataShowsIsNamedWithItsPlace(String right, String wrong, String message) {
        Path file = Samples.write(folder, Samples.CROSSFILTER.replaceFirst(Pattern.quote(right), wrong));
        assertThatThrownBy(() -> Samples.open(file))
                .hasMessageStartingWith(file + ":")
                .hasMessageContaining(message);
    }
}
