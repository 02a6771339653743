package smalti.engine.cube;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/**
 * The cell of every row, sorted by brush bin, with an index of where each bin starts. Moving the brush adds the strips
 * that enter and subtracts those that leave, so an update costs what it changes. Counts are whole, so nothing drifts.
 */
final class SortedCells implements BrushCounts {
    private final int columns;
    private final int[] starts;
    private final int[] cells;
    private final int[] counts;
    private BinBox counted = BinBox.EMPTY;

    private SortedCells(CubeShape shape, int[] starts, int[] cells) {
        this.columns = shape.columns();
        this.starts = starts;
        this.cells = cells;
        this.counts = new int[shape.cells()];
    }

    /** Receives the rows {@code from..to} of the sorted order, to be added or subtracted. */
    private interface Strip {
        void accept(int from, int to, int sign);
    }

    static long bytesFor(int bins, int cells, long rows) {
        return (bins + 1L + cells + rows) * Integer.BYTES;
    }

    /** What building needs on top of the result: each row's bin and cell, held until they are sorted. */
    static long scratchBytesFor(int bins, long rows) {
        return (bins + 2 * rows) * Integer.BYTES;
    }

    static BrushCounts.Builder builder(CubeShape shape) {
        int[] starts = new int[shape.bins() + 1];
        Deque<int[]> parts = new ArrayDeque<>();
        return new BrushCounts.Builder() {
            @Override
            public void add(int[] bins, int[] cells, int length) {
                for (int row = 0; row < length; row++) {
                    starts[bins[row] + 1]++;
                }
                parts.add(Arrays.copyOf(bins, length));
                parts.add(Arrays.copyOf(cells, length));
            }

            @Override
            public BrushCounts build() {
                for (int bin = 1; bin < starts.length; bin++) {
                    starts[bin] += starts[bin - 1];
                }
                int[] next = starts.clone();
                int[] sorted = new int[starts[shape.bins()]];
                while (!parts.isEmpty()) {
                    int[] bins = parts.remove();
                    int[] cells = parts.remove();
                    for (int row = 0; row < bins.length; row++) {
                        sorted[next[bins[row]]++] = cells[row];
                    }
                }
                return new SortedCells(shape, starts, sorted);
            }
        };
    }

    @Override
    public int[] within(BinBox brush) {
        if (cost(BinBox.EMPTY, brush) < cost(counted, brush)) {
            Arrays.fill(counts, 0);
            counted = BinBox.EMPTY;
        }
        forEachStrip(counted, brush, addingTo(counts));
        counted = brush;
        return counts;
    }

    @Override
    public int[] withinAll(List<BinBox> boxes) {
        int[] total = new int[counts.length];
        boxes.forEach(box -> forEachStrip(BinBox.EMPTY, box, addingTo(total)));
        return total;
    }

    @Override
    public long bytes() {
        return bytesFor(starts.length - 1, counts.length, cells.length);
    }

    private Strip addingTo(int[] total) {
        return (from, to, sign) -> {
            for (int row = from; row < to; row++) {
                total[cells[row]] += sign;
            }
        };
    }

    private long cost(BinBox before, BinBox after) {
        long[] rows = {0};
        forEachStrip(before, after, (from, to, sign) -> rows[0] += to - from);
        return rows[0];
    }

    private void forEachStrip(BinBox before, BinBox after, Strip strip) {
        forEachStripOutside(after, before, 1, strip);
        forEachStripOutside(before, after, -1, strip);
    }

    /** Visits the part of {@code box} that {@code other} does not cover. A run of bins in one row is contiguous. */
    private void forEachStripOutside(BinBox box, BinBox other, int sign, Strip strip) {
        int coveredFrom = Math.min(box.x1(), Math.max(box.x0(), other.x0()));
        int coveredTo = Math.min(box.x1(), Math.max(box.x0(), other.x1()));
        for (int y = box.y0(); y < box.y1(); y++) {
            int row = y * columns;
            if (other.hasRow(y)) {
                strip.accept(starts[row + box.x0()], starts[row + coveredFrom], sign);
                strip.accept(starts[row + coveredTo], starts[row + box.x1()], sign);
            } else {
                strip.accept(starts[row + box.x0()], starts[row + box.x1()], sign);
            }
        }
    }
}
