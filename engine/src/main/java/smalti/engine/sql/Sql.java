package smalti.engine.sql;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import smalti.engine.scale.Bins;
import smalti.engine.scale.Transform;

/** Builders of expressions, named after their SQL. */
public final class Sql {
    public static final Expr TRUE = new Expr.Bool(true);
    public static final Expr FALSE = new Expr.Bool(false);

    public static final Expr NULL = new Expr.Null();

    private Sql() {}

    public static Expr column(String name) {
        return new Expr.Column(name);
    }

    public static Expr text(String value) {
        return new Expr.Text(value);
    }

    public static Expr whole(long value) {
        return new Expr.Whole(value);
    }

    public static Expr real(double value) {
        return new Expr.Real(value);
    }

    public static Expr cast(Expr value, SqlType type) {
        return new Expr.Cast(value, type);
    }

    public static Expr call(String function, Expr... arguments) {
        return new Expr.Call(function, List.of(arguments));
    }

    public static Expr.Aggregate aggregate(String function, Expr... arguments) {
        return new Expr.Aggregate(function, List.of(arguments), false, TRUE);
    }

    public static Expr.Aggregate count() {
        return aggregate("count");
    }

    public static Expr.Bin bin(Expr field, Bins bins) {
        return new Expr.Bin(field, bins);
    }

    /** A value as a DOUBLE in transformed units. */
    public static Expr transformed(Expr value, Transform transform) {
        return BinFormula.transformed(cast(value, SqlType.DOUBLE), transform);
    }

    public static Expr isNull(Expr value) {
        return Operator.SAME.of(value, NULL);
    }

    /** {@code from <= value AND value < to}. */
    public static Expr inRange(Expr value, Expr from, Expr to) {
        return and(Operator.AT_LEAST.of(value, from), Operator.LESS.of(value, to));
    }

    /** True for the rows whose bin is at least {@code from} and less than {@code to}. */
    public static Expr inBins(Expr.Bin bin, int from, int to) {
        return from >= to ? FALSE : new Expr.InBins(bin, from, to);
    }

    /** True for the rows that have a bin. A plain range on any scale, so the database can skip blocks. */
    public static Expr inDomain(Expr.Bin bin) {
        return inBins(bin, 0, bin.bins().count());
    }

    public static Expr and(Expr... conditions) {
        return and(List.of(conditions));
    }

    /** The flat conjunction, without repeats. TRUE for no conditions. */
    public static Expr and(Collection<Expr> conditions) {
        List<Expr> terms = new ArrayList<>();
        for (Expr condition : conditions) {
            for (Expr term : conjuncts(condition)) {
                if (!terms.contains(term)) {
                    terms.add(term);
                }
            }
        }
        return terms.isEmpty() ? TRUE : terms.size() == 1 ? terms.get(0) : new Expr.And(terms);
    }

    /** FALSE for no conditions. */
    public static Expr or(List<Expr> conditions) {
        return conditions.isEmpty() ? FALSE : conditions.size() == 1 ? conditions.get(0) : new Expr.Or(conditions);
    }

    /** The terms that {@link #and} would join into this condition. */
    public static List<Expr> conjuncts(Expr condition) {
        if (condition instanceof Expr.And all) {
            return all.terms();
        }
        return condition instanceof Expr.Bool constant && constant.value() ? List.of() : List.of(condition);
    }
}
