package smalti.viewer.surface;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Gaussian smoothing. Widths are standard deviations, in cells. */
public final class Blur {
    /** The kernel ends where less than a millionth of it is left. */
    private static final double REACH = 5;

    private Blur() {}

    /** Spreads amounts such as counts, for which no data is zero. What spreads over the edge is lost. */
    public static double[] spread(double[] cells, int columns, double across, double down) {
        int rows = cells.length / columns;
        return transposed(transposed(cells, rows, columns, kernel(across, columns)), columns, rows, kernel(down, rows));
    }

    /** Takes the weighted mean of the cells around that have data. A cell that is far from any has none. */
    public static double[] smooth(double[] cells, int columns, double across, double down) {
        double[] sums = spread(cells, columns, across, down);
        double[] weights = spread(
                DoubleStream.of(cells).map(value -> Double.isNaN(value) ? 0 : 1).toArray(), columns, across, down);
        // What a lone cell gives one that is three deviations away.
        double least = kernel(across, 1)[0] * kernel(down, 1)[0] * Math.exp(-4.5);
        Arrays.setAll(sums, cell -> weights[cell] >= least ? sums[cell] / weights[cell] : Double.NaN);
        return sums;
    }

    /** The middle weight and those to one side, as far as they can matter on so many cells. */
    private static double[] kernel(double deviation, int cells) {
        if (!(deviation > 0)) {
            return new double[] {1};
        }
        IntToDoubleFunction bell = offset -> Math.exp(-0.5 * (offset / deviation) * (offset / deviation));
        // From two cells on, the sum of the samples is the integral to within rounding.
        double total = deviation >= 2
                ? deviation * Math.sqrt(2 * Math.PI)
                : IntStream.rangeClosed(-20, 20).mapToDouble(bell).sum();
        return IntStream.rangeClosed(0, (int) Math.min(cells - 1, Math.ceil(REACH * deviation)))
                .mapToDouble(offset -> bell.applyAsDouble(offset) / total)
                .toArray();
    }

    /** Smooths each line, and writes it as a column. */
    private static double[] transposed(double[] cells, int lines, int length, double[] half) {
        int reach = half.length - 1;
        double[] weights = IntStream.rangeClosed(-reach, reach)
                .mapToDouble(offset -> half[Math.abs(offset)])
                .toArray();
        double[] result = new double[cells.length];
        double[] sums = new double[length + 2 * reach];
        for (int line = 0; line < lines; line++) {
            Arrays.fill(sums, 0);
            for (int at = 0; at < length; at++) {
                double value = cells[line * length + at];
                if (Math.abs(value) > 0) {
                    for (int offset = 0; offset < weights.length; offset++) {
                        sums[at + offset] += value * weights[offset];
                    }
                }
            }
            for (int at = 0; at < length; at++) {
                result[at * lines + line] = sums[at + reach];
            }
        }
        return result;
    }
}
