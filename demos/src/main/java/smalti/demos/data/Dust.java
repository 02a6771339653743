package smalti.demos.data;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Extinction in magnitudes of G: a thin, even layer made patchy by fractal noise, and the named clouds of gaia.txt in
 * front of it. The maps are interpolated, so they show no blocks at any zoom. Immutable.
 */
final class Dust {
    /** The clearest window holds this share of the even layer's dust. */
    static final double THINNEST = 0.5;

    private static final int ACROSS = 1_280;
    private static final int UP = 320;
    private static final int PATCHINESS = 0;
    private static final int CLOUD = 1;
    private static final int CLOUD_TIMES_DISTANCE = 2;
    private static final int MAPS = 3;

    /** By longitude: how far the layer reaches, its magnitudes per kiloparsec, and the sine of its middle's latitude. */
    private static final Curve DEPTH = Curve.through(
            "-180 2.6, -150 2.2, -120 2, -95 3.5, -72 3.6, -50 6.5, -20 9, 0 10, 30 10, 55 6, 80 5.5, 110 4, 140 4, 180 2.6");

    private static final Curve DENSITY =
            Curve.through("-180 0.72, -110 0.66, -60 0.7, -20 0.88, 10 0.92, 50 0.72, 110 0.72, 180 0.72");
    private static final Curve MIDDLE = new Curve(-180, 180, l -> 0.006 * (1 + StrictMath.sin(Math.toRadians(l))));

    /** An ellipse in degrees, whose long axis is turned from the plane towards the north. */
    private record Cloud(
            double longitude,
            double latitude,
            double length,
            double width,
            double cos,
            double sin,
            double extinction,
            double distance) {
        static Cloud of(Facts line) {
            double turn = Math.toRadians(line.number(4));
            return new Cloud(
                    line.number(0),
                    line.number(1),
                    line.number(2),
                    line.number(3),
                    StrictMath.cos(turn),
                    StrictMath.sin(turn),
                    line.number(5),
                    line.number(6));
        }

        double at(double pointLongitude, double pointLatitude) {
            double east = SkyMap.wrap(pointLongitude - longitude);
            double north = pointLatitude - latitude;
            double along = (east * cos + north * sin) / length;
            double across = (north * cos - east * sin) / width;
            double inside = 1 - (along * along + across * across) / 8;
            return inside > 0 ? extinction * inside * inside * inside * inside : 0;
        }
    }

    private final float[] maps = new float[(UP + 2) * (ACROSS + 2) * MAPS];

    Dust() {
        List<Cloud> clouds =
                Facts.read(Survey.RESOURCE, "cloud").stream().map(Cloud::of).toList();
        IntStream.rangeClosed(0, UP).parallel().forEach(line -> paint(line, clouds));
    }

    /** The extinction of the even layer, out to a distance in kiloparsecs. */
    static double haze(double longitude, double sinLatitude, double distance) {
        double climb = (sinLatitude - MIDDLE.at(longitude)) / 0.14;
        double depth = DEPTH.at(longitude);
        return DENSITY.at(longitude) / Math.sqrt(1 / (distance * distance) + climb * climb + 1 / (depth * depth));
    }

    /** At a point of the {@link SkyLattice}, given the {@link #haze} there. */
    double extinction(double across, double up, double distance, double haze) {
        double x = (across + 1) * (ACROSS / 2.0);
        double y = (up + 1) * (UP / 2.0);
        int column = (int) x;
        int line = (int) y;
        int corner = (line * (ACROSS + 2) + column) * MAPS;
        double east = x - column;
        double north = y - line;
        double layer = haze * read(corner + PATCHINESS, east, north);
        double cloud = read(corner + CLOUD, east, north);
        if (cloud == 0) {
            return layer;
        }
        double behind = 2.5 * (distance * cloud / read(corner + CLOUD_TIMES_DISTANCE, east, north) - 0.8);
        return layer + (behind > 1 ? cloud : behind > 0 ? cloud * behind : 0);
    }

    private double read(int at, double east, double north) {
        int above = at + (ACROSS + 2) * MAPS;
        double low = maps[at] + (maps[at + MAPS] - maps[at]) * east;
        double high = maps[above] + (maps[above + MAPS] - maps[above]) * east;
        return low + (high - low) * north;
    }

    private void paint(int line, List<Cloud> all) {
        double latitude = Math.toDegrees(StrictMath.asin(SkyLattice.sinLatitude(2.0 * line / UP - 1)));
        List<Cloud> clouds = all.stream()
                .filter(cloud -> Math.abs(cloud.latitude() - latitude)
                        < 6 + 3 * (cloud.width() + cloud.length() * Math.abs(cloud.sin())))
                .toList();
        for (int column = 0; column <= ACROSS; column++) {
            double longitude = SkyLattice.longitude(2.0 * column / ACROSS - 1);
            // Stirring the coordinates draws round patches out into wisps.
            double l = longitude + 1.1 * Noise.fractal(1, longitude, latitude, 30, 3, 0.5);
            double b = latitude + 0.6 * Noise.fractal(2, longitude, latitude, 36, 3, 0.5);
            double lumps = Noise.fractal(3, l, 1.5 * b, 32, 6, 0.85);
            double ridges = Noise.fractal(4, l, 1.3 * b, 28, 3, 0.45);
            // Filaments follow the lines where the ridges cross zero, and fade in and out with the lumps.
            double filaments = 1 / (1 + 14 * ridges * ridges);
            double texture = StrictMath.exp(0.52 * lumps + 1.15 * filaments - 0.3);
            int at = (line * (ACROSS + 2) + column) * MAPS;
            maps[at + PATCHINESS] = (float) (THINNEST + 0.42 * texture);
            for (Cloud cloud : clouds) {
                double extinction = cloud.at(l, b) * (0.1 + 0.65 * texture);
                maps[at + CLOUD] += (float) extinction;
                maps[at + CLOUD_TIMES_DISTANCE] += (float) (extinction * cloud.distance());
            }
        }
    }
}
