package smalti.tiles.cluster;

import smalti.engine.scale.Transform;
import smalti.engine.sql.Expr;

/**
 * Turns a field into places, which are measured in the spacings of level 0 from the start of the home view.
 *
 * @param spacings how many the home view spans
 */
public record ClusterAxis(Expr field, Transform transform, double lo, double hi, double spacings) {
    /** Rows that lie further out than so many spacings are left out, which leaves digits for the deepest level. */
    static final double REACH = 0x1p22;

    /** Not finite for a value that has no place on the axis. */
    public double place(double value) {
        return (transform.apply(value) - transform.apply(lo)) / span() * spacings;
    }

    public double value(double place) {
        return transform.invert(transform.apply(lo) + place / spacings * span());
    }

    private double span() {
        return transform.apply(hi) - transform.apply(lo);
    }
}
