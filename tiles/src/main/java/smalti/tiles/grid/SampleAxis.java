package smalti.tiles.grid;

import smalti.engine.api.Internal;

/**
 * An axis of evenly spaced samples, where a cell at level {@code n} holds {@code 2^n} of them.
 *
 * @param rate samples per data unit: per second for time, and 1 for an index
 * @param coarsest 0 for an axis whose samples are never merged
 */
@Internal
public record SampleAxis(long samples, double rate, int coarsest) implements CellAxis {
    /** An axis that can be zoomed out until one cell holds it all. */
    public static SampleAxis of(long samples, double rate) {
        return new SampleAxis(samples, rate, Long.SIZE - Long.numberOfLeadingZeros(Math.max(0, samples - 1)));
    }

    @Override
    public double edge(int level, long cell) {
        return Math.scalb((double) cell, level) / rate;
    }

    @Override
    public long cellAt(int level, double position) {
        long nearest = Math.round(Math.scalb(position * rate, -level));
        return position < edge(level, nearest) ? nearest - 1 : nearest;
    }

    /** The finest level whose cells are at least a pixel wide. */
    @Override
    public int levelFor(double lo, double hi, double pixels) {
        double samplesPerPixel = (hi - lo) * rate / pixels;
        return (int) Math.max(0, Math.min(coarsest, Math.ceil(Math.log(samplesPerPixel) / Math.log(2) - 1e-6)));
    }

    @Override
    public int finest() {
        return 0;
    }

    @Override
    public long first(int level) {
        return 0;
    }

    @Override
    public long end(int level) {
        return ((samples - 1) >> level) + 1;
    }

    @Override
    public double limit() {
        return edge(0, samples);
    }
}
