package smalti.viewer.spec;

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
}
