package smalti.viewer.geo;

import static smalti.viewer.geo.Terms.AUXILIARY;
import static smalti.viewer.geo.Terms.DEGREES;
import static smalti.viewer.geo.Terms.LAT;
import static smalti.viewer.geo.Terms.LON;
import static smalti.viewer.geo.Terms.auxiliary;
import static smalti.viewer.geo.Terms.cos;
import static smalti.viewer.geo.Terms.plus;
import static smalti.viewer.geo.Terms.radians;
import static smalti.viewer.geo.Terms.sin;
import static smalti.viewer.geo.Terms.times;

import java.awt.geom.Point2D;
import java.util.List;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Operator;
import smalti.engine.sql.Query;
import smalti.engine.sql.Sql;

/**
 * Lambert's azimuthal equal-area projection. With a {@code stretch} of 2 it is Hammer's, which lays the whole sphere
 * on one hemisphere and then doubles the width.
 */
record Azimuthal(double stretch) implements Formula {
    /** Keeps the point opposite the centre from dividing by zero. */
    private static final double NEARLY_ONE = 1 - 0x1p-50;

    @Override
    public Point2D forward(LonLat place) {
        double[] vector = new LonLat(place.lon() / stretch, place.lat()).vector();
        double scale = DEGREES * Math.sqrt(2 / (1 + NEARLY_ONE * vector[0]));
        return new Point2D.Double(stretch * scale * vector[1], scale * vector[2]);
    }

    @Override
    public LonLat inverse(double x, double y) {
        double east = x / DEGREES / stretch;
        double north = y / DEGREES;
        double square = east * east + north * north;
        double scale = Math.sqrt(1 - square / 4);
        LonLat half = LonLat.towards(1 - square / 2, scale * east, scale * north);
        return new LonLat(stretch * half.lon(), half.lat());
    }

    @Override
    public List<List<Query.Output>> steps() {
        Expr ahead = times(NEARLY_ONE, cos(radians(LAT)), cos(times(1 / stretch, radians(LON))));
        return List.of(auxiliary(Sql.call("sqrt", Operator.DIVIDE.of(Sql.real(2), plus(1, ahead)))));
    }

    @Override
    public Expr x() {
        return times(
                stretch * DEGREES, Sql.column(AUXILIARY), cos(radians(LAT)), sin(times(1 / stretch, radians(LON))));
    }

    @Override
    public Expr y() {
        return times(DEGREES, Sql.column(AUXILIARY), sin(radians(LAT)));
    }
}
