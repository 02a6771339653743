package smalti.glrender.color;

import java.nio.DoubleBuffer;
import java.util.List;
import smalti.tiles.grid.Grid;

/** The two ends of a colour scale; both NaN where neither options nor data give one. */
record Domain(double min, double max) {
    static Domain fit(ColorScaleOptions options, List<Grid> grids) {
        return switch (options.type()) {
            case LOG -> positive(options, grids);
            case DIVERGING ->
                extent(grids).overriddenBy(options.min(), options.max()).centredOn(options.pivot());
            default -> extent(grids).overriddenBy(options.min(), options.max());
        };
    }

    private static Domain extent(List<Grid> grids) {
        double min = Double.NaN;
        double max = Double.NaN;
        for (Grid grid : grids) {
            min = Double.isNaN(min) || grid.min() < min ? grid.min() : min;
            max = Double.isNaN(max) || grid.max() > max ? grid.max() : max;
        }
        return new Domain(min, max);
    }

    /** A requested end that has no logarithm comes from the data instead. */
    private static Domain positive(ColorScaleOptions options, List<Grid> grids) {
        double min = options.min() > 0 ? options.min() : Double.NaN;
        double max = options.max() > 0 ? options.max() : Double.NaN;
        Domain data = extent(grids);
        if (data.max <= 0) {
            data = new Domain(1, 1);
        } else if (data.min <= 0 && Double.isNaN(min)) {
            data = new Domain(leastPositive(grids), data.max);
        }
        return data.overriddenBy(min, max);
    }

    private static double leastPositive(List<Grid> grids) {
        double least = Double.POSITIVE_INFINITY;
        for (Grid grid : grids) {
            if (grid.min() > 0) {
                least = Math.min(least, grid.min());
            } else if (grid.max() > 0) {
                DoubleBuffer values = grid.values();
                for (int i = 0; i < values.limit(); i++) {
                    double value = values.get(i);
                    if (value < least && value > 0) {
                        least = value;
                    }
                }
            }
        }
        return least;
    }

    /** An end that is left to the data never crosses a requested one. */
    private Domain overriddenBy(double low, double high) {
        if (Double.isNaN(low)) {
            return Double.isNaN(high) ? this : new Domain(min < high ? min : high, high);
        }
        return new Domain(low, Double.isNaN(high) ? (max > low ? max : low) : high);
    }

    private Domain centredOn(double pivot) {
        double radius = Math.max(Math.abs(min - pivot), Math.abs(max - pivot));
        double low = Math.max(-Double.MAX_VALUE, pivot - radius);
        double high = Math.min(Double.MAX_VALUE, pivot + radius);
        return new Domain(low, high);
    }
}
