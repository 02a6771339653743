package smalti.demos.data;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Lays out the streets of one part of the city as kerbs, and shares passengers out among them. Positions are in
 * thousands of feet, along the borough's own axes. Owned by one thread.
 */
final class Borough {
    private static final double FEET = 1_000;
    private static final double OPEN_SKY_SCATTER = 17;
    private static final double MANHATTAN_BLOCK = 0.263;

    /** A soft ellipse, 1 at its centre and about 0.6 at its radii. */
    record Blob(double x, double y, double radiusX, double radiusY) {
        double at(double pointX, double pointY) {
            double across = (pointX - x) / radiusX;
            double along = (pointY - y) / radiusY;
            double root = 1 / (1 + (across * across + along * along) / 8);
            return root * root * root * root;
        }
    }

    private final double originX;
    private final double originY;
    private final double cos;
    private final double sin;
    private final double kerbLength;
    private final Dice dice;
    private final List<Outline> parks = new ArrayList<>();
    private final List<Kerb> streets = new ArrayList<>();
    private final List<Kerb> sites = new ArrayList<>();
    private Outline area = new Outline(new double[0]);

    /** The y axis points {@code tilt} degrees east of north. */
    Borough(double originX, double originY, double tilt, double kerbLength, Dice dice) {
        this.originX = originX;
        this.originY = originY;
        cos = StrictMath.cos(Math.toRadians(tilt));
        sin = StrictMath.sin(Math.toRadians(tilt));
        this.kerbLength = kerbLength;
        this.dice = dice;
    }

    Stream<Kerb> kerbs() {
        return Stream.concat(streets.stream(), sites.stream());
    }

    void park(Outline outline) {
        parks.add(outline);
    }

    void area(Outline outline) {
        area = outline;
    }

    void street(double traffic, double[] path) {
        lay(streets, traffic, OPEN_SKY_SCATTER, false, path);
    }

    void avenue(double traffic, double x, double fromY, double toY) {
        lay(streets, traffic, OPEN_SKY_SCATTER + 3, true, x, fromY, x, toY);
    }

    /** The numbered streets after {@code fromY}, ending with a wide one at {@code toY}. */
    void blocks(double traffic, double wideTraffic, double fromY, double toY) {
        long count = Math.round((toY - fromY) / MANHATTAN_BLOCK);
        for (int block = 1; block <= count; block++) {
            double y = fromY + (toY - fromY) * block / (double) count;
            double busy = block == count ? wideTraffic : traffic * uneven();
            lay(streets, busy, OPEN_SKY_SCATTER, true, area.least(1, 0), y, area.most(1, 0), y);
        }
    }

    /** Fills the area with parallel streets that run {@code bearing} degrees clockwise from the y axis. */
    void grid(double traffic, double bearing, double spacing) {
        double alongX = StrictMath.sin(Math.toRadians(bearing));
        double alongY = StrictMath.cos(Math.toRadians(bearing));
        double start = area.least(alongX, alongY);
        double end = area.most(alongX, alongY);
        for (double side = area.least(alongY, -alongX) + spacing / 2;
                side < area.most(alongY, -alongX);
                side += spacing) {
            double x = side * alongY;
            double y = -side * alongX;
            double[] path = {x + start * alongX, y + start * alongY, x + end * alongX, y + end * alongY};
            lay(streets, traffic * uneven() * uneven(), OPEN_SKY_SCATTER, true, path);
        }
    }

    void district(Kerb.Use use, double share, Blob blob) {
        shareOut(streets, use, share, kerb -> kerb.traffic() * at(blob, kerb));
    }

    void towers(double scatter, Blob blob) {
        streets.forEach(kerb -> kerb.addScatter(scatter * at(blob, kerb)));
    }

    void site(Kerb.Use use, double share, double scatter, double[] path) {
        List<Kerb> kerbs = new ArrayList<>();
        lay(kerbs, 1, scatter, false, path);
        shareOut(kerbs, use, share, Kerb::traffic);
        sites.addAll(kerbs);
    }

    private static void shareOut(List<Kerb> kerbs, Kerb.Use use, double share, ToDoubleFunction<Kerb> pull) {
        double[] pulls = new double[kerbs.size()];
        double total = 0;
        for (int at = 0; at < pulls.length; at++) {
            pulls[at] = pull.applyAsDouble(kerbs.get(at));
            total += pulls[at];
        }
        for (int at = 0; at < pulls.length; at++) {
            kerbs.get(at).addDemand(use, share * pulls[at] / total);
        }
    }

    private double at(Blob blob, Kerb kerb) {
        double east = kerb.x() / FEET - originX;
        double north = kerb.y() / FEET - originY;
        return blob.at(east * cos - north * sin, east * sin + north * cos);
    }

    private void lay(List<Kerb> into, double traffic, double scatter, boolean clipped, double... path) {
        for (int at = 0; at + 3 < path.length; at += 2) {
            double spanX = path[at + 2] - path[at];
            double spanY = path[at + 3] - path[at + 1];
            double length = Math.sqrt(spanX * spanX + spanY * spanY);
            int count = (int) Math.ceil(length / kerbLength);
            for (int piece = 0; piece < count; piece++) {
                double x = path[at] + spanX * (piece + 0.5) / count;
                double y = path[at + 1] + spanY * (piece + 0.5) / count;
                if (!clipped || isBuiltUp(x, y)) {
                    into.add(new Kerb(
                            FEET * (originX + x * cos + y * sin),
                            FEET * (originY + y * cos - x * sin),
                            FEET * (spanX * cos + spanY * sin) / (2 * count),
                            FEET * (spanY * cos - spanX * sin) / (2 * count),
                            traffic * uneven() * uneven() * length / count,
                            scatter));
                }
            }
        }
    }

    private boolean isBuiltUp(double x, double y) {
        return area.contains(x, y) && parks.stream().noneMatch(park -> park.contains(x, y));
    }

    /** No two streets or doorways are equally busy. */
    private double uneven() {
        return StrictMath.exp(0.33 * dice.bell());
    }
}
