package smalti.viewer.mark;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.apache.commons.statistics.distribution.TDistribution;
import smalti.engine.coordinator.Scope;
import smalti.engine.db.Batch;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Query;
import smalti.engine.sql.Sql;
import smalti.engine.sql.SqlType;
import smalti.viewer.plot.Field;
import smalti.viewer.spec.Extent;

/**
 * A least-squares line, and the confidence interval of its height.
 *
 * @param span the least and greatest x
 * @param spread the sum of squares of x about its mean
 * @param scatter the standard deviation of the residuals; NaN for fewer than three rows
 * @param leftOut the rows that lack a finite x or y
 */
record LineFit(
        long rows, Extent span, double meanX, double meanY, double slope, double spread, double scatter, long leftOut) {
    /** Asks for one. */
    record Question(String table, Field x, Field y) implements Supply.Question<LineFit> {
        @Override
        public Query query(Expr filter) {
            Expr paired = new Expr.When(Sql.call("isfinite", Sql.cast(y.value(), SqlType.DOUBLE)), x.finite());
            Query query = Query.from(table)
                    .select("all", Sql.count())
                    .select("lo", Sql.aggregate("min", paired))
                    .select("hi", Sql.aggregate("max", paired))
                    .where(filter);
            for (String part : List.of("count", "avgx", "avgy", "sxx", "syy", "sxy")) {
                query = query.select(part, Sql.aggregate("regr_" + part, y.finite(), x.finite()));
            }
            return query;
        }

        @Override
        public LineFit read(Batch answer, Scope scope) {
            ToDoubleFunction<String> part = name -> answer.numbers(name).applyAsDouble(0);
            long rows = (long) part.applyAsDouble("count");
            double slope = part.applyAsDouble("sxy") / part.applyAsDouble("sxx");
            double residue = Math.max(0, part.applyAsDouble("syy") - slope * part.applyAsDouble("sxy"));
            double freedom = (double) rows - 2;

            return new LineFit(
                    rows,
                    new Extent(part.applyAsDouble("lo"), part.applyAsDouble("hi")),
                    part.applyAsDouble("avgx"),
                    part.applyAsDouble("avgy"),
                    slope,
                    part.applyAsDouble("sxx"),
                    freedom < 1 ? Double.NaN : Math.sqrt(residue / freedom),
                    (long) part.applyAsDouble("all") - rows);
        }
    }

    /** It takes two different values of x to fix a line. */
    boolean exists() {
        return span.span() > 0 && Double.isFinite(slope);
    }

    double at(double x) {
        return meanY + slope * (x - meanX);
    }

    /** Half the height of the band at any x. {@code tail} is the probability of lying beyond one of its edges. */
    DoubleUnaryOperator margin(double tail) {
        double reach = Double.isNaN(scatter)
                ? Double.NaN
                : TDistribution.of((double) rows - 2).inverseSurvivalProbability(tail) * scatter;
        return x -> reach * Math.sqrt(1.0 / (double) rows + (x - meanX) * (x - meanX) / spread);
    }
}
