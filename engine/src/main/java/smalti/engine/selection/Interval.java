package smalti.engine.selection;

import java.util.Objects;
import smalti.engine.scale.Bins;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Sql;

/** The bins of an axis from number {@code from} up to, but not including, number {@code to}. */
public record Interval(Expr.Bin axis, int from, int to) {
    public Interval {
        Objects.checkFromToIndex(from, to, axis.bins().count());
    }

    /** Snaps two values, in either order, to the nearest edges. */
    public static Interval snapped(Expr.Bin axis, double one, double other) {
        Bins bins = axis.bins();
        return new Interval(axis, bins.nearestEdge(Math.min(one, other)), bins.nearestEdge(Math.max(one, other)));
    }

    public static Interval whole(Expr.Bin axis) {
        return new Interval(axis, 0, axis.bins().count());
    }

    /** The lower end in data units. */
    public double lo() {
        return axis.bins().edge(from);
    }

    /** The upper end in data units. */
    public double hi() {
        return axis.bins().edge(to);
    }

    public Expr predicate() {
        return Sql.inBins(axis, from, to);
    }
}
