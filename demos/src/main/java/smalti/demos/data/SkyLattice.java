package smalti.demos.data;

/**
 * Coordinates from -1 to 1 whose even steps are finest at the galactic centre and in the plane, where the stars and the
 * detail are. "Across" stands for longitude and "up" for the sine of latitude.
 */
final class SkyLattice {
    private static final double ACROSS_AT_CENTRE = 0.45;
    private static final double UP_AT_PLANE = 0.2;

    private SkyLattice() {}

    static double longitude(double across) {
        return 180 * stretch(across, ACROSS_AT_CENTRE);
    }

    static double sinLatitude(double up) {
        return stretch(up, UP_AT_PLANE);
    }

    /** The relative area of sky that a small step covers. */
    static double area(double across, double up) {
        return slope(across, ACROSS_AT_CENTRE) * slope(up, UP_AT_PLANE);
    }

    private static double stretch(double at, double slopeAtZero) {
        return at * (slopeAtZero + (1 - slopeAtZero) * at * at);
    }

    private static double slope(double at, double slopeAtZero) {
        return slopeAtZero + 3 * (1 - slopeAtZero) * at * at;
    }
}
