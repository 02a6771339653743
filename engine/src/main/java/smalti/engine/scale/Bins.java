package smalti.engine.scale;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import smalti.engine.error.SmaltiException;

/**
 * A domain cut into bins that are equally wide under a transform. Bins are half-open, and the last one includes the
 * domain's upper edge. Immutable.
 *
 * <p>Membership is defined by the edges: a value is in bin {@code i} when {@code edge(i) <= value < edge(i + 1)}. So a
 * range predicate, a bin number computed in SQL and one computed in Java all pick the same rows.
 */
public final class Bins {
    /** Keeps every array that is sized by bins within reason. */
    public static final int MOST = 1 << 20;

    /** Finding a bin from its nearest edge is sound only while rounding errors stay well below half a bin. */
    private static final int LEAST_ULPS_PER_BIN = 8;

    private final Transform transform;
    private final double lo;
    private final double hi;
    private final int count;
    private final EdgeFormula formula;

    private Bins(Transform transform, double lo, double hi, int count) {
        double from = transform.apply(lo);
        double to = transform.apply(hi);
        if (!(lo < hi) || !Double.isFinite(to - from)) {
            throw new SmaltiException("cannot cut " + lo + " to " + hi + " into bins on this scale");
        }
        if (count < 1 || count > MOST) {
            throw new SmaltiException("an axis can have 1 to " + MOST + " bins");
        }
        if ((to - from) / count < LEAST_ULPS_PER_BIN * Math.ulp(Math.max(Math.abs(from), Math.abs(to)))) {
            throw new SmaltiException(lo + " to " + hi + " is too narrow for " + count + " bins in double precision");
        }
        this.transform = transform;
        this.lo = lo;
        this.hi = hi;
        this.count = count;
        this.formula = EdgeFormula.spanning(from, to, count);
    }

    public static Bins of(Transform transform, double lo, double hi, int count) {
        return new Bins(transform, lo, hi, count);
    }

    public static Bins linear(double lo, double hi, int count) {
        return of(Transform.LINEAR, lo, hi, count);
    }

    /** The fewest bins that cover {@code lo..hi} with edges at multiples of {@code step}, in transformed units. */
    public static Bins ofStep(Transform transform, double lo, double hi, double step) {
        BigDecimal width = BigDecimal.valueOf(step);
        BigDecimal first = BigDecimal.valueOf(transform.apply(lo)).divide(width, 0, RoundingMode.FLOOR);
        BigDecimal last = BigDecimal.valueOf(transform.apply(hi)).divide(width, 0, RoundingMode.CEILING);
        return of(
                transform,
                Math.min(lo, transform.invert(first.multiply(width).doubleValue())),
                Math.max(hi, transform.invert(last.multiply(width).doubleValue())),
                (int) last.subtract(first).doubleValue());
    }

    public Transform transform() {
        return transform;
    }

    public boolean isLinear() {
        return transform instanceof Transform.Linear;
    }

    public double lo() {
        return lo;
    }

    public double hi() {
        return hi;
    }

    public int count() {
        return count;
    }

    /** Gives the edges in transformed units. */
    public EdgeFormula formula() {
        return formula;
    }

    /** The lower edge of a bin in data units; {@code edge(count())} is the domain's upper edge. */
    public double edge(int index) {
        Objects.checkIndex(index, count + 1);
        return index == 0 ? lo : index == count ? hi : transform.invert(formula.at(index));
    }

    /** The number of the edge nearest to a value, which may lie outside the domain. */
    public int nearestEdge(double value) {
        double inside = Math.max(lo, Math.min(hi, value));
        return (int) Math.min(count, Math.round((transform.apply(inside) - formula.at(0)) / formula.width()));
    }

    /** The bin that holds a value, or -1 for one outside the domain or NaN. */
    public int indexOf(double value) {
        if (!(value >= lo && value <= hi)) {
            return -1;
        }
        int nearest = nearestEdge(value);
        return Math.min(count - 1, value < edge(nearest) ? nearest - 1 : nearest);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Bins that
                && transform.equals(that.transform)
                && Double.compare(lo, that.lo) == 0
                && Double.compare(hi, that.hi) == 0
                && count == that.count;
    }

    @Override
    public int hashCode() {
        return ((transform.hashCode() * 31 + Double.hashCode(lo)) * 31 + Double.hashCode(hi)) * 31 + count;
    }

    @Override
    public String toString() {
        return count + " bins over " + lo + ".." + hi;
    }
}
