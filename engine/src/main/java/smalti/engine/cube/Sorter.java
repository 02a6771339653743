package smalti.engine.cube;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Builds {@link SortedCells}. It gathers rows by the million, sorts them by bin, and merges those of a bin that share a
 * cell. Rows that are alone keep a segment with no weights, so data with no repeats costs no more. Used by one thread at a
 * time.
 */
final class Sorter implements BrushCounts.Builder {
    private static final int MOST_HELD = 1 << 24;

    /** So that two cores can share a move. */
    private static final int LEAST_ROUNDS = 2;

    private static final char[] NO_WEIGHTS = {};

    private final CubeShape shape;
    private final boolean[] isInside;
    private final int[] outside;
    private final List<Segment> segments = new ArrayList<>();
    private int[] heldBins;
    private int[] heldCells;
    private int[] sorted;
    private int held;
    private @Nullable SortedCells built;

    /** {@code rows} is how many there will be at most. */
    Sorter(CubeShape shape, long rows) {
        this.shape = shape;
        this.isInside = new boolean[shape.bins().places()];
        this.outside = new int[shape.cells().places()];
        this.heldBins = new int[heldAtOnce(rows)];
        this.heldCells = new int[heldBins.length];
        this.sorted = new int[heldBins.length];
        for (int bin = 0; bin < isInside.length; bin++) {
            isInside[bin] = shape.bins().isInside(bin);
        }
    }

    /** At most what the segments hold. */
    static long bytesFor(CubeShape shape, long rows) {
        return 2 * rounds(rows) * Segment.indexBytes(shape) + rows * Segment.bytesPerRow(shape);
    }

    /** What building needs on top of the result. */
    static long scratchBytesFor(CubeShape shape, long rows) {
        return (3L * Integer.BYTES + 1) * heldAtOnce(rows)
                + 2 * Segment.indexBytes(shape)
                + (long) shape.cells().places() * Integer.BYTES;
    }

    @Override
    public void add(int[] bins, int[] cells, int length) {
        for (int from = 0; from < length; ) {
            int to = Math.min(length, from + heldBins.length - held);
            hold(bins, cells, from, to);
            from = to;
            if (held == heldBins.length) {
                sortHeld();
            }
        }
    }

    @Override
    public void addMany(int bin, int cell, int count) {
        if (!isInside[bin]) {
            outside[cell] += count;
            return;
        }
        for (int row = 0; row < count; row++) {
            heldBins[held] = bin;
            heldCells[held++] = cell;
            if (held == heldBins.length) {
                sortHeld();
            }
        }
    }

    @Override
    public void finish() {
        sortHeld();
        heldBins = new int[0];
        heldCells = heldBins;
        sorted = heldBins;
        built = new SortedCells(shape, segments, outside);
    }

    @Override
    public BrushCounts counts() {
        return Objects.requireNonNull(built);
    }

    private static long rounds(long rows) {
        return Math.max(LEAST_ROUNDS, (rows + MOST_HELD - 1) / MOST_HELD);
    }

    private static int heldAtOnce(long rows) {
        return (int) Math.max(1, (rows + rounds(rows) - 1) / rounds(rows));
    }

    private void hold(int[] bins, int[] cells, int from, int to) {
        int next = held;
        for (int row = from; row < to; row++) {
            if (isInside[bins[row]]) {
                heldBins[next] = bins[row];
                heldCells[next++] = cells[row];
            } else {
                outside[cells[row]]++;
            }
        }
        held = next;
    }

    private void sortHeld() {
        int[] starts = new int[isInside.length + 1];
        for (int row = 0; row < held; row++) {
            starts[heldBins[row] + 1]++;
        }
        for (int bin = 1; bin < starts.length; bin++) {
            starts[bin] += starts[bin - 1];
        }
        scatter(starts.clone());
        mergeRepeats(starts);
        held = 0;
    }

    private void scatter(int[] next) {
        for (int row = 0; row < held; row++) {
            sorted[next[heldBins[row]]++] = heldCells[row];
        }
    }

    private void mergeRepeats(int[] starts) {
        // The held rows are now in their sorted array, so the other two are free.
        int[] lone = heldBins;
        int[] repeated = heldCells;
        char[] weights = new char[held / 2];
        int[] loneStarts = new int[starts.length];
        int[] repeatedStarts = new int[starts.length];
        int[] tally = new int[outside.length];
        int lones = 0;
        int repeats = 0;
        for (int bin = 0; bin + 1 < starts.length; bin++) {
            int end = tallyDistinct(starts[bin], starts[bin + 1], tally);
            for (int at = starts[bin]; at < end; at++) {
                int cell = sorted[at];
                while (tally[cell] > 1) {
                    int weight = Math.min(tally[cell], Segment.MOST_WEIGHT);
                    repeated[repeats] = cell;
                    weights[repeats++] = (char) weight;
                    tally[cell] -= weight;
                }
                if (tally[cell] == 1) {
                    lone[lones++] = cell;
                    tally[cell] = 0;
                }
            }
            loneStarts[bin + 1] = lones;
            repeatedStarts[bin + 1] = repeats;
        }
        segments.add(new Segment(shape, loneStarts, lone, NO_WEIGHTS));
        segments.add(new Segment(shape, repeatedStarts, repeated, weights));
    }

    /** Counts a run of the sorted rows by cell, moves its distinct cells to its start, and returns where they end. */
    private int tallyDistinct(int from, int to, int[] tally) {
        int end = from;
        for (int row = from; row < to; row++) {
            int cell = sorted[row];
            sorted[end] = cell;
            // By the sign bit, since a branch would often be mispredicted.
            end += (tally[cell]++ - 1) >>> 31;
        }
        return end;
    }
}
