package smalti.engine.preagg;

import static smalti.engine.sql.Operator.DIVIDE;
import static smalti.engine.sql.Operator.EQUAL;
import static smalti.engine.sql.Operator.LESS;
import static smalti.engine.sql.Operator.MINUS;
import static smalti.engine.sql.Operator.PLUS;
import static smalti.engine.sql.Operator.TIMES;
import static smalti.engine.sql.Sql.aggregate;
import static smalti.engine.sql.Sql.real;

import java.util.List;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Sql;
import smalti.engine.sql.SqlType;

/**
 * The parts behind variances and regressions: for each entry its count, means, and sums of squares about those means.
 *
 * <p>Merging adds the entries' own sums to the spread of their means about the group's. Raw sums of squares would cancel
 * for values far from zero, and so would sums about one global mean for groups far from that. A mean near 1e9 has too
 * few digits left for its small differences from the next, so each is kept as a high part and a low one.
 *
 * @param y the same as {@code x} for a statistic of one variable
 * @param filter the rows that count, which have both values
 */
public record Moments(Expr y, Expr x, Expr filter) {
    static Moments of(Expr y, Expr x, Expr filter) {
        Expr hasBoth = Sql.and(new Expr.Not(Sql.isNull(y)), new Expr.Not(Sql.isNull(x)));
        return new Moments(Sql.cast(y, SqlType.DOUBLE), Sql.cast(x, SqlType.DOUBLE), Sql.and(filter, hasBoth));
    }

    public Expr count() {
        return Sql.count().where(filter);
    }

    /** The mean of {@code x} or {@code y}, rounded to a FLOAT so that multiples of it are exact. */
    public Expr meanHigh(Expr value) {
        return high(DIVIDE.of(part("sum", high(value)), count()));
    }

    /** What the high part leaves of the mean. */
    public Expr meanLow(Expr value) {
        Expr ofHighs = MINUS.of(part("sum", high(value)), TIMES.of(count(), meanHigh(value)));
        return DIVIDE.of(PLUS.of(ofHighs, part("sum", MINUS.of(value, high(value)))), count());
    }

    /** The sum of a value's squared deviations from its mean. */
    public Expr squares(Expr value) {
        return TIMES.of(part("var_pop", value), count());
    }

    /** The sum of the products of both values' deviations. */
    public Expr crossProducts() {
        return TIMES.of(part("covar_pop", y, x), count());
    }

    /** With {@link #greatest}, tells a constant value, whose spread must come out as exactly zero. */
    public Expr least(Expr value) {
        return part("min", value);
    }

    public Expr greatest(Expr value) {
        return part("max", value);
    }

    /** NULL for no rows. */
    Expr mergedCount(Statistic.Columns columns) {
        return Sql.call("nullif", Sql.cast(aggregate("sum", columns.part(count())), SqlType.DOUBLE), real(0));
    }

    Expr mergedMean(Statistic.Columns columns, Expr value) {
        return DIVIDE.of(aggregate("sum", weightedMean(columns, value)), mergedCount(columns));
    }

    Expr mergedSquares(Statistic.Columns columns, Expr value) {
        return new Expr.When(
                EQUAL.of(mergedCount(columns), real(1)), real(0), merged(columns, squares(value), value, value));
    }

    Expr mergedCrossProducts(Statistic.Columns columns) {
        return merged(columns, crossProducts(), x, y);
    }

    private Expr merged(Statistic.Columns columns, Expr within, Expr one, Expr other) {
        Expr weight = columns.part(count());
        Expr weighted = TIMES.of(weight, deviation(columns, one));
        Expr drift =
                TIMES.of(aggregate("sum", weighted), aggregate("sum", TIMES.of(weight, deviation(columns, other))));
        Expr between = MINUS.of(
                aggregate("sum", TIMES.of(weighted, deviation(columns, other))),
                DIVIDE.of(drift, mergedCount(columns)));
        Expr total = PLUS.of(aggregate("sum", columns.part(within)), between);
        // Times zero rather than just zero, so that NaN stays NaN.
        Expr isConstant = Sql.or(List.of(isConstant(columns, one), isConstant(columns, other)));
        return new Expr.When(isConstant, TIMES.of(Sql.call("abs", total), real(0)), total);
    }

    private Expr deviation(Statistic.Columns columns, Expr value) {
        Expr centre =
                DIVIDE.of(columns.groupTotal(weightedMean(columns, value)), columns.groupTotal(columns.part(count())));
        return PLUS.of(MINUS.of(columns.part(meanHigh(value)), centre), columns.part(meanLow(value)));
    }

    private Expr weightedMean(Statistic.Columns columns, Expr value) {
        return TIMES.of(columns.part(count()), PLUS.of(columns.part(meanHigh(value)), columns.part(meanLow(value))));
    }

    private Expr isConstant(Statistic.Columns columns, Expr value) {
        return EQUAL.of(aggregate("min", columns.part(least(value))), aggregate("max", columns.part(greatest(value))));
    }

    private Expr part(String function, Expr... arguments) {
        return aggregate(function, arguments).where(filter);
    }

    /** Sums of these are exact, having 29 bits to spare. Zero for what no FLOAT can hold. */
    private static Expr high(Expr value) {
        Expr rounded = Sql.cast(Sql.cast(value, SqlType.FLOAT), SqlType.DOUBLE);
        return new Expr.When(LESS.of(Sql.call("abs", value), real(1e38)), rounded, real(0));
    }
}
