package smalti.viewer.geo;

/** A place on the sphere, in degrees. */
public record LonLat(double lon, double lat) {
    public static final LonLat ORIGIN = new LonLat(0, 0);

    /** In the direction of any vector. */
    public static LonLat towards(double x, double y, double z) {
        return new LonLat(Math.toDegrees(Math.atan2(y, x)), Math.toDegrees(Math.atan2(z, Math.hypot(x, y))));
    }

    /** The same longitude, from -180 to 180. */
    public static double wrap(double lon) {
        return lon - 360 * Math.rint(lon / 360);
    }

    /** The same longitude, from 0 up to 360. */
    public static double positive(double lon) {
        return lon - 360 * Math.floor(lon / 360);
    }

    /** Of length 1. */
    public double[] vector() {
        double ring = Math.cos(Math.toRadians(lat));
        return new double[] {
            ring * Math.cos(Math.toRadians(lon)), ring * Math.sin(Math.toRadians(lon)), Math.sin(Math.toRadians(lat))
        };
    }
}
