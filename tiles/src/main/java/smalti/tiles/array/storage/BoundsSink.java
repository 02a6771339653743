package smalti.tiles.array.storage;

/** Takes the least and greatest values along a line. Lines come in order, and a long one in several pieces. */
public interface BoundsSink {
    /**
     * Index 0 of both arrays is {@code lane}. Where there is no data, the least is above the greatest. The arrays may be
     * one and the same, must not be written to, and are reused after the call.
     */
    void accept(long line, int lane, int count, double[] least, double[] greatest);
}
