package smalti.demos;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The reference dashboards over real samples, which live beside the project and not in it. */
class RealDashboardsTest {
    private static Path dashboard(String name) {
        return SharedFiles.require("dashboards/" + name + ".yaml");
    }

    @ParameterizedTest
    @ValueSource(strings = {"cube", "table", "direct"})
    void theSkyHolds304StarsOfParallaxFiveToTen(String route) {
        Run run = Run.of(
                "render",
                dashboard("gaia"),
                "--route",
                route,
                "--do",
                "values sky",
                "--do",
                "brush parallax 5 10",
                "--do",
                "values sky");
        assertThat(run.sums()).containsExactly(100_000L, 304L);
    }

    @ParameterizedTest
    @CsvSource({
        "gaia, brush 1 -1 1.5 -0.7 0.1, brush 2 12 19.3",
        "taxi, brush 1 985000 992000 205000 220000, brush 3 7.1 10",
        "flights, brush 1 15 120, brush 3 300 900"
    })
    void allRoutesPrintTheSameValues(String name, String first, String second) {
        List<Run> runs = Stream.of("cube", "table", "direct")
                .map(route -> Run.of(
                        "render",
                        dashboard(name),
                        "--route",
                        route,
                        "--do",
                        first,
                        "--do",
                        second,
                        "--do",
                        "values 1",
                        "--do",
                        "values 2",
                        "--do",
                        "values 3"))
                .toList();
        assertThat(runs.get(0).sums()).hasSize(3).allMatch(sum -> sum > 0 && sum < 100_000);
        assertThat(runs).containsOnly(runs.get(0));
    }
}
