package smalti.engine.sql;

import static smalti.engine.sql.Operator.AT_LEAST;
import static smalti.engine.sql.Operator.AT_MOST;
import static smalti.engine.sql.Operator.DIVIDE;
import static smalti.engine.sql.Operator.LESS;
import static smalti.engine.sql.Operator.MINUS;
import static smalti.engine.sql.Operator.PLUS;
import static smalti.engine.sql.Operator.TIMES;
import static smalti.engine.sql.Sql.call;
import static smalti.engine.sql.Sql.cast;
import static smalti.engine.sql.Sql.real;
import static smalti.engine.sql.Sql.whole;

import smalti.engine.scale.Bins;
import smalti.engine.scale.EdgeFormula;
import smalti.engine.scale.Transform;

/** Spells {@link Bins} out in plain SQL. */
final class BinFormula {
    private BinFormula() {}

    /**
     * Finds the nearest edge, then compares the value with it. The usual {@code floor(scaled value)} can round a value
     * that lies exactly on an edge into the bin below.
     */
    static Expr number(Expr.Bin bin) {
        Bins bins = bin.bins();
        EdgeFormula edges = bins.formula();
        Expr value = cast(bin.field(), SqlType.DOUBLE);
        Expr position = transformed(value, bins.transform());
        Expr nearest = cast(TIMES.of(MINUS.of(position, real(edges.at(0))), real(1 / edges.width())), SqlType.INTEGER);
        Expr edge = PLUS.of(real(edges.origin()), TIMES.of(real(edges.step()), nearest));
        Expr isBelow = LESS.of(position, edges.divisor() == 1 ? edge : DIVIDE.of(edge, real(edges.divisor())));
        Expr number = call("least", MINUS.of(nearest, cast(isBelow, SqlType.INTEGER)), whole(bins.count() - 1));
        // The database's logarithm of the lower edge may be a last digit below Java's.
        return new Expr.When(
                between(value, bins, 0, bins.count()), bins.isLinear() ? number : call("greatest", number, whole(0)));
    }

    /** On a linear axis a plain range picks the same rows as the bin numbers, and lets the database skip blocks. */
    static Expr membership(Expr.Bin bin, int from, int to) {
        if (from >= to) {
            return Sql.FALSE;
        }
        return bin.bins().isLinear()
                ? between(cast(bin.field(), SqlType.DOUBLE), bin.bins(), from, to)
                : Sql.inRange(bin, whole(from), whole(to));
    }

    private static Expr between(Expr value, Bins bins, int from, int to) {
        Operator upper = to == bins.count() ? AT_MOST : LESS;
        return Sql.and(AT_LEAST.of(value, real(bins.edge(from))), upper.of(value, real(bins.edge(to))));
    }

    private static Expr transformed(Expr value, Transform transform) {
        Expr magnitude = call("abs", value);
        if (transform instanceof Transform.Log) {
            return call("log10", value);
        }
        if (transform instanceof Transform.Power power) {
            return TIMES.of(call("sign", value), call("pow", magnitude, real(power.exponent())));
        }
        if (transform instanceof Transform.Symlog symlog) {
            Expr grown = PLUS.of(real(1), DIVIDE.of(magnitude, real(symlog.constant())));
            return TIMES.of(call("sign", value), call("ln", grown));
        }
        return value;
    }
}
