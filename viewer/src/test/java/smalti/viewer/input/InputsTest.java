package smalti.viewer.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import smalti.engine.coordinator.Report;
import smalti.viewer.Samples;
import smalti.viewer.Scripted;
import smalti.viewer.dashboard.Dashboard;
import smalti.viewer.spec.Direction;

class InputsTest {
    private static final String CSV = "name,team,size\nAda,red,1\nadam,blue,2.5\nO'Hare,red,2.5\n50%,,4\n";
    private static final String COUNT = ", {mark: text, data: {from: t, filterBy: $s}, text: {count: }}]";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        menu, from: t, column: team                   | red      | 2
        menu, from: t, column: team                   | NULL     | 1
        menu, from: t, column: team, value: blue      | All      | 4
        menu, from: t, column: size                   | 2.5      | 2
        menu, field: size, options: [{label: Big, value: 4}] | Big | 1
        search, from: t, column: name                 | ADA      | 2
        search, from: t, column: name                 | "'"      | 1
        search, from: t, column: name                 | %        | 1
        search, field: name, type: suffix             | a        | 1
        search, field: name, type: regexp             | ^[a-z]+$ | 2
        """)
    void anInputFiltersByItsValue(String input, String word, String count) {
        try (Scripted view =
                Scripted.overCsv(folder, CSV, "vconcat: [{label: It, as: $s, input: " + input + "}" + COUNT)) {
            assertThat(view.run("set It " + word, "values 1")).containsExactly("text", count);
        }
    }

    @Test
    void aMenuOffersWhatTheOtherInputsLeave() {
        try (Scripted view = Scripted.overCsv(
                folder,
                CSV,
                "params: {s: {select: crossfilter}}\nvconcat: [{input: menu, from: t, column: team, as: $s}, {input: menu, from: t, column: name, filterBy: $s, as: $s}"
                        + COUNT)) {
            view.run("set team red", "set name Ada");
            assertThat(view.dashboard.controls().all(Menu.class).get(1).labels())
                    .containsExactly("All", "Ada", "O'Hare");
            assertThatThrownBy(() -> view.run("set name adam")).hasMessageContaining("unknown option \"adam\"");
        }
    }

    @Test
    void aMenuMayNameTheTableOfAMark() throws IOException {
        try (Dashboard dashboard = Samples.open(
                Files.writeString(
                        folder.resolve("s.yaml"),
                        "data: {a: [{v: 1}], b: [{v: 2}]}\nparams: {from: a}\nvconcat: [{input: menu, options: [a, b], as: $from}, {mark: dot, data: {from: $from}, x: v}]"))) {
            dashboard.controls().all(Menu.class).get(0).set("b");
            dashboard.controls().refit();
            dashboard.request();
            dashboard.settle();
            assertThat(Samples.values(dashboard.plot("1"))).containsExactly(List.of(2.0));
        }
    }

    @Test
    void aSortedTableShowsEveryRowOnceAndHasTheNextBatchAtHand() {
        String csv = IntStream.range(0, 200)
                .mapToObj(row -> row % 3 + "," + (row * 77 % 200) + "\n")
                .collect(Collectors.joining("", "tie,id\n", ""));
        try (Scripted view = Scripted.overCsv(folder, csv, "input: table\nfrom: t\nrowBatch: 10\nheight: 240")) {
            TableInput table = view.dashboard.controls().all(TableInput.class).get(0);
            List<Report> reports = new CopyOnWriteArrayList<>();
            view.dashboard.onReport(reports::add);
            table.press(table.middleOf(-1, 0), false, null);
            List<List<String>> seen = new ArrayList<>();
            for (int page = 0; page < 20; page++) {
                view.run();
                seen.addAll(table.cells());
                table.scroll(Direction.Y, 10.001 / 3);
            }
            assertThat(seen)
                    .hasSize(200)
                    .doesNotHaveDuplicates()
                    .map(row -> row.get(0))
                    .isSorted();
            assertThat(reports)
                    .anyMatch(report -> report.kind() == Report.Kind.PREFETCH)
                    .allMatch(report -> report.rows() <= 30);
        }
    }
}
