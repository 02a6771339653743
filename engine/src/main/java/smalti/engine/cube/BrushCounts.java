package smalti.engine.cube;

import java.util.List;
import smalti.engine.scan.Job;

/** Counts per cell for any position of a brush. Used by one thread at a time. */
sealed interface BrushCounts permits RunningSums, SortedCells {
    /** The count in each cell. The array is reused by the next call, and must not be written to. */
    int[] within(BinBox brush);

    /** The same for boxes that do not overlap, in an array of its own. */
    int[] withinAll(List<BinBox> boxes);

    /** The counts with the brush cleared, which include the rows outside its domain. Not to be written to. */
    int[] totals();

    long bytes();

    /** Has the counts once its pass has finished it. */
    interface Builder extends Job.Sink {
        /** Adds so many equal rows. */
        void addMany(int bin, int cell, int count);

        BrushCounts counts();
    }
}
