package smalti.tiles.array;

/**
 * How many bytes of samples are worth a wait.
 *
 * @param quickBytes the most that a tile reads from the file where a pyramid could serve it
 * @param scanBytes the most that is scanned just to find the range
 */
record Limits(long quickBytes, long scanBytes) {
    static final Limits USUAL = new Limits(32L << 20, 1L << 30);

    boolean isSlow(long bytes) {
        return bytes > quickBytes;
    }
}
