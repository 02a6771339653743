package smalti.engine.selection;

import smalti.engine.scale.Bins;
import smalti.engine.scale.Lattice;
import smalti.engine.scale.Transform;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Operator;
import smalti.engine.sql.Sql;
import smalti.engine.sql.SqlType;

/**
 * The paper's scale descriptor: how an interactor cuts a field into interactive pixels. A time is a field too, through
 * {@link TimeField}. Immutable.
 */
public final class IntervalScale {
    /** Which side of a value its bin lies on. */
    public enum Rounding {
        /** An interval takes its lower end and not its upper one, unless that ends the domain. */
        FLOOR,
        /** An interval takes its upper end and not its lower one, unless that starts the domain. Suits a slider. */
        CEIL,
        /** An interval takes all that rounds to an edge from its lower end to its upper one. */
        ROUND
    }

    private final Expr.Bin plain;
    private final Expr.Bin axis;
    private final Rounding rounding;

    /** {@code pixels} is how many interactive pixels the domain has: its length on screen over the pixel size. */
    public IntervalScale(Expr field, Transform transform, double lo, double hi, int pixels, Rounding rounding) {
        this.plain = Sql.bin(field, Bins.of(transform, lo, hi, pixels));
        this.rounding = rounding;
        Expr position = Sql.transformed(field, transform);
        double from = transform.apply(lo);
        double to = transform.apply(hi);
        this.axis = switch (rounding) {
            case FLOOR -> plain;
            case CEIL -> {
                // Rounding up is rounding down in a mirror, where the domain's start gets a bin of its own.
                Lattice mirror =
                        Lattice.closed(Transform.LINEAR, -to, -from, pixels).opened();
                Expr mirrored = new Expr.When(
                        Operator.AT_LEAST.of(Sql.cast(field, SqlType.DOUBLE), Sql.real(lo)),
                        new Expr.Negative(position));
                yield Sql.bin(mirrored, mirror.bins(0, 0, pixels + 1));
            }
            case ROUND -> {
                Lattice halves =
                        Lattice.closed(Transform.LINEAR, from, to, pixels).opened();
                Lattice centred = Lattice.closed(
                        Transform.LINEAR, halves.edge(-1, -1), halves.edge(-1, 2L * pixels + 1), pixels + 1);
                yield Sql.bin(position, centred.opened().bins(0, 0, pixels + 1));
            }
        };
    }

    /** For a field that is in pixels already. */
    public static IntervalScale identity(Expr field, double lo, double hi, double pixelSize, Rounding rounding) {
        Bins bins = Bins.ofStep(Transform.LINEAR, lo, hi, pixelSize);
        return new IntervalScale(field, Transform.LINEAR, bins.lo(), bins.hi(), bins.count(), rounding);
    }

    /** Snaps two values, in either order, to the nearest edges of the pixels. */
    public Interval snap(double one, double other) {
        Interval floor = Interval.snapped(plain, one, other);
        int pixels = plain.bins().count();
        return switch (rounding) {
            case FLOOR -> floor;
            case CEIL ->
                new Interval(axis, pixels - floor.to(), floor.from() == 0 ? pixels + 1 : pixels - floor.from());
            case ROUND -> new Interval(axis, floor.from(), floor.to() + 1);
        };
    }
}
