package smalti.viewer.geo;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.Optional;

/** What the axes of a map stand for. Places are in the coordinates that the map shows. */
public sealed interface Chart permits Chart.Streets, Globe {
    /** In the axes' units. */
    Point2D toAxes(LonLat place);

    /** Empty off the map. */
    Optional<LonLat> toSphere(double x, double y);

    /** Whether the short way between two near places leaves the map on one side and comes back on the other. */
    default boolean isCutBetween(LonLat one, LonLat other) {
        return false;
    }

    /** The longitude of the map's middle. */
    default double middle() {
        return 0;
    }

    /** The map's rim, in the axes' units. */
    default List<Point2D> outline() {
        return List.of();
    }

    /** {@code resolution} is the size of the last digit that matters, in degrees. */
    default String lonLabel(double lon, double resolution) {
        return signed(LonLat.wrap(lon), resolution, "E", "W");
    }

    default String latLabel(double lat, double resolution) {
        return signed(lat, resolution, "N", "S");
    }

    default String describe(LonLat place, double resolution) {
        return latLabel(place.lat(), resolution) + " " + lonLabel(place.lon(), resolution);
    }

    /** Web Mercator, whose axes are longitude and latitude themselves. */
    record Streets() implements Chart {
        /** The latitude at which the web's square map of the world ends. */
        public static final double LAST_LATITUDE = 85.0511;

        @Override
        public Point2D toAxes(LonLat place) {
            return new Point2D.Double(place.lon(), place.lat());
        }

        @Override
        public Optional<LonLat> toSphere(double x, double y) {
            return Optional.of(new LonLat(x, y));
        }
    }

    private static String signed(double degrees, double resolution, String above, String below) {
        String size = Globe.degrees(Math.abs(degrees), resolution);
        return size + (size.matches("(0|180)(\\.0+)?°") ? "" : degrees > 0 ? above : below);
    }
}
