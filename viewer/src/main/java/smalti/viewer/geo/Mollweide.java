package smalti.viewer.geo;

import static smalti.viewer.geo.Terms.AUXILIARY;
import static smalti.viewer.geo.Terms.DEGREES;
import static smalti.viewer.geo.Terms.LAT;
import static smalti.viewer.geo.Terms.LON;
import static smalti.viewer.geo.Terms.auxiliary;
import static smalti.viewer.geo.Terms.cos;
import static smalti.viewer.geo.Terms.plus;
import static smalti.viewer.geo.Terms.polynomial;
import static smalti.viewer.geo.Terms.radians;
import static smalti.viewer.geo.Terms.sin;
import static smalti.viewer.geo.Terms.times;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Operator;
import smalti.engine.sql.Query;
import smalti.engine.sql.Sql;

/**
 * Mollweide's equal-area ellipse. A parallel cuts off a segment whose angle a solves a - sin a = pi (1 - |sin lat|).
 * Unlike the usual form, that stays well-behaved at the poles.
 */
final class Mollweide implements Formula {
    private static final double HALF_HEIGHT = Math.sqrt(2) * DEGREES;

    /** The first guess, as a series in the cube root of six times the right side. */
    private static final double[] SERIES = {1, 1.0 / 60, 1.0 / 1400, 1.0 / 25200, 43.0 / 17248000};

    /** These leave an error below 1e-10. */
    private static final int NEWTON_STEPS = 2;

    /** Keeps the pole from dividing by zero. */
    private static final double JUST_OVER_ONE = 1 + 0x1p-50;

    @Override
    public Point2D forward(LonLat place) {
        double area = Math.PI * (1 - Math.abs(Math.sin(Math.toRadians(place.lat()))));
        double root = Math.cbrt(6 * area);
        double angle = root * polynomial(root * root, SERIES);
        for (int step = 0; step < NEWTON_STEPS; step++) {
            angle -= (angle - Math.sin(angle) - area) / (JUST_OVER_ONE - Math.cos(angle));
        }
        return new Point2D.Double(
                place.lon() * HALF_HEIGHT / 90 * Math.sin(angle / 2),
                Math.signum(place.lat()) * HALF_HEIGHT * Math.cos(angle / 2));
    }

    @Override
    public LonLat inverse(double x, double y) {
        double angle = 2 * Math.acos(Math.abs(y) / HALF_HEIGHT);
        return new LonLat(
                x * 90 / HALF_HEIGHT / Math.sin(angle / 2),
                Math.signum(y) * Math.toDegrees(Math.asin(1 - (angle - Math.sin(angle)) / Math.PI)));
    }

    @Override
    public List<List<Query.Output>> steps() {
        Expr area = times(Math.PI, plus(1, times(-1, Sql.call("abs", sin(radians(LAT))))));
        Expr last = Sql.column(AUXILIARY);
        Expr error = Operator.MINUS.of(Operator.MINUS.of(last, sin(last)), area);
        List<List<Query.Output>> steps = new ArrayList<>(List.of(
                auxiliary(Sql.call("cbrt", times(6, area))),
                auxiliary(Operator.TIMES.of(last, polynomial(Operator.TIMES.of(last, last), SERIES)))));
        steps.addAll(Collections.nCopies(
                NEWTON_STEPS,
                auxiliary(Operator.MINUS.of(
                        last, Operator.DIVIDE.of(error, plus(JUST_OVER_ONE, times(-1, cos(last))))))));
        return steps;
    }

    @Override
    public Expr x() {
        return times(HALF_HEIGHT / 90, Sql.column(LON), sin(times(0.5, Sql.column(AUXILIARY))));
    }

    @Override
    public Expr y() {
        return times(HALF_HEIGHT, Sql.call("sign", Sql.column(LAT)), cos(times(0.5, Sql.column(AUXILIARY))));
    }
}
