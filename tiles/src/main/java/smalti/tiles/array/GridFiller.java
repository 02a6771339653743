package smalti.tiles.array;

import smalti.tiles.array.storage.BoundsSink;
import smalti.tiles.array.storage.Calibration;
import smalti.tiles.array.storage.Window;
import smalti.tiles.grid.CellBox;
import smalti.tiles.grid.Grid;

/** Fills a box's grid with the value of greatest magnitude in each cell. Takes whole lines in order. Owned by one read. */
final class GridFiller implements BoundsSink {
    /** Columns are written so many at a time, because one alone would touch a cache line for every value. */
    private static final int STRIP = 16;

    private final CellBox box;
    private final Window cells;
    private final Calibration calibration;
    private final boolean linesAreColumns;
    private final int[] placesOfRows;
    private final double[][] strip;
    private final double[] other;
    private final double[] values;

    GridFiller(Arrangement arrangement, CellBox box, Window cells, Calibration calibration) {
        this.box = box;
        this.cells = cells;
        this.calibration = calibration;
        this.linesAreColumns = arrangement.linesAreColumns();
        this.placesOfRows = arrangement.placesOfRows(box);
        this.strip = new double[linesAreColumns ? Math.min(STRIP, box.columns()) : 1][cells.lanes()];
        this.other = new double[cells.lanes()];
        this.values = new double[Math.toIntExact(box.cells())];
    }

    @Override
    public void accept(long line, int lane, int count, double[] least, double[] greatest) {
        int index = (int) (line - cells.line());
        int inStrip = index % strip.length;
        double[] peaks = strip[inStrip];
        calibration.apply(lane, count, least, peaks);
        if (least != greatest) {
            calibration.apply(lane, count, greatest, other);
            keepPeaks(peaks, least, greatest);
        }
        if (!linesAreColumns) {
            System.arraycopy(peaks, 0, values, index * box.columns(), count);
        } else if (inStrip == strip.length - 1 || index == box.columns() - 1) {
            writeColumns(index - inStrip, inStrip + 1);
        }
    }

    Grid grid() {
        return new Grid(box.columns(), box.rows(), values);
    }

    private void keepPeaks(double[] peaks, double[] least, double[] greatest) {
        for (int i = 0; i < peaks.length; i++) {
            double low = Math.min(peaks[i], other[i]);
            double high = Math.max(peaks[i], other[i]);
            peaks[i] = least[i] > greatest[i] ? Double.NaN : high >= -low ? high : low;
        }
    }

    private void writeColumns(int first, int count) {
        for (int row = 0; row < placesOfRows.length; row++) {
            int place = placesOfRows[row];
            int start = row * box.columns() + first;
            for (int i = 0; i < count; i++) {
                values[start + i] = strip[i][place];
            }
        }
    }
}
