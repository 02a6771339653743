package smalti.viewer.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import smalti.engine.error.SmaltiException;
import smalti.viewer.Samples;
import smalti.viewer.dashboard.Dashboard;

class DataDefinitionsTest {
    private static final String TOTAL = "\nplot: [{mark: text, data: {from: u}, text: {sum: v}}]";

    @TempDir
    Path folder;

    private Dashboard open(String text) throws IOException {
        Files.writeString(folder.resolve("t.csv"), "k,v\na,1\nb,20\nb,300\n");
        return Samples.open(Files.writeString(folder.resolve("s.yaml"), text));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        u: {file: t.csv, where: "k = 'b' -- only b"}                            | 320
        u: {file: t.csv, select: [v * 2 AS v], where: v < 100}                  | 42
        u: {file: t.csv, select: ['*', 'row_number() OVER () AS n'], where: v > 1} | 320
        t: {file: t.csv}, u: SELECT max(v) AS v FROM t GROUP BY k;              | 301
        t: {file: t.csv}, u: {query: 'SELECT * FROM t JOIN t AS s USING (v)', where: v > 20} | 300
        u: SELECT v FROM 't.csv'                                                | 321
        u: SELECT v FROM read_csv('t.csv') WHERE k IS DISTINCT FROM 't.csv'     | 321
        u: [{v: 1.5}, {k: x}, {v: 2}]                                           | 3.5
        u: {type: json, data: [{v: 4}, {v: 5}], where: v > 4}                   | 5
        """)
    void aTableIsWhatItsDefinitionSays(String data, double total) throws IOException {
        try (Dashboard dashboard = open("data: {" + data + "}" + TOTAL)) {
            assertThat(Samples.values(dashboard.plot("1"))).containsExactly(List.of(total));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "COPY t TO 'OUT'",
                "ATTACH 'OUT'",
                "INSTALL spatial",
                "SET threads = 1",
                "SELECT 1 AS v; COPY t TO 'OUT'",
                "SELECT 1) AS a; COPY t TO 'OUT'; SELECT * FROM (SELECT 1",
                "WITH w AS (COPY t TO 'OUT') SELECT 1",
                "CREATE TABLE u AS SELECT 1",
                "SELECT * FROM enable_logging(storage = 'file', storage_path = 'OUT')",
                "SELECT (SELECT 1 FROM main.\"Query\"('SELECT 1')) AS v",
                "SELECT * FROM checkpoint()"
            })
    void sqlThatDoesMoreThanReadIsRefusedWhereverItStands(String template) {
        String sql = template.replace("OUT", folder.resolve("out.csv").toString());
        for (String text : List.of(
                "data: {t: {file: t.csv}, u: %s}".formatted(SpecWriter.quoted(sql)) + TOTAL,
                "data: {u: {file: t.csv, where: %s}}".formatted(SpecWriter.quoted("EXISTS (" + sql + ")")) + TOTAL,
                "data: {u: {file: t.csv, select: [%s]}}".formatted(SpecWriter.quoted("(" + sql + ") AS v")) + TOTAL,
                "data: {t: {file: t.csv}}\nplot: [{mark: dot, data: {from: t}, x: {sql: %s}}]"
                        .formatted(SpecWriter.quoted("(" + sql + ")")))) {
            assertThatThrownBy(() -> open(text).close())
                    .isInstanceOf(SmaltiException.class)
                    .hasMessageMatching(
                            "(?s).*s.yaml:\\d+:\\d+: .*(only a SELECT|only read|one statement|syntax error|Type with name ATTACH).*");
        }
        assertThat(folder.resolve("out.csv")).doesNotExist();
    }

    @Test
    void textStaysText() throws IOException {
        try (Dashboard dashboard = open("""
        data: {"a'b\\"c": [{"v\\"; --": "'); DROP VIEW t; --"}]}
        params: {p: "' OR 1 = 1 --"}
        plot: [{mark: text, data: {from: "a'b\\"c"}, text: "v\\"; --", x: {sql: "length($p)"}}]
        """)) {
            assertThat(Samples.values(dashboard.plot("1"))).containsExactly(List.of(13.0, 0.0));
        }
    }

    @Test
    void aFileThatSqlReadsIsNotOverwritten() throws IOException {
        try (Dashboard dashboard = open("data: {u: SELECT v FROM 't.csv'}" + TOTAL)) {
            assertThatThrownBy(() -> dashboard.refuseToOverwriteData(folder.resolve("t.csv")))
                    .isInstanceOf(SmaltiException.class);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        plot: [{mark: geo, data: {from: u}}]                    | s.yaml:2:15: Smalti does not draw the mark "geo"
        plot: [{mark: voronoiMesh}]                             | s.yaml:2:15: Smalti does not draw the mark "voronoiMesh"
        plot: [{mark: waffleY}]                                 | the mark "waffleY"
        plot: [{select: region, as: $s}]                        | s.yaml:2:17: Smalti does not have the interactor "region"
        config: {extensions: spatial}                           | s.yaml:2:22: Smalti loads no DuckDB extensions, and this asks for spatial
        plot: [{mark: dot, data: {from: u}, x: {centroidX: v}}] | centroidX needs a DuckDB extension
        plot: [{mark: dot, data: {from: u}, strokeWidht: 2}]    | did you mean "strokeWidth"?
        plot: [{mark: dot, data: {from: u}, fill: stelblue}]    | did you mean "steelblue"?
        plot: [{mark: dot, data: {from: u}, x: $nope}]          | unknown param "nope"
        plot: [{mark: dto}]                                     | did you mean "dot"?
        vconcat: [{legend: color, for: nope}]                   | unknown plot "nope"
        input: mneu                                             | did you mean "menu"?
        """)
    void whatSmaltiLacksIsRefusedByName(String layout, String message) {
        assertThatThrownBy(() -> open("data: {u: {file: t.csv}}\n" + layout).close())
                .hasMessageContaining(message);
    }

    @Test
    void aKnownOptionThatIsNotHonouredGivesAWarningWithItsLine() throws IOException {
        try (Dashboard dashboard = open("""
        data: {u: {file: t.csv, view: true}}
        plot:
          - {mark: dot, data: {from: u}, x: v, mixBlendMode: multiply}
          - {mark: axisX, fontVariant: small-caps}
          - {select: intervalX, as: $alone}
        xRound: true
        """)) {
            assertThat(dashboard.warnings())
                    .map(warning -> warning.replaceFirst(".*s.yaml:(\\d+):\\d+", "$1"))
                    .containsExactlyInAnyOrder(
                            "1: the table option \"view\" has no effect in Smalti",
                            "3: the dot option \"mixBlendMode\" has no effect in Smalti",
                            "4: the axisX option \"fontVariant\" has no effect in Smalti",
                            "5: nothing follows the selection $alone",
                            "6: the plot attribute \"xRound\" has no effect in Smalti");
        }
    }

    @Test
    void aFirstViewIsSpeltOutAsASpecificationThatShowsTheSame() throws IOException {
        Samples.write(folder, "");
        try (Dashboard first = Samples.open(folder.resolve("t.csv"));
                Dashboard again = Samples.open(Files.writeString(
                        Files.createDirectory(folder.resolve("far")).resolve("s.yaml"),
                        SpecWriter.write(first.spec())))) {
            assertThat(again.plots())
                    .map(Samples::values)
                    .isNotEmpty()
                    .isEqualTo(first.plots().stream().map(Samples::values).toList());
        }
    }
}
