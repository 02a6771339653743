package smalti.tiles.pyramid;

import static org.assertj.core.api.Assertions.assertThat;
import static smalti.tiles.pyramid.RampSource.await;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import smalti.engine.coordinator.Report;
import smalti.engine.coordinator.Route;
import smalti.engine.memory.LruCache;
import smalti.tiles.grid.CellBox;
import smalti.tiles.grid.Grid;
import smalti.tiles.grid.Level;
import smalti.tiles.grid.Patch;
import smalti.tiles.grid.Region;
import smalti.tiles.grid.Viewport;
import smalti.tiles.pyramid.RampSource.Call;

class TileSchedulerTest {
    private final RampSource source = new RampSource();
    private final List<Report> reports = new CopyOnWriteArrayList<>();
    private TileScheduler scheduler;
    private TileFeed feed;

    private void start(long cacheBytes, boolean prefetches) {
        scheduler = new TileScheduler(new TileSettings(cacheBytes, prefetches, true));
        scheduler.onReport(reports::add);
        feed = scheduler.connect("ramp", () -> {});
        feed.setSource(source, Optional.empty());
    }

    @AfterEach
    void close() {
        scheduler.close();
    }

    /** On 200 pixels, so a span of 200 is level 0. */
    private void look(double from, double span) {
        feed.setViewport(new Viewport(new Region(from, from + span, 0, 1), 200, 10), TileFeed.Appetite.AHEAD);
    }

    private Coverage settled() {
        scheduler.idle().join();
        return feed.coverage().orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(longs = {0, 1 << 20})
    void anyViewIsStitchedWhateverTheCacheHolds(long cacheBytes) {
        start(cacheBytes, true);
        Random random = new Random(1);
        for (int round = 0; round < 100; round++) {
            look(random.nextDouble() * 5e9, Math.pow(2, random.nextDouble() * 30));
            Patch patch = settled().stitch().orElseThrow();
            assertThat(patch.box().columns()).isBetween(1, 202);
            LongStream.range(patch.box().column(), patch.box().endColumn())
                    .forEach(column -> assertThat(patch.at(column, 0)).isEqualTo((double) column));
        }
    }

    @Test
    void prefetchIsSwitchedWithoutTheViewMoving() {
        start(1 << 20, false);
        look(50_000, 200);
        settled();
        assertThat(reports).noneMatch(report -> report.kind() == Report.Kind.PREFETCH);

        scheduler.setPrefetching(true);
        settled();
        assertThat(reports).anyMatch(report -> report.kind() == Report.Kind.PREFETCH);

        scheduler.setPrefetching(false);
        reports.clear();
        look(10_000, 200);
        settled();
        assertThat(reports).isNotEmpty().noneMatch(report -> report.kind() == Report.Kind.PREFETCH);
    }

    @Test
    void prefetchGoesAheadOfTheMotionThenAroundThenToOtherLevels() {
        start(1 << 20, true);
        look(50_000, 200);
        settled();
        source.calls.clear();
        look(10_000, 200);
        settled();
        assertThat(source.calls.subList(0, 2)).extracting(Call::tile).containsExactlyInAnyOrder(100L, 101L);
        assertThat(source.calls.subList(2, 4)).extracting(Call::tile).containsExactly(99L, 98L);
        assertThat(source.calls.subList(4, 6)).extracting(Call::tile).containsExactly(102L, 103L);
        assertThat(source.calls.subList(6, source.calls.size())).isNotEmpty().allMatch(call -> call.level() == 1);

        reports.clear();
        look(10_100, 200);
        assertThat(reports.get(0).route()).isEqualTo(Route.CACHE);
    }

    @Test
    void withoutPrefetchOnlyWhatIsVisibleIsRead() {
        start(1 << 20, false);
        look(1000, 200);
        settled();
        assertThat(source.calls).hasSize(2);
    }

    @Test
    void aReadThatLeavesTheViewIsKeptWhileNearAndCancelledWhenFar() {
        start(1 << 20, true);
        source.holds = call -> call.tile() == 10;
        look(1000, 200);
        await(() -> source.calls.size() == 2);
        look(1100, 200);
        scheduler.settled().join();
        assertThat(source.cancelled).isEmpty();
        look(90_000, 200);
        await(() -> source.cancelled.equals(List.of(new Call(0, 10))));
    }

    @Test
    void aMissingTileShowsItsNearestCachedAncestor() {
        start(1 << 20, false);
        look(0, 3200);
        settled();
        look(0, 800);
        settled();
        look(500_000, 200);
        settled();
        source.holds = call -> true;
        look(0, 200);
        assertThat(feed.coverage().orElseThrow().gaps())
                .hasSize(2)
                .allSatisfy(gap -> assertThat(gap.standIns())
                        .extracting(patch -> patch.level().x())
                        .containsExactly(2));
    }

    @Test
    void aFailedTileShowsItsCauseAndIsTriedOnlyThreeTimes() {
        start(1 << 20, false);
        source.fails = call -> call.tile() == 1;
        for (int visit = 0; visit < 6; visit++) {
            look(0, 200);
            look(visit + 1, 190);
            Coverage coverage = settled();
            assertThat(coverage.failure()).contains("the disk is on fire");
            assertThat(coverage.patches()).hasSize(1);
            look(5000, 200);
            settled();
        }
        assertThat(source.calls).filteredOn(call -> call.tile() == 1).hasSize(3);
    }

    @Test
    void theCacheLetsGoOfOldTiles() {
        start(5 * (800 + LruCache.ENTRY_BYTES), false);
        for (int from : new int[] {0, 1000, 0, 2000, 3000, 4000, 0}) {
            look(from, 200);
            settled();
        }
        assertThat(source.calls).filteredOn(call -> call.tile() == 0).hasSize(2);
    }

    @Test
    void aSheetThatCoversTheViewSparesItsTiles() {
        start(1 << 20, false);
        Patch sheet = new Patch(Level.BASE, new CellBox(30, 0, 250, 1), new Grid(250, 1, new double[250]));
        feed.setSource(source, Optional.of(Sheet.of(sheet)));
        look(50, 200);
        assertThat(settled().patches()).containsExactly(sheet);
        assertThat(source.calls).isEmpty();
    }

    @Test
    void previewsGiveWayToExactTilesOnceThePreparationIsDone() {
        start(1 << 20, false);
        source.needsPreparing = true;
        feed.prepare();
        look(0, 200);
        assertThat(settled().hasPreviews()).isTrue();
        await(() -> scheduler.preparer().status().isPresent());

        source.mayFinishPreparing = true;
        await(() -> feed.coverage()
                .filter(now -> now.isComplete() && !now.hasPreviews())
                .isPresent());
        assertThat(settled().at(150, 0)).isEqualTo(150);
    }
}
