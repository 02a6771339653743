package smalti.engine.scale;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Objects;
import smalti.engine.api.Internal;
import smalti.engine.error.SmaltiException;

/**
 * A run of a lattice's cells, numbered from 0. Most often it is a whole domain, whose bins are half-open but for the
 * last, which includes the upper edge.
 *
 * <p>Membership is defined by the edges: a value is in bin {@code i} when {@code threshold(i) <= value <
 * threshold(i + 1)}. So a range predicate, a bin number computed in SQL and one computed in Java all pick the same rows.
 */
public record Bins(Lattice lattice, int level, long first, int count) {
    /** Keeps every array that is sized by bins within reason. */
    public static final int MOST = 1 << 20;

    /** Finding a bin from its nearest edge is sound only while rounding errors stay well below half a bin. */
    private static final int LEAST_ULPS_PER_BIN = 8;

    public Bins {
        EdgeFormula edges = lattice.formula(level);
        double from = edges.at(first);
        double to = edges.at(first + requireCount(count));
        double largest = Math.max(Math.abs(edges.at(0)), Math.max(Math.abs(from), Math.abs(to)));
        if (edges.width() < LEAST_ULPS_PER_BIN * Math.ulp(largest)) {
            throw new SmaltiException(from + " to " + to + " is too narrow for " + count + " bins in double precision");
        }
    }

    public static Bins of(Transform transform, double lo, double hi, int count) {
        return Lattice.closed(transform, lo, hi, count).bins(0, 0, count);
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

    static int requireCount(int count) {
        if (count < 1 || count > MOST) {
            throw new SmaltiException("an axis can have 1 to " + MOST + " bins");
        }
        return count;
    }

    public Transform transform() {
        return lattice.transform();
    }

    public boolean isLinear() {
        return transform() instanceof Transform.Linear;
    }

    public double lo() {
        return edge(0);
    }

    public double hi() {
        return edge(count);
    }

    /** Gives edge {@code first + i} in transformed units. */
    @Internal
    public EdgeFormula formula() {
        return lattice.formula(level);
    }

    /** The lower edge of a bin in data units; {@code edge(count())} is the upper edge of the last. */
    public double edge(int index) {
        return lattice.edge(level, first + Objects.checkIndex(index, count + 1));
    }

    /** The least value that is in a bin. */
    public double threshold(int index) {
        return lattice.threshold(level, first + index);
    }

    /** The number of the edge whose value belongs to the bin below it, or -1 if it is none of these. */
    public int closingEdge() {
        long edge = (long) Math.scalb((double) lattice.cells(), -level);
        return lattice.closesAt(level, edge) && edge >= first && edge <= first + count ? (int) (edge - first) : -1;
    }

    /** The number of the edge nearest to a value, which may lie outside the bins. */
    public int nearestEdge(double value) {
        double inside = Math.max(lo(), Math.min(hi(), value));
        return (int) Math.max(0, Math.min(count, lattice.nearestEdge(level, inside) - first));
    }

    /** The bin that holds a value, or -1 for one outside the bins or NaN. */
    public int indexOf(double value) {
        return value >= threshold(0) && value < threshold(count) ? (int) (lattice.cellAt(level, value) - first) : -1;
    }
}
