package smalti.glrender.sampling;

import java.nio.DoubleBuffer;
import smalti.tiles.grid.Grid;

/** Reduces a grid to the value of greatest magnitude in each window. */
record Peaks(Grid source, Windows across, Windows down) {
    /** Counts the source too, since a cache of peaks keeps it alive. */
    long bytes() {
        return Double.BYTES * ((long) across.count() * down.count() + (long) source.columns() * source.rows());
    }

    Grid compute() {
        Grid blocks = across.block() == 1 && down.block() == 1
                ? source
                : reduce(source, across.cellsOfBlocks(), down.cellsOfBlocks());
        return reduce(blocks, across.blocksOfWindows(), down.blocksOfWindows());
    }

    private static Grid reduce(Grid grid, Spans columns, Spans rows) {
        double[] peaks = new double[Math.multiplyExact(columns.count(), rows.count())];
        DoubleBuffer values = grid.values();
        double[] line = new double[grid.columns()];
        double[] merged = new double[grid.columns()];
        for (int y = 0; y < rows.count(); y++) {
            values.get(rows.first(y) * line.length, merged);
            for (int row = rows.first(y) + 1; row < rows.end(y); row++) {
                values.get(row * line.length, line);
                for (int i = 0; i < line.length; i++) {
                    merged[i] = stronger(merged[i], line[i]);
                }
            }
            for (int x = 0; x < columns.count(); x++) {
                double peak = merged[columns.first(x)];
                for (int i = columns.first(x) + 1; i < columns.end(x); i++) {
                    peak = stronger(peak, merged[i]);
                }
                peaks[y * columns.count() + x] = peak;
            }
        }
        return new Grid(columns.count(), rows.count(), peaks);
    }

    /** Any value beats no data, and of two opposites the positive one wins. */
    private static double stronger(double a, double b) {
        return Double.isNaN(a) || Math.abs(b) > Math.abs(a) || (b == -a && b > a) ? b : a;
    }
}
