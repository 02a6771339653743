package smalti.viewer.spec;

/** A range of data values, lowest first. */
public record Extent(double lo, double hi) {
    public Extent union(Extent other) {
        return new Extent(Math.min(lo, other.lo), Math.max(hi, other.hi));
    }
}
