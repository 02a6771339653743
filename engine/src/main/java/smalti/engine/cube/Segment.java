package smalti.engine.cube;

/**
 * The cells of some rows, sorted by brush bin, with an index of where each bin starts. A cell takes two bytes, and a third
 * only where there are more than 65,536. Immutable.
 */
final class Segment {
    static final int MOST_CELLS = 1 << 24;

    private static final int MOST_LOW_CELLS = 1 << 16;

    private final int width;
    private final int[] starts;
    private final char[] low;
    private final byte[] high;

    /** Sorts the first {@code rows} of the two arrays, by counting. */
    Segment(CubeShape shape, int[] bins, int[] cells, int rows) {
        this.width = shape.width();
        this.starts = new int[shape.bins().places() + 1];
        this.low = new char[rows];
        this.high = new byte[shape.cells().places() > MOST_LOW_CELLS ? rows : 0];
        for (int row = 0; row < rows; row++) {
            starts[bins[row] + 1]++;
        }
        for (int bin = 1; bin < starts.length; bin++) {
            starts[bin] += starts[bin - 1];
        }
        int[] next = starts.clone();
        for (int row = 0; row < rows; row++) {
            int at = next[bins[row]]++;
            low[at] = (char) cells[row];
            if (high.length > 0) {
                high[at] = (byte) (cells[row] >> Character.SIZE);
            }
        }
    }

    static long bytesFor(CubeShape shape, long rows) {
        return (shape.bins().places() + 1L) * Integer.BYTES
                + rows * (shape.cells().places() > MOST_LOW_CELLS ? 3 : 2);
    }

    long bytes() {
        return (long) starts.length * Integer.BYTES + 2L * low.length + high.length;
    }

    int rowsIn(int bin) {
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

    private void add(int from, int to, int sign, int[] counts) {
        if (high.length == 0) {
            for (int row = from; row < to; row++) {
                counts[low[row]] += sign;
            }
        } else {
            for (int row = from; row < to; row++) {
                counts[(high[row] & 0xff) << Character.SIZE | low[row]] += sign;
            }
        }
    }
}
