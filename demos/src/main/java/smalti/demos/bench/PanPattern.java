package smalti.demos.bench;

import java.util.List;
import java.util.Optional;
import smalti.engine.db.WorkHandle;
import smalti.engine.error.SmaltiException;
import smalti.engine.memory.MemoryBudget;
import smalti.tiles.grid.CellBox;
import smalti.tiles.grid.Grid;
import smalti.tiles.grid.Level;
import smalti.tiles.grid.Patch;
import smalti.tiles.grid.Region;
import smalti.tiles.grid.Viewport;
import smalti.tiles.pyramid.TileFeed;
import smalti.tiles.pyramid.TileScheduler;
import smalti.tiles.pyramid.TileSettings;
import smalti.tiles.pyramid.TileSource;

/**
 * The panning of Appendix A of "Mosaic Selections": a view of 1,100 samples skips to a new place 10 times, and each time
 * takes 100 steps of half a view. Each move is timed until the view has all its cells.
 */
final class PanPattern {
    static final int VIEW = 1100;

    private static final int SKIPS = 10;
    private static final int STEPS = 100;
    private static final int STEP = VIEW / 2;
    private static final int CHECKED_EVERY = 25;

    /** How the cells of a view are got. */
    enum Way {
        /** One read of just those cells. */
        DIRECT,
        TILE,
        PREFETCH
    }

    record Result(Timings steps, Timings skips) {}

    private final long samples;
    private final int stride;

    /** With a stride of K, a skip is followed by one Kth of the steps. */
    PanPattern(long samples, int stride) {
        if (samples < VIEW + STEP) {
            throw new SmaltiException("the pan benchmark needs at least " + (VIEW + STEP) + " samples of each channel");
        }
        this.samples = samples;
        this.stride = stride;
    }

    /** Throws if a sampled view differs from what {@code reference} holds there. */
    Result run(TileSource source, Way way, TileSource reference, int channels) {
        Result result = new Result(new Timings(), new Timings());
        // One untimed round first, so that no way pays for compiling the code or for a cold file.
        visit(source, way, reference, channels, 0, new Result(new Timings(), new Timings()));
        for (int skip = 0; skip < SKIPS; skip++) {
            // Seven is coprime to ten, so the tenths of the recording are visited out of order.
            visit(source, way, reference, channels, (samples - VIEW) * (skip * 7 % SKIPS) / SKIPS, result);
        }
        return result;
    }

    /** With a scheduler of its own, so that a skip finds nothing cached even in a short recording. */
    private void visit(TileSource source, Way way, TileSource reference, int channels, long start, Result result) {
        try (TileScheduler scheduler =
                new TileScheduler(new TileSettings(MemoryBudget.standard().tiles(), way == Way.PREFETCH, false))) {
            TileFeed feed = scheduler.connect("bench", () -> {});
            feed.setSource(source, Optional.empty());
            long first = start;
            int steps = Math.max(1, STEPS / stride);
            for (int move = 0; move <= steps; move++) {
                CellBox box = new CellBox(first, 0, VIEW, channels);
                Level level = finest(source);
                Viewport view = new Viewport(Region.of(source.x(), source.y(), level, box), VIEW, channels);
                List<Patch> got = (move == 0 ? result.skips() : result.steps()).time(() -> {
                    if (way == Way.DIRECT) {
                        return List.of(new Patch(
                                level,
                                box,
                                source.read(level, box, new WorkHandle()).grid()));
                    }
                    feed.setViewport(view, TileFeed.Appetite.AHEAD);
                    scheduler.settled().join();
                    return feed.coverage().orElseThrow().patches();
                });
                if (move % CHECKED_EVERY == 1) {
                    check(Patch.stitch(level, box, got), reference);
                }
                // The pause between two moves, in which prefetching happens.
                scheduler.idle().join();
                first = first + STEP + VIEW <= samples ? first + STEP : 0;
            }
        }
    }

    private static void check(Patch got, TileSource reference) {
        Grid expected =
                reference.read(finest(reference), got.box(), new WorkHandle()).grid();
        if (!got.grid().values().equals(expected.values())) {
            throw new SmaltiException(
                    "the benchmark got wrong cells at sample " + got.box().column());
        }
    }

    private static Level finest(TileSource source) {
        return new Level(source.x().finest(), source.y().finest());
    }
}
