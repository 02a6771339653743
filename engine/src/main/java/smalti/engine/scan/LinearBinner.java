package smalti.engine.scan;

import java.util.stream.IntStream;
import smalti.engine.scale.Bins;

/**
 * Finds the bins of a block of values on a linear axis, exactly. Used by one thread at a time.
 *
 * <p>For floats, a loop that the JIT vectorises first places each value roughly, in fixed point. That settles the bin unless the place
 * is within its own error of an edge, or off the axis. Only those few values are compared with the edges themselves.
 */
final class LinearBinner {
    /** Adding this rounds a float below 2^22 to a whole number, which can then be read from the sum's bits. */
    private static final float ROUNDER = 0x1.8p23f;

    /** Places stay below 2^21, where the four roundings on the way to one add up to a unit at most. */
    private static final int PLACE_BITS = 21;

    private static final int DOUBT = 2;
    private static final double LARGEST_FLOAT = 1e30;

    private final double[] edges;
    private final double perUnit;
    private final int fractionBits;
    private final double scale;
    private final double floatShift;

    /** The place of the axis's end, or zero where rough places could not be trusted. */
    private final int end;

    private final float[] places = new float[Codes.BLOCK];

    LinearBinner(Bins bins) {
        this.edges = IntStream.rangeClosed(0, bins.count())
                .mapToDouble(bins::threshold)
                .toArray();
        this.perUnit = 1 / bins.formula().width();
        this.fractionBits = PLACE_BITS - (Integer.SIZE - Integer.numberOfLeadingZeros(bins.count() + 1));
        this.scale = Math.scalb(perUnit, fractionBits);
        this.floatShift = ((float) edges[0] - edges[0]) * scale;
        double largest = Math.max(Math.abs(bins.formula().at(0)), Math.max(Math.abs(bins.lo()), Math.abs(bins.hi())));
        boolean areEdgesEven = 16 * Math.ulp(largest) * scale < 1;
        boolean fitsFloats = largest < LARGEST_FLOAT && scale < LARGEST_FLOAT;
        // Bins that are finer than the floats around them leave the nearest float far from their start.
        boolean startsNearby = Math.abs(floatShift) < 1 << fractionBits;
        this.end = areEdgesEven && fitsFloats && startsNearby ? bins.count() << fractionBits : 0;
    }

    void encode(float[] values, int length, int[] codes) {
        float lo = (float) edges[0];
        float factor = (float) scale;
        float shift = (float) floatShift;
        for (int row = 0; row < length; row++) {
            places[row] = (values[row] - lo) * factor + shift + ROUNDER;
        }

        for (int row = settle(0, length, codes); row < length; row = settle(row + 1, length, codes)) {
            codes[row] = exactly(values[row]);
        }
    }

    void encode(double[] values, int length, int[] codes) {
        for (int row = 0; row < length; row++) {
            codes[row] = exactly(values[row]);
        }
    }

    /** Codes rows by their rough places, and returns the first that is in doubt. */
    private int settle(int from, int length, int[] codes) {
        int fraction = (1 << fractionBits) - 1;
        for (int row = from; row < length; row++) {
            int place = Float.floatToRawIntBits(places[row]) - Float.floatToRawIntBits(ROUNDER);
            if (place < 0 || place >= end || ((place + DOUBT) & fraction) <= 2 * DOUBT) {
                return row;
            }
            codes[row] = place >> fractionBits;
        }
        return length;
    }

    private int exactly(double value) {
        int count = edges.length - 1;
        if (!(value >= edges[0] && value < edges[count])) {
            return count;
        }
        int nearest = (int) ((value - edges[0]) * perUnit + 0.5);
        // The sign bit, because a branch here would be mispredicted half the time. Adding 0 turns -0 into 0.
        return nearest - (int) (Double.doubleToRawLongBits(value - edges[nearest] + 0.0) >>> 63);
    }
}
