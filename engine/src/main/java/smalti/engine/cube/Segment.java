package smalti.engine.cube;

import java.util.Arrays;

/**
 * Entries sorted by brush bin, with an index of where each bin starts. An entry is a cell, and perhaps a weight: the number
 * of rows that it stands for. A cell takes two bytes, and a third only where there are more than 65,536. Immutable.
 */
final class Segment {
    static final int MOST_CELLS = 1 << 24;
    static final int MOST_WEIGHT = Character.MAX_VALUE;

    private static final int MOST_LOW_CELLS = 1 << 16;

    private final int width;
    private final int[] starts;
    private final char[] low;
    private final byte[] high;
    private final char[] weights;

    /** Takes over the index, and copies the entries. With no {@code weights}, each is one row. */
    Segment(CubeShape shape, int[] starts, int[] cells, char[] weights) {
        int entries = starts[starts.length - 1];
        this.width = shape.width();
        this.starts = starts;
        this.low = new char[entries];
        this.high = new byte[shape.cells().places() > MOST_LOW_CELLS ? entries : 0];
        this.weights = Arrays.copyOf(weights, Math.min(entries, weights.length));
        for (int entry = 0; entry < low.length; entry++) {
            low[entry] = (char) cells[entry];
        }
        for (int entry = 0; entry < high.length; entry++) {
            high[entry] = (byte) (cells[entry] >> Character.SIZE);
        }
    }

    static long indexBytes(CubeShape shape) {
        return (shape.bins().places() + 1L) * Integer.BYTES;
    }

    /** At most, since an entry with a weight stands for two rows or more. */
    static int bytesPerRow(CubeShape shape) {
        return shape.cells().places() > MOST_LOW_CELLS ? 3 : 2;
    }

    long bytes() {
        return (long) starts.length * Integer.BYTES + 2L * low.length + high.length + 2L * weights.length;
    }

    int entries() {
        return low.length;
    }

    int entriesIn(int bin) {
        return starts[bin + 1] - starts[bin];
    }

    /** Turns the counts within one box into those within another. */
    void move(BinBox before, BinBox after, int[] counts) {
        addOutside(after, before, 1, counts);
        addOutside(before, after, -1, counts);
    }

    /** Adds the part of {@code box} that {@code other} does not cover. A run of bins in one row is contiguous. */
    private void addOutside(BinBox box, BinBox other, int sign, int[] counts) {
        int coveredFrom = Math.min(box.x1(), Math.max(box.x0(), other.x0()));
        int coveredTo = Math.min(box.x1(), Math.max(box.x0(), other.x1()));
        for (int y = box.y0(); y < box.y1(); y++) {
            int row = y * width;
            if (other.hasRow(y)) {
                add(starts[row + box.x0()], starts[row + coveredFrom], sign, counts);
                add(starts[row + coveredTo], starts[row + box.x1()], sign, counts);
            } else {
                add(starts[row + box.x0()], starts[row + box.x1()], sign, counts);
            }
        }
    }

    /** The JIT lifts both conditions out of the loop. */
    private void add(int from, int to, int sign, int[] counts) {
        boolean isWide = high.length > 0;
        boolean isWeighted = weights.length > 0;
        for (int entry = from; entry < to; entry++) {
            int cell = isWide ? (high[entry] & 0xff) << Character.SIZE | low[entry] : low[entry];
            counts[cell] += isWeighted ? sign * weights[entry] : sign;
        }
    }
}
