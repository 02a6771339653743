package smalti.demos;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code bench} prints and refuses. No time is judged. */
class BrushBenchTest {
    @TempDir
    Path folder;

    private static JsonNode json(Object... arguments) throws IOException {
        Run run = Run.of(arguments);
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.out()).hasLineCount(1);
        return new ObjectMapper().readTree(run.out());
    }

    /** The counts are those of the peer's sweep with the same stride. */
    @ParameterizedTest
    @CsvSource({
        "gaia, 'sky magnitude parallax hrd', 63, 10",
        "taxi, 'pickup dropoff hour', 60, 8",
        "flights, 'delay hour distance', 102, 8",
        "airlines, departure, 6, 3",
        "property, date, 27, 3"
    })
    void everyScenarioSweepsOnTheCubeAndIsChecked(String scenario, String interactors, int updates, int checked)
            throws IOException {
        JsonNode result = json("bench", scenario, "--rows", 20_000, "--stride", 40, "--json");

        assertThat(result.fieldNames())
                .toIterable()
                .contains("load_ms", "first_ms", "build_ms", "peak_rss_mb", "renderer");
        assertThat(result.get("rows").asLong()).isEqualTo(20_000);
        assertThat(result.get("interactors").fieldNames()).toIterable().containsExactly(interactors.split(" "));
        for (String summary : List.of("update_ms", "jump_ms", "frame_ms")) {
            assertThat(result.get(summary).fieldNames()).toIterable().containsExactly("count", "p50", "p95", "p99");
        }
        assertThat(result.at("/update_ms/count").asInt()).isEqualTo(updates);
        assertThat(result.get("answers").fieldNames()).toIterable().containsExactly("cube");
        assertThat(result.get("checked").asInt()).isEqualTo(checked);
    }

    @ParameterizedTest
    @ValueSource(strings = {"table", "direct"})
    void aSlowerRouteGivesEveryAnswer(String route) throws IOException {
        JsonNode result = json("bench", "flights", "--rows", 5000, "--stride", 200, "--route", route, "--json");
        assertThat(result.get("answers").fieldNames()).toIterable().containsExactly(route);
    }

    @Test
    void cubesAreFilledFromPreparedTablesOnlyWhenThatIsAsked() throws IOException {
        Path stars = folder.resolve("stars.parquet");
        Path log = folder.resolve("log");
        Path specification =
                Path.of(System.getProperty("smalti.root"), "demos/src/main/resources/smalti/demos/bench/gaia.yaml");
        Run.of("generate", "gaia", "--rows", 20_000, "-o", stars);
        assertThat(Run.of("bench", "gaia", "--data", stars, "--prepared").err())
                .contains("not prepared", "bench/gaia.yaml");
        assertThat(Run.of("prepare", specification, "--data", stars, "--tables-only")
                        .err())
                .contains("built a table")
                .doesNotContain("sorted");

        JsonNode result = json("bench", "gaia", "--data", stars, "--stride", 100, "--prepared", "--log", log, "--json");
        assertThat(result.get("answers").fieldNames()).toIterable().containsExactly("cube");
        assertThat(builds(log)).hasSize(12).allMatch(line -> line.contains("\"cube\"") && line.contains("clause0"));

        json("bench", "gaia", "--data", stars, "--stride", 100, "--log", log, "--json");
        assertThat(builds(log)).isNotEmpty().noneMatch(line -> line.contains("clause0"));
    }

    private static List<String> builds(Path log) throws IOException {
        return Files.readAllLines(log).stream()
                .filter(line -> line.contains("\"build\""))
                .toList();
    }

    @Test
    void withoutJsonTheSummariesStandUnderOneHeading() {
        assertThat(Run.of("bench", "airlines", "--rows", 1000, "--stride", 60).out())
                .containsPattern("(?m)^rows +1000$")
                .containsPattern("(?m)^ +count +p50 +p95 +p99\\Rupdate_ms +4( +[0-9.]+){3}$");
    }

    @Test
    void aScriptIsTimedLineByLineAndStillWritesItsPictures() throws IOException {
        Path data = folder.resolve("flights.parquet");
        Path shot = folder.resolve("shot.png");
        Run.of("generate", "flights", "--rows", 1000, "-o", data);
        Path script = Files.writeString(
                folder.resolve("tour"), "# tour\nbrush 1 0 60\nvalues 2\nbrush 1 10 60\nshot '" + shot + "'\n");

        JsonNode result = json("bench", "--script", script, "demo:flights", "--data", data, "--json");

        assertThat(result.get("line_ms").fieldNames()).toIterable().containsExactly("2", "3", "4", "5");
        assertThat(result.at("/action_ms/brush/count").asInt()).isEqualTo(2);
        assertThat(result.at("/frame_ms/count").asInt()).isEqualTo(4);
        assertThat(shot).isNotEmptyFile();
    }

    @ParameterizedTest
    @CsvSource({
        "bench gia, 1, gaia",
        "bench gaia --data absent.parquet, 1, absent.parquet",
        "bench gaia --data absent.parquet --rows 5, 2, --rows",
        "bench gaia --prepared, 2, --prepared",
        "bench pan --route table, 2, --route",
        "bench --script absent demo:gaia --stride 2, 2, --stride"
    })
    void aWrongCallNamesItsCause(String command, int status, String cause) {
        Run run = Run.of((Object[]) command.split(" "));
        assertThat(run.status()).isEqualTo(status);
        assertThat(run.err()).contains(cause);
        assertThat(run.out()).isEmpty();
    }
}
