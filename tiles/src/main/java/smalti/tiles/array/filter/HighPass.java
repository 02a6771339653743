package smalti.tiles.array.filter;

import java.math.BigDecimal;
import java.math.MathContext;
import smalti.engine.error.SmaltiException;

/**
 * Subtracts from each sample a triangular mean of its neighbours: two box means of {@code width} samples in a row. It
 * has zero phase and the gain {@code 1 - (sin(pi f width / rate) / (width sin(pi f / rate)))^2}, which is -3 dB at the
 * cut-off, falls by 12 dB an octave below it, and stays within 5% of 1 from 1.5 times the cut-off up. Owned by one scan.
 */
public final class HighPass {
    /** Where {@code 1 - sinc^2} is -3 dB, in cycles per box. */
    private static final double CUT_OFF_CYCLES = 0.573;

    /** Three times so many doubles are held while a scan runs. */
    private static final int MOST_VALUES_PER_BOX = 1 << 23;

    private static final int WIDEST_BOX = 1 << 18;

    private final MovingSum first;
    private final MovingSum second;
    private final double[][] recent;

    HighPass(int width, int lanes) {
        first = new MovingSum(width, lanes);
        second = new MovingSum(width, lanes);
        recent = new double[width][lanes];
    }

    /** The box width for a cut-off, or an error that gives the cut-offs there can be. */
    public static int widthFor(double hertz, double rate, int lanes) {
        double lowest = CUT_OFF_CYCLES * rate / Math.min(WIDEST_BOX, MOST_VALUES_PER_BOX / lanes);
        if (hertz < lowest || hertz > rate / 4) {
            throw new SmaltiException("cannot high-pass at " + plain(hertz, 6) + " Hz: at " + plain(rate, 6)
                    + " samples a second the cut-off must be between " + plain(lowest * 1.05, 2) + " and "
                    + plain(rate / 4, 6) + " Hz");
        }
        return (int) Math.round(CUT_OFF_CYCLES * rate / hertz);
    }

    /**
     * Takes the next line and replaces it with the filtered line {@code width - 1} before it, which is valid once {@code
     * 2 width - 1} lines have come.
     */
    void advance(long line, double[] values) {
        int width = recent.length;
        System.arraycopy(values, 0, recent[Math.floorMod(line, width)], 0, values.length);
        first.advance(line, values);
        second.advance(line, values);
        double[] centre = recent[Math.floorMod(line + 1, width)];
        double weight = (double) width * width;
        for (int i = 0; i < values.length; i++) {
            values[i] = centre[i] - values[i] / weight;
        }
    }

    private static String plain(double value, int digits) {
        return new BigDecimal(value, new MathContext(digits))
                .stripTrailingZeros()
                .toPlainString();
    }
}
