package smalti.demos.data;

/** Where the probe's sites are and what they lie in. Heights are micrometres above the lowest site. */
final class Shank {
    static final int DEAD_CHANNEL = 113;
    static final int NOISY_CHANNEL = 236;

    static final int THALAMUS_TOP = 1050;
    static final int DENTATE_CELLS = 1330;
    static final int FISSURE = 1620;
    static final int PYRAMIDAL_CELLS = 2020;
    static final int CORTEX_BOTTOM = 2400;
    static final int SURFACE = 3500;

    private static final int ROW_PITCH = 20;
    private static final int[] COLUMNS = {27, 59, 11, 43};

    private Shank() {}

    static int height(int channel) {
        return channel / 2 * ROW_PITCH;
    }

    /** Micrometres from the shank's left edge: the sites are staggered like a chessboard's. */
    static int across(int channel) {
        return COLUMNS[channel % COLUMNS.length];
    }

    /** The first channel at or above a height, or the number of channels if there is none. */
    static int channelFrom(double height) {
        return Math.max(0, Math.min(NeuronProbe.CHANNELS, 2 * (int) Math.ceil(height / ROW_PITCH)));
    }

    /** 1 in tissue, falling to 0 in the saline above it. */
    static double inBrain(double height) {
        return Waves.ramp(height, SURFACE + 60, SURFACE - 100);
    }
}
