package smalti.tiles.grid;

import java.nio.DoubleBuffer;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A rectangle of numbers in row-major order. NaN means "no data", which is not zero. Immutable, and compared by
 * identity, so a renderer can key a texture on it.
 */
public final class Grid {
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Cells(double[] values, double min, double max) {
        static Cells of(double[] values) {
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
            return least <= greatest ? new Cells(values, least, greatest) : new Cells(values, Double.NaN, Double.NaN);
        }
    }

    private final int columns;
    private final int rows;
    private final Supplier<Cells> maker;
    private volatile @Nullable Cells cells;

    /** Takes over {@code values} without a copy: the caller must not write to it afterwards. */
    public Grid(int columns, int rows, double[] values) {
        this(columns, rows, values.length, () -> Cells.of(values));
        this.cells = maker.get();
    }

    private Grid(int columns, int rows, int length, Supplier<Cells> maker) {
        if (columns < 1 || rows < 1 || length != (long) columns * rows) {
            throw new IllegalArgumentException(length + " values do not fill " + columns + " x " + rows);
        }
        this.columns = columns;
        this.rows = rows;
        this.maker = maker;
    }

    /**
     * Takes over counts of rows, of which zero means "no data". They are widened when they are first read, since a fast
     * brush replaces most grids before they are drawn.
     */
    public static Grid ofCounts(int columns, int rows, int[] counts) {
        return new Grid(columns, rows, counts.length, () -> {
            double[] values = new double[counts.length];
            for (int cell = 0; cell < counts.length; cell++) {
                values[cell] = counts[cell] == 0 ? Double.NaN : counts[cell];
            }
            return Cells.of(values);
        });
    }

    public int columns() {
        return columns;
    }

    public int rows() {
        return rows;
    }

    public double at(int column, int row) {
        return cells().values()[Objects.checkIndex(row, rows) * columns + Objects.checkIndex(column, columns)];
    }

    /** All values, row 0 first, as a read-only view. */
    public DoubleBuffer values() {
        return DoubleBuffer.wrap(cells().values()).asReadOnlyBuffer();
    }

    /** The least finite value, or NaN where there is none. */
    public double min() {
        return cells().min();
    }

    /** The greatest finite value, or NaN where there is none. */
    public double max() {
        return cells().max();
    }

    /** Two threads may both make them, and then make the same. */
    private Cells cells() {
        Cells known = cells;
        if (known == null) {
            known = maker.get();
            cells = known;
        }
        return known;
    }
}
