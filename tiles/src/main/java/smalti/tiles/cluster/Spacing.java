package smalti.tiles.cluster;

import java.util.stream.IntStream;

/** How far apart objects must be, in pixels: along x or along y, two are never nearer than this. */
public record Spacing(double width, double height) {
    /** The side of the square that the density limit is about. */
    private static final double WINDOW = 1000;

    /** The least multiple of a bounding box that lets no more than {@code limit} objects into any window. */
    public static Spacing of(double width, double height, boolean mayOverlap, int limit) {
        // A window holds at most as many objects as whole or partial spacings fit across it, times those that fit down
        // it.
        double theta = IntStream.rangeClosed(1, limit)
                .mapToDouble(
                        across -> Math.max(WINDOW / (width * across), WINDOW / (height * Math.floorDiv(limit, across))))
                .min()
                .orElseThrow();
        return new Spacing(width * Math.max(theta, mayOverlap ? 0 : 1), height * Math.max(theta, mayOverlap ? 0 : 1));
    }
}
