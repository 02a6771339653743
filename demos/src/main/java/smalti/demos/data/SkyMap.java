package smalti.demos.data;

/**
 * The Equal Earth projection of galactic coordinates as the Gaia dashboard has it: the galactic centre in the middle,
 * longitude growing to the left, and u stretched by the polynomial's first coefficient.
 */
final class SkyMap {
    private static final double A1 = 1.340264;
    private static final double A2 = -0.081106;
    private static final double A3 = 0.000893;
    private static final double A4 = 0.003796;
    private static final double M = Math.sqrt(3) / 2;

    private static final double POLE = height(Math.PI / 3);
    /** Keeps a point inside after it is rounded to a FLOAT. */
    private static final double INSIDE = 1 - 1e-5;

    private static final Curve V = new Curve(-1, 1, sine -> INSIDE * height(StrictMath.asin(M * sine)));
    private static final Curve RIM = new Curve(-1, 1, sine -> INSIDE * halfWidth(StrictMath.asin(M * sine)));
    private static final Curve RIM_AT_V = new Curve(0, POLE, v -> INSIDE * halfWidth(angleAt(v)));

    private SkyMap() {}

    /** Sets u and v from a longitude of -180 to 180 degrees and the sine of the latitude. */
    static void place(double longitude, double sinLatitude, double[] row) {
        row[Gaia.U] = -longitude / 180 * RIM.at(sinLatitude);
        row[Gaia.V] = V.at(sinLatitude);
    }

    /** Missing coordinates are not outside. */
    static boolean isOutside(double u, double v) {
        return Math.abs(v) > INSIDE * POLE || Math.abs(u) > RIM_AT_V.at(Math.abs(v));
    }

    /** The same longitude, from -180 to 180 degrees. */
    static double wrap(double longitude) {
        return longitude - 360 * Math.rint(longitude / 360);
    }

    private static double height(double angle) {
        double square = angle * angle;
        return angle * (A1 + square * (A2 + square * square * (A3 + A4 * square)));
    }

    private static double slope(double angle) {
        double square = angle * angle;
        return A1 + square * (3 * A2 + square * square * (7 * A3 + 9 * A4 * square));
    }

    private static double halfWidth(double angle) {
        return A1 * Math.PI * StrictMath.cos(angle) / (M * slope(angle));
    }

    private static double angleAt(double v) {
        double angle = v / A1;
        for (int step = 0; step < 8; step++) {
            angle -= (height(angle) - v) / slope(angle);
        }
        return angle;
    }
}
