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
        Expr offset = MINUS.of(position, real(edges.at(bins.first())));
        Expr nearest = cast(TIMES.of(offset, real(1 / edges.width())), SqlType.INTEGER);
        Expr isBelow = LESS.of(position, threshold(bins, nearest));
        Expr number = call("least", MINUS.of(nearest, cast(isBelow, SqlType.INTEGER)), whole(bins.count() - 1));
        // The database's logarithm of the lower edge may be a last digit below Java's.
        return new Expr.When(inDomain(bin), bins.isLinear() ? number : call("greatest", number, whole(0)));
    }

    private static Expr inDomain(Expr.Bin bin) {
        return between(
                cast(bin.field(), SqlType.DOUBLE), bin.bins(), 0, bin.bins().count());
    }

    private static Expr threshold(Bins bins, Expr index) {
        EdgeFormula edges = bins.formula();
        Expr onLattice = bins.first() == 0 ? index : PLUS.of(index, real((double) bins.first()));
        Expr scaled = PLUS.of(real(edges.origin()), TIMES.of(real(edges.step()), onLattice));
        Expr edge = edges.divisor() == 1 ? scaled : DIVIDE.of(scaled, real(edges.divisor()));
        int closing = bins.closingEdge();
        // At the very end, least() has the same effect for less work.
        if (closing < 0 || closing == bins.count()) {
            return edge;
        }
        Expr justAbove = real(Math.nextUp(bins.transform().apply(bins.edge(closing))));
        return call("coalesce", new Expr.When(Operator.EQUAL.of(index, whole(closing)), justAbove), edge);
    }

    /** On a linear axis a plain range picks the same rows as the bin numbers, and lets the database skip blocks. */
    static Expr membership(Expr.InBins range) {
        Expr.Bin bin = range.bin();
        return bin.bins().isLinear() || range.to() - range.from() == bin.bins().count()
                ? between(cast(bin.field(), SqlType.DOUBLE), bin.bins(), range.from(), range.to())
                : Sql.inRange(bin, whole(range.from()), whole(range.to()));
    }

    private static Expr between(Expr value, Bins bins, int from, int to) {
        Operator upper = to == bins.closingEdge() ? AT_MOST : LESS;
        return Sql.and(AT_LEAST.of(value, real(bins.threshold(from))), upper.of(value, real(bins.edge(to))));
    }

    static Expr transformed(Expr value, Transform transform) {
        Expr magnitude = call("abs", value);
        if (transform instanceof Transform.Log) {
            return call("log10", value);
        }
        if (transform instanceof Transform.Mercator) {
            return call("degrees", call("atanh", call("sin", call("radians", value))));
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
