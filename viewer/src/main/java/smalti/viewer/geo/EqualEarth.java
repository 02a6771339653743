package smalti.viewer.geo;

import static smalti.viewer.geo.Terms.AUXILIARY;
import static smalti.viewer.geo.Terms.DEGREES;
import static smalti.viewer.geo.Terms.LAT;
import static smalti.viewer.geo.Terms.LON;
import static smalti.viewer.geo.Terms.auxiliary;
import static smalti.viewer.geo.Terms.cos;
import static smalti.viewer.geo.Terms.polynomial;
import static smalti.viewer.geo.Terms.radians;
import static smalti.viewer.geo.Terms.sin;
import static smalti.viewer.geo.Terms.times;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.stream.IntStream;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Operator;
import smalti.engine.sql.Query;
import smalti.engine.sql.Sql;

/** The equal-area projection of Šavrič, Patterson and Jenny. */
final class EqualEarth implements Formula {
    private static final double M = Math.sqrt(3) / 2;

    /** The height over the auxiliary angle, and its slope, as polynomials in the angle's square. */
    private static final double[] HEIGHT = {1.340264, -0.081106, 0, 0.000893, 0.003796};

    private static final double[] SLOPE = IntStream.range(0, HEIGHT.length)
            .mapToDouble(power -> (2 * power + 1) * HEIGHT[power])
            .toArray();
    private static final int NEWTON_STEPS = 8;

    @Override
    public Point2D forward(LonLat place) {
        double angle = Math.asin(M * Math.sin(Math.toRadians(place.lat())));
        return new Point2D.Double(place.lon() * width(angle), DEGREES * height(angle));
    }

    @Override
    public LonLat inverse(double x, double y) {
        double angle = y / DEGREES / HEIGHT[0];
        for (int step = 0; step < NEWTON_STEPS; step++) {
            angle -= (height(angle) - y / DEGREES) / polynomial(angle * angle, SLOPE);
        }
        return new LonLat(
                x / width(angle),
                Math.abs(angle) < Math.PI / 2 ? Math.toDegrees(Math.asin(Math.sin(angle) / M)) : Double.NaN);
    }

    @Override
    public List<List<Query.Output>> steps() {
        return List.of(auxiliary(Sql.call("asin", times(M, sin(radians(LAT))))));
    }

    @Override
    public Expr x() {
        return Operator.DIVIDE.of(
                times(1 / M, Sql.column(LON), cos(Sql.column(AUXILIARY))), polynomial(square(), SLOPE));
    }

    @Override
    public Expr y() {
        return times(DEGREES, Sql.column(AUXILIARY), polynomial(square(), HEIGHT));
    }

    private static Expr square() {
        return Operator.TIMES.of(Sql.column(AUXILIARY), Sql.column(AUXILIARY));
    }

    private static double height(double angle) {
        return angle * polynomial(angle * angle, HEIGHT);
    }

    private static double width(double angle) {
        return Math.cos(angle) / (M * polynomial(angle * angle, SLOPE));
    }
}
