package smalti.engine.cube;

import java.util.List;

/**
 * Running totals along the brush's axes, so that any brush costs one subtraction per cell, or three with two axes.
 * Its size does not depend on the number of rows.
 */
final class RunningSums implements BrushCounts {
    private final int columns;
    private final int cells;

    /** For each bin, the cells of all bins that are in no later column and no later row. */
    private final int[][] sums;

    private final int[] zeros;
    private final int[] counts;

    private RunningSums(CubeShape shape, int[][] sums) {
        this.columns = shape.columns();
        this.cells = shape.cells();
        this.sums = sums;
        this.zeros = new int[cells];
        this.counts = new int[cells];
    }

    static long bytesFor(int bins, int cells) {
        int arrayOverhead = 24;
        return (bins + 2L) * (arrayOverhead + (long) cells * Integer.BYTES);
    }

    static BrushCounts.Builder builder(CubeShape shape) {
        int[][] sums = new int[shape.bins()][shape.cells()];
        return new BrushCounts.Builder() {
            @Override
            public void add(int[] bins, int[] cells, int length) {
                for (int row = 0; row < length; row++) {
                    sums[bins[row]][cells[row]]++;
                }
            }

            @Override
            public BrushCounts build() {
                int columns = shape.columns();
                for (int bin = 0; bin < sums.length; bin++) {
                    if (bin % columns > 0) {
                        addTo(sums[bin], sums[bin - 1]);
                    }
                }
                for (int bin = columns; bin < sums.length; bin++) {
                    addTo(sums[bin], sums[bin - columns]);
                }
                return new RunningSums(shape, sums);
            }
        };
    }

    @Override
    public int[] within(BinBox brush) {
        int[] all = before(brush.x1(), brush.y1());
        int[] left = before(brush.x0(), brush.y1());
        int[] below = before(brush.x1(), brush.y0());
        int[] leftAndBelow = before(brush.x0(), brush.y0());
        for (int cell = 0; cell < cells; cell++) {
            counts[cell] = all[cell] - left[cell] - below[cell] + leftAndBelow[cell];
        }
        return counts;
    }

    @Override
    public int[] withinAll(List<BinBox> boxes) {
        int[] total = new int[cells];
        boxes.forEach(box -> addTo(total, within(box)));
        return total;
    }

    @Override
    public long bytes() {
        return bytesFor(sums.length, cells);
    }

    private int[] before(int x, int y) {
        return x == 0 || y == 0 ? zeros : sums[(y - 1) * columns + x - 1];
    }

    private static void addTo(int[] total, int[] part) {
        for (int cell = 0; cell < total.length; cell++) {
            total[cell] += part[cell];
        }
    }
}
