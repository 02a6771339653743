package smalti.viewer.mark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import smalti.viewer.Scripted;
import smalti.viewer.axis.Tick;
import smalti.viewer.plot.MarkStatus;
import smalti.viewer.plot.PlotFrame;

class BarMarkTest {
    private static final String CSV = "k,x\n1,1\n1,3\n1,8\n2,\n10,-10\n";

    @TempDir
    Path folder;

    private Scripted bars(String options, String attributes) {
        return Scripted.overCsv(
                folder, CSV, "plot: [{mark: barY, data: {from: t}, x: k, " + options + "}]\n" + attributes);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
count: null | 3 | 1 | 1
count: x | 3 | 0 | 1
sum: x | 12 | '' | -10
avg: x | 4 | '' | -10
min: x | 1 | '' | -10
max: {sql: x * 2} | 16 | '' | -20
median: x | 3 | '' | -10
variance: x | 13 | '' | ''
sql: max(x) - min(x) | 7 | '' | 0
""")
    void barsAndHistogramsGiveTheAggregate(String aggregate, String one, String two, String ten) {
        try (Scripted view = Scripted.overCsv(folder, CSV, """
hconcat:
- plot: [{mark: barY, data: {from: t}, x: k, y: {AGGREGATE}}]
- plot: [{mark: rectY, data: {from: t}, x: {bin: k, step: 1}, y: {AGGREGATE}}]
""".replace("AGGREGATE", aggregate))) {
            assertThat(view.run("values 1")).containsExactly("x,y", "1," + one, "2," + two, "10," + ten);
            assertThat(view.run("values 2")).containsExactly("x1,x2,y", "1,2," + one, "2,3," + two, "9,10," + ten);
        }
    }

    @Test
    void aListedDomainOrdersTheBandsAndCountsTheRest() {
        try (Scripted view = bars("y: {count: null}", "xDomain: [10, 7, 2]")) {
            assertThat(view.run("values 1")).containsExactly("x,y", "10,1", "2,1");
            assertThat(view.dashboard.plot("1").marks().get(0).status()).isEqualTo(new MarkStatus.Ready(3));
        }
    }

    @Test
    void aSortPutsNullLastAndCanKeepTheFirstFew() {
        try (Scripted view = bars("y: {sum: x}, sort: {x: y, limit: 2}", "")) {
            assertThat(view.run("values 1")).containsExactly("x,y", "10,-10", "1,12");
        }
    }

    @Test
    void mistakesAreNamed() {
        assertThatThrownBy(() -> bars("y: {averge: x}", "")).hasMessageContaining("unknown aggregate");
        assertThatThrownBy(() -> bars("y: {agg: x + sum(x)}", "").run()).hasMessageContaining("GROUP BY");
        assertThatThrownBy(() -> bars("y: {sum: x}", "yDomain: [a, b]")).hasMessageContaining("a list of two numbers");
        assertThatThrownBy(() -> bars("y: {sum: x}", "xScale: log")).hasMessageContaining("take no xScale");
    }

    @Test
    void longLabelsWidenTheMarginAndManyAreThinnedOut() {
        String csv = IntStream.range(0, 200)
                .mapToObj(row -> "A rather long name " + row + "\n")
                .collect(Collectors.joining("", "name\n", ""));
        try (Scripted view =
                Scripted.overCsv(folder, csv, "plot: [{mark: barX, data: {from: t}, y: name, x: {count: null}}]")) {
            PlotFrame frame = view.dashboard.plot("1").frame();
            List<Tick> ticks = frame.y().bands().orElseThrow().stackedTicks(frame.y(), frame.inner().x - 7);
            assertThat(ticks)
                    .hasSizeGreaterThan(20)
                    .noneMatch(tick -> tick.label().endsWith("…"));
            assertThat(IntStream.range(1, ticks.size()))
                    .allMatch(
                            next -> ticks.get(next - 1).to() <= ticks.get(next).from());
        }
    }
}
