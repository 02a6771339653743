package smalti.engine.coordinator;

import static org.assertj.core.api.Assertions.assertThat;
import static smalti.engine.coordinator.GatedDatabase.await;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import smalti.engine.Fixtures;
import smalti.engine.db.WorkHandle;
import smalti.engine.memory.MemoryBudget;
import smalti.engine.scale.Bins;
import smalti.engine.selection.Clause;
import smalti.engine.selection.Identity;
import smalti.engine.selection.Interval;
import smalti.engine.selection.Param;
import smalti.engine.selection.Resolution;
import smalti.engine.selection.Selection;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Operator;
import smalti.engine.sql.Query;
import smalti.engine.sql.Sql;
import smalti.engine.table.Catalog;

class CoordinatorTest {
    private static final Expr.Bin X = Sql.bin(Sql.column("x"), Bins.linear(0, 100, 100));

    @TempDir
    Path folder;

    private final GatedDatabase database = new GatedDatabase();
    private final Selection selection = new Selection(Resolution.CROSSFILTER);
    private final Identity brush = new Identity("brush");
    private final List<Report> reports = new CopyOnWriteArrayList<>();
    private final RecordingView total = RecordingView.counting();
    private Coordinator coordinator;
    private Client client;

    private void start(Route fastest) {
        start(new Settings(fastest, true, MemoryBudget.standard()));
    }

    private void start(Settings settings) {
        Catalog catalog = new Catalog(database);
        catalog.open("t", Fixtures.parquet(folder.resolve("t"), "SELECT range x FROM range(100)"), new WorkHandle());
        coordinator = new Coordinator(database, catalog, settings);
        coordinator.onReport(reports::add);
        client = coordinator.connect("total", selection);
        client.setView(total);
        settle();
        reports.clear();
        database.started.clear();
    }

    @AfterEach
    void close() {
        coordinator.close();
        database.close();
    }

    private void settle() {
        coordinator.settled().join();
    }

    private Clause upTo(int end) {
        return new Clause(brush, Set.of(), List.of(new Interval(X, 0, end)));
    }

    private List<Route> routes() {
        return reports.stream()
                .filter(report -> report.kind() == Report.Kind.ANSWER)
                .map(Report::route)
                .toList();
    }

    private List<Object> totals() {
        return total.answers.stream().map(answer -> answer.get(0).get(0)).toList();
    }

    @Test
    void aBrushAnswersDirectlyUntilItsCubeIsReady() {
        start(Route.CUBE);
        database.holdsScans = true;
        selection.activate(upTo(1));
        selection.update(upTo(10));
        await(() -> !routes().isEmpty());
        await(() -> coordinator.activity().isBuilding());

        database.holdsScans = false;
        settle();
        selection.update(upTo(20));
        settle();
        assertThat(routes()).containsExactly(Route.DIRECT, Route.CUBE);
        assertThat(totals()).containsExactly(100L, 10L, 20L);
    }

    @Test
    void aFinishedCubeOvertakesAndCancelsASlowQuery() {
        start(Route.CUBE);
        database.holdsQuery = query -> !query.where().equals(Sql.TRUE);
        selection.update(upTo(10));
        settle();
        assertThat(routes()).containsExactly(Route.CUBE);
        assertThat(totals()).containsExactly(100L, 10L);
        await(() -> database.cancelled.size() == 1);
    }

    @Test
    void onlyTheNewestWaitingUpdateRuns() {
        start(Route.DIRECT);
        database.holdsQuery = query -> true;
        selection.update(upTo(1));
        await(() -> database.started.size() == 1);
        IntStream.rangeClosed(2, 50).forEach(end -> selection.update(upTo(end)));
        database.holdsQuery = query -> false;
        settle();
        assertThat(totals()).containsExactly(100L, 1L, 50L);
        assertThat(database.started).hasSize(2);
    }

    @Test
    void aSlowViewDoesNotHoldBackAFastOne() {
        start(Route.DIRECT);
        database.holdsQuery = query -> !query.groups().isEmpty();
        RecordingView slow = RecordingView.counting(X);
        coordinator.connect("slow", selection).setView(slow);
        for (long end = 1; end <= 3; end++) {
            Long expected = end;
            selection.update(upTo((int) end));
            await(() -> totals().contains(expected));
        }
        assertThat(slow.answers).isEmpty();
    }

    @Test
    void aNewViewCancelsTheQueryOfTheOldOne() {
        start(Route.DIRECT);
        RecordingView endless = new RecordingView(filter -> Fixtures.endlessQuery());
        client.setView(endless);
        await(() -> !Double.isNaN(coordinator.progress()));
        client.setView(RecordingView.counting(X));
        settle();
        await(() -> Double.isNaN(coordinator.progress()));
        assertThat(endless.answers).isEmpty();
        assertThat(endless.failures).isEmpty();
    }

    @Test
    void activatingAnotherBrushCancelsTheUnfinishedBuild() {
        start(Route.CUBE);
        database.holdsScans = true;
        selection.activate(upTo(1));
        await(() -> database.started.size() == 2);
        Expr.Bin coarse = Sql.bin(Sql.column("x"), Bins.linear(0, 100, 5));
        selection.activate(new Clause(new Identity("other"), Set.of(), List.of(Interval.whole(coarse))));
        await(() -> database.cancelled.size() == 1);
        database.holdsScans = false;
        settle();
        assertThat(reports).extracting(Report::kind).containsExactly(Report.Kind.BUILD);
    }

    @Test
    void aRepeatedQueryComesFromTheCache() {
        start(Route.DIRECT);
        for (int end : new int[] {10, 20, 10}) {
            selection.update(upTo(end));
            settle();
        }
        assertThat(routes()).containsExactly(Route.DIRECT, Route.DIRECT, Route.CACHE);
        assertThat(totals()).containsExactly(100L, 10L, 20L, 10L);
    }

    @Test
    void equalQueriesAtTheSameTimeRunOnce() {
        start(new Settings(Route.DIRECT, false, MemoryBudget.standard()));
        database.holdsQuery = query -> true;
        List<RecordingView> twins = List.of(RecordingView.counting(X), RecordingView.counting(X));
        twins.forEach(view -> coordinator.connect("twin").setView(view));
        await(() -> coordinator.activity().waitingClients() == 2);
        database.holdsQuery = query -> false;
        settle();
        assertThat(database.started).hasSize(1);
        assertThat(twins).allSatisfy(view -> assertThat(view.last()).hasSize(100));
    }

    @ParameterizedTest
    @EnumSource(names = {"CUBE", "TABLE", "DIRECT"})
    void aReplacedFileGivesNewNumbers(Route route) {
        start(route);
        selection.update(upTo(10));
        settle();
        Fixtures.parquet(folder.resolve("t"), "SELECT range // 3 x FROM range(300)");
        selection.update(upTo(20));
        settle();
        selection.update(upTo(10));
        settle();
        assertThat(totals()).containsExactly(100L, 10L, 60L, 30L);
    }

    @ParameterizedTest
    @EnumSource(names = {"CUBE", "TABLE", "DIRECT"})
    void aBrushOverNoRowsCountsZero(Route route) {
        start(route);
        brushWhenReady(0);
        assertThat(totals()).containsExactly(100L, 0L);
        assertThat(routes()).containsExactly(route);
    }

    @Test
    void aFailedScanFallsBackToATable() {
        start(Route.CUBE);
        database.failsScans = true;
        brushWhenReady(10);
        assertThat(reports).extracting(Report::route).startsWith(Route.TABLE);
        assertThat(totals()).containsExactly(100L, 10L);
    }

    @Test
    void whatCannotBeBuiltIsAnsweredDirectlyAndNotTriedAgain() {
        start(Route.CUBE);
        database.failsScans = true;
        database.failsTables = true;
        brushWhenReady(10);
        database.started.clear();
        brushWhenReady(20);
        assertThat(totals()).containsExactly(100L, 10L, 20L);
        assertThat(database.started).hasSize(1);
    }

    @Test
    void aCubeOverTheBudgetStepsDownToATableAndSaysWhy() {
        start(new Settings(Route.CUBE, true, new MemoryBudget(MemoryBudget.LEAST)));
        Fixtures.parquet(folder.resolve("t"), "SELECT range % 100 AS x, range AS id FROM range(600000)");
        RecordingView huge = RecordingView.counting(Sql.column("id"));
        selection.update(upTo(1));
        coordinator.connect("huge", selection).setView(huge);
        settle();
        selection.activate(upTo(1));
        settle();
        reports.clear();
        brushWhenReady(2);
        assertThat(routes()).containsExactlyInAnyOrder(Route.CUBE, Route.TABLE);
        assertThat(reports)
                .extracting(Report::reason)
                .contains(Optional.of("no cube: it does not fit the memory budget"));
        assertThat(huge.last()).hasSize(12_000);
    }

    @Test
    void aViewWhoseBinsFollowItsFilterIsNeverPreAggregated() {
        start(Route.CUBE);
        client.setView(new RecordingView(filter -> Query.from("t")
                .selectGroup("k", Sql.bin(Sql.column("x"), Bins.linear(0, 100, filter.equals(Sql.TRUE) ? 2 : 50)))
                .where(filter)));
        brushWhenReady(10);
        assertThat(reports).extracting(Report::route).containsOnly(Route.DIRECT);
    }

    @Test
    void anErrorReachesOnlyTheViewThatCausedIt() {
        start(Route.CUBE);
        RecordingView broken = RecordingView.counting(Sql.bin(Sql.column("absent"), X.bins()));
        coordinator.connect("broken", selection).setView(broken);
        brushWhenReady(10);
        assertThat(broken.failures).isNotEmpty().allMatch(message -> message.contains("absent"));
        assertThat(total.failures).isEmpty();
        assertThat(totals()).containsExactly(100L, 10L);
    }

    @Test
    void aChangedParamAsksAgain() {
        start(Route.CUBE);
        Param<Integer> limit = new Param<>(5);
        Query counting = total.query(Sql.TRUE);
        RecordingView view =
                new RecordingView(filter -> counting.where(Operator.LESS.of(Sql.column("x"), Sql.whole(limit.get())))) {
                    @Override
                    public List<Param<?>> params() {
                        return List.of(limit);
                    }
                };
        client.setView(view);
        settle();
        limit.set(7);
        settle();
        assertThat(view.answers).containsExactly(List.of(List.of(5L)), List.of(List.of(7L)));
    }

    @Test
    void closingStopsARunningQueryAndReleasesThoseWhoWait() {
        start(Route.CUBE);
        client.setView(new RecordingView(filter -> Fixtures.endlessQuery()));
        await(() -> !Double.isNaN(coordinator.progress()));
        CompletableFuture<Void> settled = coordinator.settled();
        coordinator.close();
        await(settled::isDone);
        assertThat(database.allocator().getAllocatedMemory()).isZero();
    }

    private RecordingView connect(Query query) {
        RecordingView view = new RecordingView(query::where);
        coordinator.connect("view", selection).setView(view);
        settle();
        return view;
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void compatibleQueriesRunAsOneUnlessThatIsSwitchedOff(boolean consolidates) {
        start(Route.DIRECT);
        RecordingView greatest = connect(Query.from("t").select("n", Sql.aggregate("max", Sql.column("x"))));
        coordinator.settings().set(new Settings(Route.DIRECT, true, consolidates, true, MemoryBudget.standard()));
        database.started.clear();
        brushWhenReady(10);
        assertThat(database.started).hasSize(consolidates ? 1 : 2);
        assertThat(List.of(total.last(), greatest.last())).containsExactly(List.of(List.of(10L)), List.of(List.of(9L)));
    }

    @Test
    void anErrorInAConsolidatedQueryReachesOnlyItsView() {
        start(Route.DIRECT);
        RecordingView broken = connect(Query.from("t").select("n", Sql.aggregate("max", Sql.column("absent"))));
        brushWhenReady(10);
        assertThat(broken.failures).hasSize(2);
        assertThat(totals()).containsExactly(100L, 10L);
    }

    @Test
    void aPrefetchedQueryComesFromTheCacheUnlessPrefetchingIsOff() {
        start(Route.DIRECT);
        assertThat(coordinator.prefetch(total.query(upTo(10).predicate())).join())
                .isTrue();
        coordinator.settings().set(new Settings(Route.DIRECT, true, true, false, MemoryBudget.standard()));
        assertThat(coordinator.prefetch(total.query(upTo(20).predicate())).join())
                .isFalse();
        brushWhenReady(10);
        brushWhenReady(20);
        assertThat(routes()).containsExactly(Route.CACHE, Route.DIRECT);
    }

    @Test
    void aChangedRouteAnswersTheNextUpdate() {
        start(Route.CUBE);
        int end = 10;
        for (Route route : List.of(Route.CUBE, Route.TABLE, Route.DIRECT, Route.CUBE)) {
            coordinator.settings().set(new Settings(route, false, MemoryBudget.standard()));
            brushWhenReady(end++);
        }
        assertThat(routes()).containsExactly(Route.CUBE, Route.TABLE, Route.DIRECT, Route.CUBE);
        assertThat(coordinator.holdings()).extracting(Holding::route).containsExactly(Route.CUBE, Route.TABLE);
    }

    private void brushWhenReady(int end) {
        selection.activate(upTo(1));
        settle();
        selection.update(upTo(end));
        settle();
    }
}
