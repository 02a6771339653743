package smalti.viewer.spec;

import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** A range of data values, lowest first. */
public record Extent(double lo, double hi) {
    /** Of no values. */
    public static final Extent NONE = new Extent(Double.NaN, Double.NaN);

    public boolean isEmpty() {
        return !(lo <= hi);
    }

    public boolean contains(double value) {
        return value >= lo && value <= hi;
    }

    public Extent union(Extent other) {
        return isEmpty() ? other : other.isEmpty() ? this : new Extent(Math.min(lo, other.lo), Math.max(hi, other.hi));
    }

    /** Itself, or if it is empty or of no width, something around it that an axis can show. */
    public Extent widened(boolean isLog) {
        if (isEmpty()) {
            return isLog ? new Extent(1, 10) : new Extent(0, 1);
        }
        double size = Math.max(Math.abs(lo), Math.abs(hi));
        if (hi - lo > size * 1e-10) {
            return this;
        }
        double margin = Math.max(0.5, size * 1e-10);
        return isLog ? new Extent(lo / 2, hi * 2) : new Extent(lo - margin, hi + margin);
    }

    public double span() {
        return hi - lo;
    }

    /** From two values in either order. */
    public static Extent between(double one, double other) {
        return new Extent(Math.min(one, other), Math.max(one, other));
    }

    public double middle() {
        return (lo + hi) / 2;
    }

    /** With the same middle. */
    public Extent withSpan(double span) {
        return new Extent(middle() - span / 2, middle() + span / 2);
    }

    public Extent map(DoubleUnaryOperator increasing) {
        return new Extent(increasing.applyAsDouble(lo), increasing.applyAsDouble(hi));
    }

    /** From the least to the greatest of some values. */
    public static Extent of(DoubleStream values) {
        DoubleSummaryStatistics range = values.summaryStatistics();
        return new Extent(range.getMin(), range.getMax());
    }
}
