package smalti.tiles.array;

import java.util.Arrays;
import smalti.engine.db.WorkHandle;
import smalti.tiles.array.storage.BoundsSink;
import smalti.tiles.array.storage.Merge;
import smalti.tiles.array.storage.Plane;
import smalti.tiles.array.storage.Window;

/** Stands in for {@link Plane#reduce} with a few short runs of samples, each repeated over the cells around it. */
final class Preview {
    private static final int MOST_RUNS = 64;
    private static final int VALUES_PER_RUN = 1 << 15;

    /** Lines longer than this are sampled too, at the price of more seeks. */
    private static final int LONGEST_WHOLE_LINE = 1 << 16;

    private static final int RUNS_PER_LONG_LINE = 16;
    private static final int LANES_PER_RUN = 1024;

    private Preview() {}

    static void reduce(Plane plane, Merge merge, Window cells, BoundsSink sink, WorkHandle handle) {
        Window whole = plane.whole();
        int lanes = cells.finer(merge, whole).lanes();
        int runLevel = Math.min(merge.lines(), 31 - Integer.numberOfLeadingZeros(Math.max(1, VALUES_PER_RUN / lanes)));
        long step = (cells.lines() + MOST_RUNS - 1) / MOST_RUNS;
        for (long line = cells.line(); line < cells.endLine(); line += step) {
            long first = line;
            long end = Math.min(cells.endLine(), line + step);
            long run = ((first + end - 1) / 2) << (merge.lines() - runLevel);
            BoundsSink repeated = (at, lane, count, least, greatest) -> {
                for (long each = first; each < end; each++) {
                    sink.accept(each, lane, count, least, greatest);
                }
            };
            Window runCells = new Window(run, run + 1, cells.lane(), cells.endLane());
            if (lanes <= LONGEST_WHOLE_LINE) {
                plane.reduce(new Merge(runLevel, merge.lanes()), runCells, repeated, handle);
            } else {
                sampleLongLine(plane, merge.lanes(), runCells, repeated, handle);
            }
        }
    }

    private static void sampleLongLine(Plane plane, int laneLevel, Window cells, BoundsSink sink, WorkHandle handle) {
        double[] lows = new double[cells.lanes()];
        double[] highs = new double[cells.lanes()];
        int runLevel = Math.min(laneLevel, Integer.numberOfTrailingZeros(LANES_PER_RUN));
        int step = (cells.lanes() + RUNS_PER_LONG_LINE - 1) / RUNS_PER_LONG_LINE;
        for (int cell = 0; cell < cells.lanes(); cell += step) {
            int first = cell;
            int end = Math.min(cells.lanes(), cell + step);
            int run = (cells.lane() + (first + end - 1) / 2) << (laneLevel - runLevel);
            plane.reduce(
                    new Merge(0, runLevel),
                    new Window(cells.line(), cells.endLine(), run, run + 1),
                    (line, lane, count, least, greatest) -> {
                        Arrays.fill(lows, first, end, least[0]);
                        Arrays.fill(highs, first, end, greatest[0]);
                    },
                    handle);
        }
        sink.accept(cells.line(), cells.lane(), cells.lanes(), lows, highs);
    }
}
