package smalti.glrender.sampling;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import smalti.tiles.grid.Grid;

/** Reduces a grid to the value of greatest magnitude in each window. */
record Peaks(Grid source, Windows across, Windows down) {
    /** Counts the source too, since a cache of peaks keeps it alive. */
    long bytes() {
        return Double.BYTES * ((long) across.count() * down.count() + (long) source.columns() * source.rows());
    }

    Grid compute() {
        int columns = across.count();
        double[] peaks = new double[columns * down.count()];
        Arrays.fill(peaks, Double.NaN);
        DoubleBuffer values = source.values();
        double[] line = new double[source.columns()];
        double[] linePeaks = new double[columns];
        int firstWindow = 0;
        for (int row = 0; row < source.rows(); row++) {
            values.get(line);
            reduce(line, linePeaks);
            while (down.endCell(firstWindow) <= row) {
                firstWindow++;
            }
            for (int window = firstWindow; window < down.count() && down.firstCell(window) <= row; window++) {
                int offset = window * columns;
                for (int column = 0; column < columns; column++) {
                    peaks[offset + column] = stronger(peaks[offset + column], linePeaks[column]);
                }
            }
        }
        return new Grid(columns, down.count(), peaks);
    }

    private void reduce(double[] line, double[] linePeaks) {
        if (across.areSingleCells()) {
            System.arraycopy(line, 0, linePeaks, 0, line.length);
            return;
        }
        for (int window = 0; window < linePeaks.length; window++) {
            double peak = Double.NaN;
            int end = across.endCell(window);
            for (int cell = across.firstCell(window); cell < end; cell++) {
                peak = stronger(peak, line[cell]);
            }
            linePeaks[window] = peak;
        }
    }

    /** Any value beats no data, and of two opposites the positive one wins. */
    private static double stronger(double a, double b) {
        return Double.isNaN(a) || Math.abs(b) > Math.abs(a) || (b == -a && b > a) ? b : a;
    }
}
