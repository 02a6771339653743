package smalti.viewer.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Dimension;
import java.awt.Point;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import smalti.viewer.Incidents;
import smalti.viewer.Incidents.Call;
import smalti.viewer.Samples;
import smalti.viewer.Scripted;
import smalti.viewer.dashboard.Source;
import smalti.viewer.input.TableInput;
import smalti.viewer.pane.Pane;
import smalti.viewer.spec.Extent;

class WorkspaceTest {
    private static final String ALL_KINDS =
            "G(G(T(map2d, longitude, latitude, group), T(hist, hour), T(bar, group)), G(T(parcoord, hour, longitude, latitude), T(tagcloud, event)), G(T(line, hour), T(table, event, hour), T(scatter, hour, latitude), T(sky, longitude, latitude)))";

    @TempDir
    Path folder;

    private Scripted open(int rows, String layout) throws IOException {
        return new Scripted(Source.ofFile(Incidents.write(folder, rows)).arranged(layout));
    }

    private static long sum(List<Map<String, String>> rows, String column) {
        return rows.stream().mapToLong(row -> Long.parseLong(row.get(column))).sum();
    }

    @ParameterizedTest
    @ValueSource(ints = {300, 12_000})
    void everyKindOfPaneFollowsAPick(int rows) throws IOException {
        List<Call> assaults = Incidents.calls(rows).stream()
                .filter(call -> call.group().equals("assault"))
                .toList();
        try (Scripted panes = open(rows, ALL_KINDS)) {
            panes.run("pick 3 assault");

            assertThat(
                            rows > 10_000
                                    ? sum(panes.rows("1"), "value")
                                    : panes.rows("1").size())
                    .isEqualTo(assaults.size());
            assertThat(List.of(
                            sum(panes.rows("2"), "y"),
                            sum(panes.rows("4"), "count") / 2,
                            sum(panes.rows("6"), "y"),
                            sum(panes.rows("9"), "value")))
                    .containsOnly((long) assaults.size());
            assertThat(panes.rows("5").stream()
                            .collect(Collectors.toMap(row -> row.get("text"), row -> Long.parseLong(row.get("size")))))
                    .isEqualTo(assaults.stream().collect(Collectors.groupingBy(Call::event, Collectors.counting())));
            assertThat(panes.dashboard.controls().all(TableInput.class).get(0).cells())
                    .isNotEmpty()
                    .allMatch(cells -> cells.get(0).startsWith("assault"));
            assertThat(sum(panes.rows("3"), "x")).isEqualTo(rows);
        }
    }

    @Test
    void parallelAxesJoinEachRowsBinsAndTheirBrushesFilter() throws IOException {
        try (Scripted panes = open(300, "G(T(parcoord, hour, latitude), T(bar, group))")) {
            panes.run("brush 1 5.5 11.5");

            List<Call> morning = Incidents.calls(300).stream()
                    .filter(call -> call.hour() >= 6 && call.hour() <= 11)
                    .toList();
            List<Map<String, String>> lines = panes.rows("1");
            assertThat(List.of(sum(lines, "count"), sum(panes.rows("2"), "x"))).containsOnly((long) morning.size());
            assertThat(morning)
                    .allMatch(call -> lines.stream()
                            .anyMatch(line -> Math.abs(Scripted.number(line, "from") - call.hour()) < 0.03
                                    && Math.abs(Scripted.number(line, "to") - call.latitude()) < 3e-4));
            assertThat(panes.dashboard.plot("1").read(new Point(0, 100))).containsOnlyOnce("hour");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "hour|hist",
                "group|bar",
                "'block location'|tagcloud",
                "latitude, longitude, group|map2d",
                "hour, latitude|scatter",
                "event, group|table"
            },
            quoteCharacter = '`')
    void aChartIsSuggestedFromTheColumns(String columns, String type) throws IOException {
        try (Scripted panes = open(300, "T(auto, " + columns + ")")) {
            assertThat(((Pane) panes.dashboard.panes().orElseThrow().panes()).type())
                    .isEqualTo(type);
        }
    }

    @Test
    void aThirdPartysChartIsAPaneLikeAnyOther() throws IOException {
        try (Scripted panes = open(300, "G(T(strip, hour), T(bar, group))")) {
            panes.run("pick 2 traffic");

            assertThat(panes.rows("1")).hasSize((int) Incidents.calls(300).stream()
                    .filter(call -> call.group().equals("traffic"))
                    .count());
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "G(T(hist, hour), T(bars, group))|position 20: unknown chart type",
                "T(hist, huor)|position 9: ",
                "G(T(hist, group))|position 3: hist takes a column of numbers"
            })
    void aPaneThatCannotBeShownIsToldByItsPosition(String layout, String message) {
        assertThatThrownBy(() -> open(10, layout)).hasMessageContaining(message);
    }

    @Test
    void aSavedWorkspaceMovesWithItsDataAndSelectsTheSameRowsAtAnySize() throws IOException {
        List<String> values;
        Extent zoom;
        try (Scripted panes = open(300, ALL_KINDS)) {
            values = panes.run(
                    "zoom 8 1.5",
                    "lasso 1 -122.45 47.45 -122.1 47.5 -122.3 47.9",
                    "brush 2 3 20",
                    "pick 3 theft traffic",
                    "brush 4 2.2 17.7",
                    "pick 5 'theft A' 'traffic B'",
                    "save '" + folder.resolve("w.smalti") + "'",
                    "values 8");
            zoom = panes.dashboard.plot("8").frame().x().domain();
        }
        Path elsewhere = Files.createDirectory(folder.resolve("elsewhere"));
        for (String name : List.of("w.smalti", "synthetic calls.csv")) {
            Files.move(folder.resolve(name), elsewhere.resolve(name));
        }

        try (Scripted again = new Scripted(Source.ofFile(elsewhere.resolve("w.smalti")))) {
            again.dashboard.resize(new Dimension(777, 555), 0);
            again.dashboard.request();

            assertThat(again.run("values 8")).hasSizeBetween(10, 100).isEqualTo(values);
            assertThat(again.dashboard.filters()).hasSize(5);
            assertThat(again.dashboard.plot("8").frame().x().domain()).isEqualTo(zoom);
        }
    }

    /** Never to be edited: it is what users have stored. */
    @Test
    void aWorkspaceOfVersionOneOpens() throws IOException {
        Incidents.write(folder, 300);
        Path file = Files.writeString(folder.resolve("old.smalti"), """
        smaltiWorkspace: 1
        data: { file: synthetic calls.csv }
        panes:
          direction: y
          group:
            - { name: when, type: hist, columns: [hour], options: { yScale: log }, weight: 2,
                state: { x: ["2", "20"], brush: [{ axis: ["0", "24"], pixels: 48, from: 12, to: 24 }] } }
            - { name: what, type: bar, columns: [group], state: { picks of group: [[theft]] } }
            - { name: where, type: map2d, columns: [longitude, latitude] }
        """);
        try (Scripted panes = new Scripted(Source.ofFile(file))) {
            assertThat(panes.rows("where")).hasSize((int) Incidents.calls(300).stream()
                    .filter(call -> call.group().equals("theft") && call.hour() >= 6 && call.hour() < 12)
                    .count());
            assertThat(panes.dashboard.plot("when").frame().x().domain()).isEqualTo(new Extent(2, 20));
            assertThat(panes.dashboard.notes()).isEmpty();
        }
    }

    @Test
    void aWorkspaceOfALaterVersionIsRefused() throws IOException {
        Path file = Files.writeString(folder.resolve("new.smalti"), "smaltiWorkspace: 2\n");

        assertThatThrownBy(() -> Samples.open(file)).hasMessageContaining("version 2");
    }

    @Test
    void theSpecificationForMosaicSaysWhatIsLostAndShowsTheSameNumbers() throws IOException {
        Path file = folder.resolve("out.yaml");
        List<String> values;
        try (Scripted panes = open(300, ALL_KINDS)) {
            values = panes.run("save '" + file + "'", "pick 3 theft", "values 2");
        }

        assertThat(file)
                .content()
                .contains("# For Mosaic: a tag cloud becomes bars")
                .doesNotContain("mark: parcoord", "projectionType", "unfiltered");
        try (Scripted exported = new Scripted(Source.ofFile(file))) {
            assertThat(exported.run("pick 3 theft", "values 2")).isEqualTo(values);
        }
    }

    @Test
    void svgIsWellFormedAndKeepsTheDatasTextAsText() throws Exception {
        Path svg = folder.resolve("out.svg");
        try (Scripted panes =
                new Scripted(Source.ofFile(Files.writeString(folder.resolve("odd.csv"), "$a: #b,red\n<b>&,1\n"))
                        .arranged("G(T(bar, '$a: #b'), T(hist, red))"))) {
            panes.run("shot '" + svg + "'");
        }

        org.w3c.dom.Document document =
                DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(svg.toFile());
        assertThat(document.getDocumentElement().getTextContent()).contains("<b>&", "$a: #b");
        assertThat(document.getElementsByTagName("image").getLength()).isOne();
    }

    @Test
    void noTextInAnExportedCsvIsAFormula() throws IOException {
        Path out = folder.resolve("out.csv");
        try (Scripted panes = new Scripted(Source.ofFile(Files.writeString(
                        folder.resolve("in.csv"), "=n,text\n-1,=1+1\n2,@SUM(A1)\n3,-2+3\n4,+A1\n5,-7\n6,a=b\n"))
                .arranged("T(hist, =n)"))) {
            panes.run("export 1 '" + out + "'");
        }

        assertThat(Files.readAllLines(out))
                .containsExactly("'=n,text", "-1,'=1+1", "2,'@SUM(A1)", "3,'-2+3", "4,'+A1", "5,-7", "6,a=b");
    }
}
