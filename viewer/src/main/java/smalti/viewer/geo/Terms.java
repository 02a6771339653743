package smalti.viewer.geo;

import java.util.List;
import java.util.stream.Stream;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Operator;
import smalti.engine.sql.Query;
import smalti.engine.sql.Sql;

/** Shorthand for formulas in SQL, and the names by which one step of them reads the step before. */
final class Terms {
    /** A place, in degrees, the longitude from -180 to 180. NULL for a row that has none. */
    static final String LON = "smalti lon";

    static final String LAT = "smalti lat";

    /** Whatever a projection works out on its way. */
    static final String AUXILIARY = "smalti auxiliary";

    static final double DEGREES = 180 / Math.PI;

    private Terms() {}

    static Expr radians(String column) {
        return Sql.call("radians", Sql.column(column));
    }

    static Expr times(double factor, Expr... terms) {
        return Stream.of(terms).reduce(Sql.real(factor), Operator.TIMES::of);
    }

    static Expr plus(double constant, Expr term) {
        return Operator.PLUS.of(Sql.real(constant), term);
    }

    static Expr sin(Expr angle) {
        return Sql.call("sin", angle);
    }

    static Expr cos(Expr angle) {
        return Sql.call("cos", angle);
    }

    /** The coefficients come lowest first. */
    static Expr polynomial(Expr variable, double[] coefficients) {
        Expr sum = Sql.real(coefficients[coefficients.length - 1]);
        for (int power = coefficients.length - 2; power >= 0; power--) {
            sum = plus(coefficients[power], Operator.TIMES.of(variable, sum));
        }
        return sum;
    }

    static double polynomial(double variable, double[] coefficients) {
        double sum = 0;
        for (int power = coefficients.length - 1; power >= 0; power--) {
            sum = coefficients[power] + variable * sum;
        }
        return sum;
    }

    static List<Query.Output> place(Expr lon, Expr lat) {
        return List.of(new Query.Output(LON, lon), new Query.Output(LAT, lat));
    }

    /** A step that keeps the place, and adds the auxiliary value. */
    static List<Query.Output> auxiliary(Expr value) {
        return List.of(
                new Query.Output(LON, Sql.column(LON)),
                new Query.Output(LAT, Sql.column(LAT)),
                new Query.Output(AUXILIARY, value));
    }
}
