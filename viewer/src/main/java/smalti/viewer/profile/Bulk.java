package smalti.viewer.profile;

import java.util.Optional;
import java.util.stream.DoubleStream;
import smalti.viewer.spec.Extent;

/** Finds where the bulk of some values lies, so that a few strays do not squeeze it into one pixel. */
public final class Bulk {
    /** A value is a stray if it is so many times the middle four fifths' span away from them. */
    private static final double FENCE = 3;

    /** The share at each end that is given up, where that takes much off the span. */
    private static final double TAIL = 0.005;

    private static final double WORTHWHILE = 0.25;
    private static final int FEWEST = 10;

    private Bulk() {}

    /** Empty if no value is finite. Tame values all lie within it. */
    public static Optional<Extent> of(DoubleStream values) {
        double[] sorted = values.filter(Double::isFinite).sorted().toArray();
        if (sorted.length == 0) {
            return Optional.empty();
        }
        Extent all = between(sorted, 0);
        Extent core = between(sorted, 0.1).span() > 0 ? between(sorted, 0.1) : between(sorted, TAIL);
        if (sorted.length < FEWEST || core.span() == 0) {
            return Optional.of(all);
        }
        Extent fences = core.withSpan((1 + 2 * FENCE) * core.span());
        Extent kept = Extent.of(DoubleStream.of(sorted).filter(value -> value >= fences.lo() && value <= fences.hi()));
        Extent most = between(sorted, TAIL);
        double gain = WORTHWHILE * most.span();
        return Optional.of(new Extent(Math.max(kept.lo(), most.lo() - gain), Math.min(kept.hi(), most.hi() + gain)));
    }

    /** The values at this share from either end. */
    static Extent between(double[] sorted, double share) {
        int skipped = (int) (share * sorted.length);
        return new Extent(sorted[skipped], sorted[sorted.length - 1 - skipped]);
    }
}
