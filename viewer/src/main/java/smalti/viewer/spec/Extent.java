package smalti.viewer.spec;

import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** A range of data values, lowest first. */
public record Extent(double lo, double hi) {
    public Extent union(Extent other) {
        return new Extent(Math.min(lo, other.lo), Math.max(hi, other.hi));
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
