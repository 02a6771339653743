package smalti.engine.cube;

import java.util.List;

/** Counts per cell for any position of a brush. Used by one thread at a time. */
sealed interface BrushCounts permits RunningSums, SortedCells {
    /** The count in each cell. The array is reused by the next call, and must not be written to. */
    int[] within(BinBox brush);

    /** The same for boxes that do not overlap, in an array of its own. */
    int[] withinAll(List<BinBox> boxes);

    long bytes();

    /** Takes rows in any order. */
    interface Builder {
        /** Adds the first {@code length} rows of the two arrays, which it does not keep. */
        void add(int[] bins, int[] cells, int length);

        BrushCounts build();
    }
}
