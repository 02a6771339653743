package smalti.glrender.gl;

import java.util.ArrayList;
import java.util.List;
import smalti.glrender.sampling.AxisSamples;

/**
 * A stretch of pixels along one axis, within one piece of a grid, over which one interpolated coordinate gives exactly
 * the cells that were chosen in doubles. The line is shifted until every pixel centre is clear of the cell edges by
 * more than floats can err; where no shift does that, another run starts. Most rasters need one to three per axis.
 *
 * @param start the first pixel, counted from the view's edge
 * @param piece which piece of the grid along this axis
 * @param fromCell the coordinate, in cells of that piece, at the near edge of the first pixel
 * @param toCell the coordinate at the far edge of the last pixel
 */
record Run(int start, int length, int piece, float fromCell, float toCell) {
    /** Eight roundings of a float, as a share of the largest number that the interpolation meets. */
    private static final double CLEARANCE = 0x1p-21;

    static List<Run> covering(AxisSamples samples, int viewStart, int viewLength) {
        List<Run> runs = new ArrayList<>();
        for (int offset = 0; offset < samples.length(); ) {
            Run run = longest(samples, offset, samples.firstPixel() - viewStart + offset, viewLength);
            runs.add(run);
            offset += run.length;
        }
        return runs;
    }

    /** Each pixel narrows the range of starting coordinates that would serve. The run ends before none is left. */
    private static Run longest(AxisSamples samples, int offset, int start, int viewLength) {
        double step = samples.step();
        int piece = samples.index(offset) / GridPiece.SIZE;
        int firstCell = piece * GridPiece.SIZE;
        double margin = (Math.abs(step) * viewLength + (samples.index(offset) - firstCell) + 1) * CLEARANCE;
        double lowest = Double.NEGATIVE_INFINITY;
        double highest = Double.POSITIVE_INFINITY;
        int length = 0;
        for (; offset + length < samples.length(); length++) {
            int cell = samples.index(offset + length) - firstCell;
            double edge = cell - step * (length + 0.5);
            double low = edge + margin > lowest ? edge + margin : lowest;
            double high = edge + 1 - margin < highest ? edge + 1 - margin : highest;
            if (length > 0 && (low > high || cell < 0 || cell >= GridPiece.SIZE)) {
                break;
            }
            lowest = low;
            highest = high;
        }
        double from = (lowest + highest) / 2;
        return new Run(start, length, piece, (float) from, (float) (from + step * length));
    }
}
