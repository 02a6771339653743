package smalti.tiles.grid;

import java.nio.DoubleBuffer;
import java.util.Objects;

/**
 * A rectangle of numbers in row-major order. NaN means "no data", which is not zero. Immutable, and compared by
 * identity, so a renderer can key a texture on it.
 */
public final class Grid {
    private final int columns;
    private final int rows;
    private final double[] values;
    private final double min;
    private final double max;

    /** Takes over {@code values} without a copy: the caller must not write to it afterwards. */
    public Grid(int columns, int rows, double[] values) {
        if (columns < 1 || rows < 1 || values.length != (long) columns * rows) {
            throw new IllegalArgumentException(values.length + " values do not fill " + columns + " x " + rows);
        }
        this.columns = columns;
        this.rows = rows;
        this.values = values;
        double least = Double.POSITIVE_INFINITY;
        double greatest = Double.NEGATIVE_INFINITY;
        for (double value : values) {
            if (value < least && value > Double.NEGATIVE_INFINITY) {
                least = value;
            }
            if (value > greatest && value < Double.POSITIVE_INFINITY) {
                greatest = value;
            }
        }
        this.min = least <= greatest ? least : Double.NaN;
        this.max = least <= greatest ? greatest : Double.NaN;
    }

    /** Copies counts of rows, of which zero means "no data". */
    public static Grid ofCounts(int columns, int rows, int[] counts) {
        double[] values = new double[counts.length];
        for (int cell = 0; cell < counts.length; cell++) {
            values[cell] = counts[cell] == 0 ? Double.NaN : counts[cell];
        }
        return new Grid(columns, rows, values);
    }

    public int columns() {
        return columns;
    }

    public int rows() {
        return rows;
    }

    public double at(int column, int row) {
        return values[Objects.checkIndex(row, rows) * columns + Objects.checkIndex(column, columns)];
    }

    /** All values, row 0 first, as a read-only view. */
    public DoubleBuffer values() {
        return DoubleBuffer.wrap(values).asReadOnlyBuffer();
    }

    /** The least finite value, or NaN where there is none. */
    public double min() {
        return min;
    }

    /** The greatest finite value, or NaN where there is none. */
    public double max() {
        return max;
    }
}
