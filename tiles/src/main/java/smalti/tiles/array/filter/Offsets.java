package smalti.tiles.array.filter;

import smalti.engine.db.WorkHandle;
import smalti.tiles.array.storage.Spread;
import smalti.tiles.array.storage.StoredPlane;
import smalti.tiles.array.storage.Window;

/** Estimates the resting level of each channel. */
public final class Offsets {
    private static final int RUNS = 32;
    private static final int VALUES_PER_RUN = 8192;

    private Offsets() {}

    /** Each lane's median, in stored units, over runs spread through the file. */
    public static double[] of(StoredPlane plane, WorkHandle handle) {
        int lanes = plane.whole().lanes();
        int linesPerRun = Math.max(1, VALUES_PER_RUN / lanes);
        double[][] byLane = new double[lanes][RUNS * linesPerRun];
        int taken = 0;
        for (Window run : Spread.ofLines(plane.whole(), RUNS, linesPerRun)) {
            long lineOfFirst = run.line() - taken;
            plane.values(
                    run,
                    (line, first, count, values) -> {
                        for (int lane = 0; lane < count; lane++) {
                            byLane[lane][(int) (line - lineOfFirst)] = values[lane];
                        }
                    },
                    handle);
            taken += (int) run.lines();
        }
        Median median = new Median(taken);
        double[] offsets = new double[lanes];
        for (int lane = 0; lane < lanes; lane++) {
            offsets[lane] = median.of(byLane[lane], taken);
        }
        return offsets;
    }
}
