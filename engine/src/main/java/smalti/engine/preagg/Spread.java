package smalti.engine.preagg;

import static smalti.engine.sql.Operator.DIVIDE;
import static smalti.engine.sql.Operator.EQUAL;
import static smalti.engine.sql.Operator.MINUS;
import static smalti.engine.sql.Operator.TIMES;
import static smalti.engine.sql.Sql.call;
import static smalti.engine.sql.Sql.real;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Operator;
import smalti.engine.sql.Sql;
import smalti.engine.sql.SqlType;

/**
 * A variance, covariance or regression statistic. Its formula stands twice, in SQL for tables and in Java for cubes, and
 * both follow DuckDB in where they give NULL and where NaN.
 */
public record Spread(Kind kind, Moments moments) implements Statistic {
    /** One group's merged moments, of at least one row. */
    public record Sums(double n, double meanX, double meanY, double xx, double yy, double xy) {}

    /** Named as in SQL. The first four take one argument, and the rest y and x. */
    public enum Kind {
        VAR_POP,
        VAR_SAMP,
        STDDEV_POP,
        STDDEV_SAMP,
        COVAR_POP,
        COVAR_SAMP,
        CORR,
        REGR_COUNT,
        REGR_AVGX,
        REGR_AVGY,
        REGR_SXX,
        REGR_SYY,
        REGR_SXY,
        REGR_SLOPE,
        REGR_INTERCEPT,
        REGR_R2
    }

    static Optional<Spread> of(Expr.Aggregate call) {
        String name =
                Map.of("variance", "var_samp", "stddev", "stddev_samp").getOrDefault(call.function(), call.function());
        List<Expr> arguments = call.arguments();
        return Stream.of(Kind.values())
                .filter(kind -> kind.name().equalsIgnoreCase(name)
                        && arguments.size() == (kind.compareTo(Kind.COVAR_POP) < 0 ? 1 : 2))
                .findFirst()
                .map(kind -> new Spread(
                        kind, Moments.of(arguments.get(0), arguments.get(arguments.size() - 1), call.filter())));
    }

    @Override
    public Expr merge(Columns columns) {
        Expr n = moments.mergedCount(columns);
        Expr lessOne = call("nullif", MINUS.of(n, real(1)), real(0));
        Expr meanX = moments.mergedMean(columns, moments.x());
        Expr meanY = moments.mergedMean(columns, moments.y());
        Expr xx = moments.mergedSquares(columns, moments.x());
        Expr yy = moments.mergedSquares(columns, moments.y());
        Expr xy = moments.mergedCrossProducts(columns);
        Expr correlation = DIVIDE.of(xy, TIMES.of(call("sqrt", xx), call("sqrt", yy)));
        Expr slope = DIVIDE.of(xy, xx);
        return switch (kind) {
            case VAR_POP -> DIVIDE.of(xx, n);
            case VAR_SAMP -> DIVIDE.of(xx, lessOne);
            case STDDEV_POP -> call("sqrt", DIVIDE.of(xx, n));
            case STDDEV_SAMP -> call("sqrt", DIVIDE.of(xx, lessOne));
            case COVAR_POP -> DIVIDE.of(xy, n);
            case COVAR_SAMP -> DIVIDE.of(xy, lessOne);
            case CORR -> correlation;
            case REGR_COUNT -> Sql.cast(call("coalesce", n, real(0)), new SqlType("UINTEGER"));
            case REGR_AVGX -> meanX;
            case REGR_AVGY -> meanY;
            case REGR_SXX -> xx;
            case REGR_SYY -> yy;
            case REGR_SXY -> xy;
            case REGR_SLOPE -> slope;
            case REGR_INTERCEPT -> MINUS.of(meanY, TIMES.of(call("nullif", slope, real(Double.NaN)), meanX));
            case REGR_R2 ->
                new Expr.When(
                        Operator.NOT_EQUAL.of(xx, real(0)),
                        new Expr.When(EQUAL.of(yy, real(0)), real(1), call("pow", correlation, real(2))));
        };
    }

    /** Empty for NULL. */
    public OptionalDouble of(Sums sums) {
        double correlation = sums.xy() / (Math.sqrt(sums.xx()) * Math.sqrt(sums.yy()));
        double slope = sums.xy() / sums.xx();
        boolean isNull = switch (kind) {
            case VAR_SAMP, STDDEV_SAMP, COVAR_SAMP -> sums.n() == 1;
            case REGR_INTERCEPT -> Double.isNaN(slope);
            case REGR_R2 -> sums.xx() == 0;
            default -> false;
        };
        return isNull
                ? OptionalDouble.empty()
                : OptionalDouble.of(
                        switch (kind) {
                            case VAR_POP -> sums.xx() / sums.n();
                            case VAR_SAMP -> sums.xx() / (sums.n() - 1);
                            case STDDEV_POP -> Math.sqrt(sums.xx() / sums.n());
                            case STDDEV_SAMP -> Math.sqrt(sums.xx() / (sums.n() - 1));
                            case COVAR_POP -> sums.xy() / sums.n();
                            case COVAR_SAMP -> sums.xy() / (sums.n() - 1);
                            case CORR -> correlation;
                            case REGR_COUNT -> sums.n();
                            case REGR_AVGX -> sums.meanX();
                            case REGR_AVGY -> sums.meanY();
                            case REGR_SXX -> sums.xx();
                            case REGR_SYY -> sums.yy();
                            case REGR_SXY -> sums.xy();
                            case REGR_SLOPE -> slope;
                            case REGR_INTERCEPT -> sums.meanY() - slope * sums.meanX();
                            case REGR_R2 -> sums.yy() == 0 ? 1 : correlation * correlation;
                        });
    }
}
