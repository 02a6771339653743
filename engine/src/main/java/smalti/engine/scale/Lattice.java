package smalti.engine.scale;

import org.jspecify.annotations.Nullable;
import smalti.engine.api.Internal;
import smalti.engine.error.SmaltiException;

/**
 * Endless equal cells along an axis, anchored on a home domain. At level 0 the domain holds {@code cells} of them, and
 * each level up doubles their width. Every edge is the very same double at each level that has it, so levels nest and
 * tiles abut exactly. Immutable.
 *
 * <p>Cells are half-open. On a closed lattice the domain's upper edge belongs to the cell below it, at every level.
 */
public final class Lattice {
    /** One cell for each whole number. */
    public static final Lattice WHOLE_NUMBERS =
            closed(Transform.LINEAR, 0, 1, 1).opened();

    private final Transform transform;
    private final double lo;
    private final double hi;
    private final int cells;
    private final boolean isClosed;
    private final EdgeFormula formula;

    private Lattice(Transform transform, double lo, double hi, int cells, boolean isClosed) {
        double from = transform.apply(lo);
        double to = transform.apply(hi);
        if (!(lo < hi) || !Double.isFinite(to - from)) {
            throw new SmaltiException("cannot cut " + lo + " to " + hi + " into bins on this scale");
        }
        this.transform = transform;
        this.lo = lo;
        this.hi = hi;
        this.cells = Bins.requireCount(cells);
        this.isClosed = isClosed;
        this.formula = EdgeFormula.spanning(from, to, cells);
    }

    public static Lattice closed(Transform transform, double lo, double hi, int cells) {
        return new Lattice(transform, lo, hi, cells, true);
    }

    /** The same edges, with the domain's upper edge in the cell above it like any other. */
    public Lattice opened() {
        return new Lattice(transform, lo, hi, cells, false);
    }

    public Transform transform() {
        return transform;
    }

    public double lo() {
        return lo;
    }

    public double hi() {
        return hi;
    }

    public int cells() {
        return cells;
    }

    /** Gives a level's edges in transformed units. */
    @Internal
    public EdgeFormula formula(int level) {
        return new EdgeFormula(formula.origin(), Math.scalb(formula.step(), level), formula.divisor());
    }

    /** A cell's lower edge in data units. */
    public double edge(int level, long cell) {
        if (cell == 0) {
            return lo;
        }
        return closesAt(level, cell) ? hi : transform.invert(formula(level).at(cell));
    }

    /** Whether this edge is the one whose value belongs to the cell below. */
    boolean closesAt(int level, long edge) {
        return isClosed && Math.scalb((double) edge, level) == cells;
    }

    /** The least value that is in the cell. */
    public double threshold(int level, long cell) {
        return closesAt(level, cell) ? Math.nextUp(hi) : edge(level, cell);
    }

    public long nearestEdge(int level, double value) {
        return Math.round(
                (transform.apply(value) - formula.at(0)) / formula(level).width());
    }

    public long cellAt(int level, double value) {
        long nearest = nearestEdge(level, value);
        return value < threshold(level, nearest) ? nearest - 1 : nearest;
    }

    /** The run of {@code count} cells that starts at {@code first}. */
    public Bins bins(int level, long first, int count) {
        return new Bins(this, level, first, count);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Lattice that
                && transform.equals(that.transform)
                && Double.compare(lo, that.lo) == 0
                && Double.compare(hi, that.hi) == 0
                && cells == that.cells
                && isClosed == that.isClosed;
    }

    @Override
    public int hashCode() {
        return (Double.hashCode(lo) * 31 + Double.hashCode(hi)) * 31 + cells;
    }

    @Override
    public String toString() {
        return cells + " cells over " + lo + ".." + hi;
    }
}
