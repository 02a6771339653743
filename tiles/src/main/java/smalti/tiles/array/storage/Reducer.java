package smalti.tiles.array.storage;

import java.util.Arrays;

/** Merges a stream of bounds into cells, and passes each line of cells on when it is complete. Owned by one scan. */
public final class Reducer implements BoundsSink {
    private static final long NO_LINE = -1;

    private final Merge merge;
    private final int firstCell;
    private final BoundsSink next;
    private final double[] lows;
    private final double[] highs;
    private long cellLine = NO_LINE;

    public Reducer(Merge merge, Window cells, BoundsSink next) {
        this.merge = merge;
        this.firstCell = cells.lane();
        this.next = next;
        this.lows = new double[cells.lanes()];
        this.highs = new double[cells.lanes()];
    }

    @Override
    public void accept(long line, int lane, int count, double[] least, double[] greatest) {
        if (line >> merge.lines() != cellLine) {
            finish();
            cellLine = line >> merge.lines();
            Arrays.fill(lows, Double.POSITIVE_INFINITY);
            Arrays.fill(highs, Double.NEGATIVE_INFINITY);
        }
        if (merge.lanes() == 0 && lane == firstCell) {
            lower(lows, least, count);
            raise(highs, greatest, count);
        } else {
            mergeLanes(lane, count, least, greatest);
        }
    }

    /** Passes on the last line, which may be partial. */
    public void finish() {
        if (cellLine != NO_LINE) {
            next.accept(cellLine, firstCell, lows.length, lows, highs);
            cellLine = NO_LINE;
        }
    }

    private void mergeLanes(long lane, int count, double[] least, double[] greatest) {
        int i = 0;
        for (long cell = lane >> merge.lanes(); i < count; cell++) {
            int end = (int) Math.min(count, ((cell + 1) << merge.lanes()) - lane);
            int at = (int) (cell - firstCell);
            double low = lows[at];
            double high = highs[at];
            for (; i < end; i++) {
                low = least[i] < low ? least[i] : low;
                high = greatest[i] > high ? greatest[i] : high;
            }
            lows[at] = low;
            highs[at] = high;
        }
    }

    // The JIT vectorises these only while both arrays have the same index.
    private static void lower(double[] lows, double[] values, int count) {
        for (int i = 0; i < count; i++) {
            lows[i] = Math.min(lows[i], values[i]);
        }
    }

    private static void raise(double[] highs, double[] values, int count) {
        for (int i = 0; i < count; i++) {
            highs[i] = Math.max(highs[i], values[i]);
        }
    }
}
