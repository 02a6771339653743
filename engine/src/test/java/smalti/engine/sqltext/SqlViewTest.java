package smalti.engine.sqltext;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import smalti.engine.Engine;
import smalti.engine.Fixtures;
import smalti.engine.coordinator.Settings;
import smalti.engine.db.Batch;
import smalti.engine.db.WorkHandle;
import smalti.engine.selection.Clause;
import smalti.engine.selection.Identity;
import smalti.engine.selection.Points;
import smalti.engine.selection.Resolution;
import smalti.engine.selection.Selection;
import smalti.engine.sql.Query;
import smalti.engine.sql.Sql;

class SqlViewTest {
    private static final int ROWS = 400_000;

    private final Engine engine = new Engine(Settings.standard());
    private final Selection selection = new Selection(Resolution.INTERSECT);
    private final List<double[]> answers = new CopyOnWriteArrayList<>();
    private final List<String> failures = new CopyOnWriteArrayList<>();

    @BeforeEach
    void open(@TempDir Path folder) {
        String select = "SELECT i, i % 2 AS odd FROM range(" + ROWS + ") r(i)";
        engine.catalog().open("my \"t\"", Fixtures.parquet(folder.resolve("t.parquet"), select), new WorkHandle());
    }

    @AfterEach
    void close() {
        engine.close();
    }

    @Test
    void passedTextIsFilteredAndKeepsItsOrderOverManyBlocks() {
        selection.update(new Clause(new Identity("menu"), Set.of(), Points.of(Sql.column("odd"), Sql.whole(1))));
        answer("SELECT i // 2 AS n FROM \"my \"\"t\"\"\" ORDER BY i DESC");
        assertThat(failures).isEmpty();
        assertThat(answers)
                .containsExactly(IntStream.range(0, ROWS / 2)
                        .mapToDouble(row -> ROWS / 2.0 - 1 - row)
                        .toArray());
    }

    @Test
    void aFailureGoesToTheSecondReceiver() {
        engine.coordinator().connect("view").setView(SqlView.of(Query.from("absent"), this::keep, failures::add));
        engine.coordinator().settled().join();
        assertThat(answers).isEmpty();
        assertThat(failures).singleElement().asString().contains("absent does not exist");
    }

    private void answer(String sql) {
        engine.coordinator().connect("view", selection).setView(SqlView.of(engine, sql, this::keep, failures::add));
        engine.coordinator().settled().join();
    }

    private void keep(Batch rows) {
        answers.add(IntStream.range(0, rows.rowCount())
                .mapToDouble(rows.numbers("n"))
                .toArray());
    }
}
