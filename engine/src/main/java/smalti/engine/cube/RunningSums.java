package smalti.engine.cube;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Running totals along the brush's axes, so that any brush costs one subtraction per cell, or three with two axes.
 * Its size does not depend on the number of rows.
 */
final class RunningSums implements BrushCounts {
    private static final int ARRAY_OVERHEAD = 24;

    private final int width;

    /** For each bin, the cells of all bins that are in no later column and no later row. */
    private final int[][] sums;

    private final int[] zeros;
    private final int[] counts;

    /** Takes over the cells of each bin, which are numbered in rows of {@code width}, and sums them in place. */
    RunningSums(int[][] perBin, int width) {
        this.width = width;
        this.sums = perBin;
        this.zeros = new int[perBin[0].length];
        this.counts = new int[zeros.length];
        for (int bin = 0; bin < sums.length; bin++) {
            if (bin % width > 0) {
                addTo(sums[bin], sums[bin - 1]);
            }
        }
        for (int bin = width; bin < sums.length; bin++) {
            addTo(sums[bin], sums[bin - width]);
        }
    }

    static long bytesFor(int bins, int cells) {
        return (bins + 2L) * (ARRAY_OVERHEAD + (long) cells * Integer.BYTES);
    }

    static BrushCounts.Builder builder(CubeShape shape) {
        int[][] perBin = new int[shape.bins().places()][shape.cells().places()];
        return new BrushCounts.Builder() {
            private @Nullable RunningSums built;

            @Override
            public void add(int[] bins, int[] cells, int length) {
                for (int row = 0; row < length; row++) {
                    perBin[bins[row]][cells[row]]++;
                }
            }

            @Override
            public void addMany(int bin, int cell, int count) {
                perBin[bin][cell] += count;
            }

            @Override
            public void finish() {
                built = new RunningSums(perBin, shape.width());
            }

            @Override
            public BrushCounts counts() {
                return Objects.requireNonNull(built);
            }
        };
    }

    static void addTo(int[] total, int[] part) {
        for (int cell = 0; cell < total.length; cell++) {
            total[cell] += part[cell];
        }
    }

    @Override
    public int[] within(BinBox brush) {
        write(brush, counts);
        return counts;
    }

    /** Like {@link #within}, but into the caller's array. */
    void write(BinBox brush, int[] into) {
        int[] all = before(brush.x1(), brush.y1());
        int[] left = before(brush.x0(), brush.y1());
        if (brush.y0() == 0) {
            for (int cell = 0; cell < into.length; cell++) {
                into[cell] = all[cell] - left[cell];
            }
            return;
        }
        int[] below = before(brush.x1(), brush.y0());
        int[] leftAndBelow = before(brush.x0(), brush.y0());
        for (int cell = 0; cell < into.length; cell++) {
            into[cell] = all[cell] - left[cell] - below[cell] + leftAndBelow[cell];
        }
    }

    @Override
    public int[] withinAll(List<BinBox> boxes) {
        int[] total = new int[counts.length];
        boxes.forEach(box -> addTo(total, within(box)));
        return total;
    }

    @Override
    public int[] totals() {
        return sums[sums.length - 1];
    }

    @Override
    public long bytes() {
        return bytesFor(sums.length, counts.length);
    }

    private int[] before(int x, int y) {
        return x == 0 || y == 0 ? zeros : sums[(y - 1) * width + x - 1];
    }
}
