package smalti.viewer.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import smalti.engine.db.WorkHandle;
import smalti.viewer.Samples;
import smalti.viewer.plot.MarkStatus;
import smalti.viewer.plot.Plot;

class PartialPictureTest {
    private static final int ROWS = 4_000_000;

    /** The first rows have only the letter a, and in all of them b is the most common. */
    private static final String LETTERS =
            "SELECT CASE WHEN range < 1000000 THEN 'a' ELSE 'b' END AS letter FROM range(" + ROWS + ")";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void onlyAWatchedDashboardShowsAPartFirstAndItLeavesNoTrace(boolean isWatched) throws Exception {
        try (Connection connection = DriverManager.getConnection("jdbc:duckdb:");
                Statement statement = connection.createStatement()) {
            statement.execute("COPY (" + LETTERS + ") TO '" + folder.resolve("t.parquet") + "'");
        }
        Path spec = Files.writeString(folder.resolve("spec.yaml"), """
                data: {t: {file: t.parquet}}
                plot: [{mark: barY, data: {from: t}, x: letter, y: {count: }, sort: {x: -y}}]
                xDomain: Fixed
                """);
        try (Dashboard dashboard =
                Dashboard.open(Source.ofFile(spec), OpenOptions.standard(isWatched), new WorkHandle(), stage -> {})) {
            Plot plot = dashboard.plot("1");
            List<MarkStatus> seen = new CopyOnWriteArrayList<>();
            dashboard.coordinator().together(() -> {
                dashboard.request();
                dashboard.onChange(() -> seen.add(plot.marks().get(0).status()));
            });
            dashboard.settle();

            assertThat(seen.contains(new MarkStatus.Partial(0.125))).isEqualTo(isWatched);
            assertThat(seen).last().isEqualTo(new MarkStatus.Ready(0));
            assertThat(Samples.values(plot)).containsExactly(List.of(0.0, 3e6), List.of(1.0, 1e6));
        }
    }
}
