package smalti.viewer.mark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import smalti.viewer.Scripted;
import smalti.viewer.plot.MarkStatus;

class EstimateMarksTest {
    private static final String ERROR_BARS = """
vconcat:
- {input: slider, label: Up to, select: interval, field: k, as: $s, min: 0, max: 1, step: 0.1, value: 1}
- plot: [{mark: errorbarX, data: {from: t, filterBy: $s}, x: v, y: g, marker: tick, sort: {y: -x}}]
  yDomain: Fixed
""";
    private static final String GROUPS =
            "g,v,k\na,1,0\na,3,0.3\na,8,0.31\na,nan,0\n\"b,c\",5,0.9\n\"b,c\",0,0.1\n\"b,c\",16,0.9\n,2,1\n";
    private static final String LINE = """
plot:
- {mark: regressionY, data: {from: t, filterBy: $s}, x: x, y: y, ci: 0.95}
- {select: intervalX, as: $s}
""";

    @TempDir
    Path folder;

    @Test
    void anErrorBarIsTheMeanAndItsNormalInterval() {
        try (Scripted view = Scripted.overCsv(folder, GROUPS, ERROR_BARS)) {
            List<String> lines = view.run("values 1");
            assertThat(lines).hasSize(4).startsWith("x,x1,x2,y").endsWith("2,,,");
            assertThat(lines.get(1)).startsWith("7,").endsWith(",\"b,c\"");
            // The variance of 1, 3 and 8 is 13.
            double reach = 1.959963984540054 * Math.sqrt(13.0 / 3);
            assertThat(Scripted.cell(lines.get(2), 1)).isCloseTo(4 - reach, within(1e-12));
            assertThat(Scripted.cell(lines.get(2), 2)).isCloseTo(4 + reach, within(1e-12));
        }
    }

    @Test
    void aSliderTakesItsUpperEndAndAFixedAxisKeepsItsOrder() {
        try (Scripted view = Scripted.overCsv(folder, GROUPS, ERROR_BARS)) {
            assertThat(view.run("set 'Up to' 0.3", "values 1"))
                    .extracting(line -> line.substring(0, 2))
                    .containsExactly("x,", "0,", "2,");
            assertThat(view.run("set 'Up to' 0", "values 1")).containsExactly("x,x1,x2,y", "1,,,a");
            assertThatThrownBy(() -> view.run("set 'Up to' 2")).hasMessageContaining("goes from 0 to 1");
            assertThatThrownBy(() -> view.run("set 'Up too' 1")).hasMessageContaining("did you mean \"Up to\"");
        }
    }

    @Test
    void anAxisThatIsNotFixedIsSortedAnewUnderAFilter() {
        try (Scripted view = Scripted.overCsv(folder, GROUPS, ERROR_BARS.replace("yDomain: Fixed", ""))) {
            assertThat(view.run("set 'Up to' 0.3", "values 1"))
                    .extracting(line -> line.substring(0, 2))
                    .containsExactly("x,", "2,", "0,");
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {0, 1_000_000_000})
    void aRegressionBandIsStudentsIntervalOfTheResiduals(long offset) {
        int[] ys = {2, 4, 5, 4, 5};
        String csv = IntStream.range(0, 5)
                .mapToObj(row -> (offset + row + 1) + "," + ys[row] + "\n")
                .collect(Collectors.joining("", "x,y\n", (offset + 9) + ",\n"));
        try (Scripted view = Scripted.overCsv(folder, csv, LINE)) {
            List<String> lines = view.run("values 1");
            assertThat(lines).hasSize(102).startsWith("x,y,y1,y2");
            // The line is 2.2 + 0.6 x, its residuals square to 2.4, and t(3) is from a table.
            double reach = 3.182446305284263 * Math.sqrt(2.4 / 3 * (1.0 / 5 + 4.0 / 10));
            assertThat(Scripted.cell(lines.get(101), 0)).isEqualTo((double) offset + 5);
            assertThat(Scripted.cell(lines.get(101), 1)).isCloseTo(5.2, within(1e-9));
            assertThat(Scripted.cell(lines.get(101), 2)).isCloseTo(5.2 - reach, within(1e-9));
            assertThat(Scripted.cell(lines.get(1), 3)).isCloseTo(2.8 + reach, within(1e-9));
            assertThat(view.dashboard.plot("1").marks().get(0).status()).isEqualTo(new MarkStatus.Ready(1));
        }
    }

    @Test
    void twoRowsGiveALineWithNoBandAndFewerGiveNothing() {
        try (Scripted view = Scripted.overCsv(folder, "x,y\n0,1\n2,5\n10,0\n", LINE)) {
            assertThat(view.run("brush 1 0 3", "values 1")).contains("0,1,,", "2,5,,");
            assertThat(view.run("brush 1 0 1", "values 1")).containsExactly("x,y,y1,y2");
            assertThat(view.run("brush 1 4 6", "values 1")).containsExactly("x,y,y1,y2");
        }
    }
}
