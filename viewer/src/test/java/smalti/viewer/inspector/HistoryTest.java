package smalti.viewer.inspector;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import smalti.engine.coordinator.Report;
import smalti.engine.coordinator.Route;

class HistoryTest {
    private final History history = new History();

    private static Report report(long number, String sql) {
        return new Report(Report.Kind.ANSWER, "plot", number, Route.DIRECT, 1, 1, Optional.of(sql));
    }

    @Test
    void onlyTheNewestReportsAreKept() {
        IntStream.range(0, 5_000).forEach(number -> history.add(report(number, "")));
        assertThat(history.snapshot().newestFirst())
                .hasSize(History.MOST_REPORTS)
                .startsWith(report(4_999, ""))
                .endsWith(report(5_000 - History.MOST_REPORTS, ""));
    }

    @Test
    void longSqlShortensTheHistory() {
        String sql = "#".repeat((int) History.MOST_LETTERS / 4);
        IntStream.range(0, 10).forEach(number -> history.add(report(number, sql)));
        assertThat(history.snapshot().newestFirst().stream().map(Report::generation))
                .containsExactly(9L, 8L, 7L, 6L);
    }

    @Test
    void reportsFromManyThreadsAreAllCounted() {
        IntStream.range(0, 50_000).parallel().forEach(number -> history.add(report(number, "x")));
        assertThat(history.snapshot().total()).isEqualTo(50_000);
    }
}
