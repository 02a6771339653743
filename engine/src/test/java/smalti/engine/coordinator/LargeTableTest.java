package smalti.engine.coordinator;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import smalti.engine.Fixtures;
import smalti.engine.db.Batch;
import smalti.engine.db.WorkHandle;
import smalti.engine.memory.MemoryBudget;
import smalti.engine.scale.Bins;
import smalti.engine.selection.Clause;
import smalti.engine.selection.Identity;
import smalti.engine.selection.Interval;
import smalti.engine.selection.Resolution;
import smalti.engine.selection.Selection;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Query;
import smalti.engine.sql.Sql;
import smalti.engine.sql.Trees;
import smalti.engine.table.Catalog;

/** What the coordinator does only for tables of many rows. */
class LargeTableTest {
    private static final long ROWS = 4_000_000;
    private static final Expr.Bin X = Sql.bin(Sql.column("x"), Bins.linear(0, 100, 100));
    private static final Expr.Bin Y = Sql.bin(Sql.column("y"), Bins.linear(0, 8, 4));

    @TempDir
    static Path folder;

    private final GatedDatabase database = new GatedDatabase();
    private final Selection selection = new Selection(Resolution.CROSSFILTER);
    private final List<Report> reports = new CopyOnWriteArrayList<>();
    private Coordinator coordinator;

    /** Keeps the share of each partial answer, and its rows. */
    private static final class Watched extends RecordingView {
        final Map<Double, List<List<Object>>> partials = new ConcurrentHashMap<>();

        Watched(Query query) {
            super(query::where);
        }

        @Override
        public boolean wantsPartial() {
            return answers.isEmpty();
        }

        @Override
        public void showPartial(Batch rows, Scope scope, double share) {
            partials.put(share, Fixtures.rows(rows, "n"));
        }
    }

    @BeforeAll
    static void write() {
        Fixtures.parquet(
                folder.resolve("t"), "SELECT range % 100 AS x, range % 8 AS y, 'no' AS word FROM range(" + ROWS + ")");
    }

    private void start(Route fastest) {
        Catalog catalog = new Catalog(database);
        catalog.open("t", folder.resolve("t"), new WorkHandle());
        coordinator = new Coordinator(database, catalog, new Settings(fastest, false, MemoryBudget.standard()));
        coordinator.onReport(reports::add);
        database.started.clear();
    }

    @AfterEach
    void close() {
        coordinator.close();
        database.close();
    }

    private void connect(View... views) {
        coordinator.together(() -> Stream.of(views)
                .forEach(view -> coordinator.connect("view", selection).setView(view)));
    }

    private void settle() {
        coordinator.settled().join();
    }

    private List<Query> scans() {
        return database.started.stream()
                .filter(query -> !Trees.aggregates(query))
                .toList();
    }

    private static long total(List<List<Object>> rows) {
        return rows.stream().mapToLong(row -> (Long) row.get(row.size() - 1)).sum();
    }

    @Test
    void firstViewsShareOneScanAndABuildOverTheirBinsNeedsNone() {
        start(Route.CUBE);
        RecordingView xs = RecordingView.counting(X);
        RecordingView ys = RecordingView.counting(Y);
        connect(xs, ys);
        settle();
        assertThat(ys.last())
                .containsOnly(List.of(0, ROWS / 4), List.of(1, ROWS / 4), List.of(2, ROWS / 4), List.of(3, ROWS / 4));

        Clause clause = new Clause(new Identity("brush"), Set.of(), List.of(new Interval(X, 0, 10)));
        selection.activate(clause);
        settle();
        selection.update(clause);
        settle();

        assertThat(scans()).hasSize(1);
        assertThat(total(xs.last())).isEqualTo(total(ys.last())).isEqualTo(ROWS / 10);
        assertThat(reports.get(reports.size() - 1).route()).isEqualTo(Route.CUBE);
    }

    @ParameterizedTest
    @EnumSource(names = {"TABLE", "DIRECT"})
    void theSlowerRoutesLeaveAllCountingToTheDatabase(Route route) {
        start(route);
        RecordingView ys = RecordingView.counting(Y);
        connect(ys);
        settle();
        assertThat(total(ys.last())).isEqualTo(ROWS);
        assertThat(scans()).isEmpty();
    }

    @Test
    void anErrorInASharedScanReachesOnlyItsView() {
        start(Route.CUBE);
        RecordingView broken = RecordingView.counting(Sql.bin(Sql.column("word"), X.bins()));
        RecordingView ys = RecordingView.counting(Y);
        connect(broken, ys);
        settle();
        assertThat(broken.failures).singleElement().asString().contains("'no'");
        assertThat(total(ys.last())).isEqualTo(ROWS);
    }

    @Test
    void aSlowScanShowsTheRowsSoFarAndThenAll() throws InterruptedException {
        start(Route.CUBE);
        database.holdsScans = true;
        Watched view = new Watched(RecordingView.counting(Y).query(Sql.TRUE));
        connect(view);
        GatedDatabase.await(() -> !scans().isEmpty());
        // Long enough to be slow; longer changes nothing.
        Thread.sleep(150);
        database.holdsScans = false;
        settle();

        assertThat(view.partials).isNotEmpty().allSatisfy((share, rows) -> {
            assertThat(share).isLessThan(1);
            assertThat(total(rows)).isEqualTo(Math.round(share * ROWS));
        });
        assertThat(view.answers)
                .singleElement()
                .satisfies(rows -> assertThat(total(rows)).isEqualTo(ROWS));
    }

    @Test
    void sqlThatNamesItsTableIsAnsweredWithNoPartFirst() {
        start(Route.CUBE);
        Watched view = new Watched(Query.from("t").select("n", Sql.aggregate("max", new Expr.Raw("t.x"))));
        connect(view);
        settle();
        assertThat(view.failures).isEmpty();
        assertThat(view.last()).containsExactly(List.of(99L));
    }

    @Test
    void anyOtherAggregateIsFirstShownForTheTablesFirstRows() {
        start(Route.CUBE);
        Watched view = new Watched(RecordingView.counting(Sql.column("y")).query(Sql.TRUE));
        connect(view);
        settle();
        assertThat(view.partials)
                .hasSize(1)
                .allSatisfy((share, rows) -> assertThat(total(rows))
                        .isEqualTo(Math.round(share * ROWS))
                        .isLessThan(ROWS));
        assertThat(total(view.last())).isEqualTo(ROWS);
    }
}
