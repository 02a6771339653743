package smalti.tiles.array;

import smalti.engine.error.SmaltiException;

/**
 * How a recording is shown. The steps apply in this order.
 *
 * @param byDepth orders rows by shank, distance from the tip and x, where the file gives them
 * @param removesOffset subtracts each channel's resting level
 * @param subtractsMedian subtracts at each time point the median of all channels
 * @param highPassHz the cut-off, or 0 for no filter
 */
public record Conditioning(boolean byDepth, boolean removesOffset, boolean subtractsMedian, double highPassHz) {
    public static final Conditioning NONE = new Conditioning(false, false, false, 0);

    public Conditioning {
        if (highPassHz < 0 || !Double.isFinite(highPassHz)) {
            throw new SmaltiException(
                    "a high-pass cut-off must be a positive number of hertz, or 0 for none, not " + highPassHz);
        }
    }
}
