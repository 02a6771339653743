package smalti.glrender.sampling;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Half-open ranges of indices along one axis, each to be reduced to one value. Immutable. */
final class Spans {
    private final int[] firsts;
    private final int[] ends;

    private Spans(int[] firsts, int[] ends) {
        this.firsts = firsts;
        this.ends = ends;
    }

    /** The ranges are cut to lie within 0 and {@code limit}. */
    static Spans of(int count, int limit, IntUnaryOperator first, IntUnaryOperator end) {
        return new Spans(
                IntStream.range(0, count)
                        .map(i -> Math.max(0, first.applyAsInt(i)))
                        .toArray(),
                IntStream.range(0, count)
                        .map(i -> Math.min(limit, end.applyAsInt(i)))
                        .toArray());
    }

    int count() {
        return firsts.length;
    }

    int first(int span) {
        return firsts[span];
    }

    int end(int span) {
        return ends[span];
    }
}
