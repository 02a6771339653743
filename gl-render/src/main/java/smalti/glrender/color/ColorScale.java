package smalti.glrender.color;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import smalti.tiles.grid.Grid;

/**
 * Gives each value a position from 0 to 1. Immutable.
 *
 * <p>Values beyond the domain, infinities among them, take its ends. A domain of zero width puts its one value in the
 * middle. Only NaN has no position.
 */
public final class ColorScale {
    private final ColorScaleType type;
    private final Domain domain;
    private final double constant;
    private final RankSteps steps;
    private final double transformedMin;
    private final double transformedMax;

    private ColorScale(ColorScaleType type, Domain domain, double constant, RankSteps steps) {
        this.type = type;
        this.domain = domain;
        this.constant = constant;
        this.steps = steps;
        this.transformedMin = type.transform(domain.min(), constant);
        this.transformedMax = type.transform(domain.max(), constant);
    }

    /**
     * One scale over all the grids. Their cells are read only to equalise, and to find the least positive value for a
     * log scale. A log scale over data with no positive value has the domain 1 to 1.
     */
    public static ColorScale fit(ColorScaleOptions options, List<Grid> grids) {
        Domain domain = Domain.fit(options, grids);
        RankSteps steps = options.type() == ColorScaleType.EQUALIZED ? RankSteps.fit(grids, domain) : RankSteps.NONE;
        return new ColorScale(options.type(), domain, options.constant(), steps);
    }

    public ColorScaleType type() {
        return type;
    }

    /** The low end of the domain, or NaN if there is no data. */
    public double min() {
        return domain.min();
    }

    /** The high end of the domain, or NaN if there is no data. */
    public double max() {
        return domain.max();
    }

    public double constant() {
        return constant;
    }

    /** The staircase of an equalised scale. With fewer than two steps there is nothing to rank. */
    public RankSteps steps() {
        return steps;
    }

    /** The value after the scale's function (square root, logarithm and so on), before it is fitted to 0..1. */
    public double transform(double value) {
        return type.transform(value, constant);
    }

    /** From 0 to 1, or NaN for no data. */
    public double position(double value) {
        if (Double.isNaN(value)) {
            return Double.NaN;
        }
        if (value < min() || value == Double.NEGATIVE_INFINITY) {
            return 0;
        }
        if (value > max() || value == Double.POSITIVE_INFINITY) {
            return 1;
        }
        if (steps.size() > 0) {
            return steps.positionOf(value);
        }
        // Halves, since the width of a domain can overflow.
        double halfWidth = transformedMax / 2 - transformedMin / 2;
        return halfWidth > 0 ? clamp((transform(value) / 2 - transformedMin / 2) / halfWidth, 0, 1) : 0.5;
    }

    /** The value at a position, which is clamped. If equalised, the nearest value of the data. NaN without data. */
    public double valueAt(double position) {
        if (Double.isNaN(position)) {
            return Double.NaN;
        }
        if (type == ColorScaleType.EQUALIZED) {
            return steps.size() > 0 ? steps.valueNearest(position) : Double.NaN;
        }
        if (position <= 0 || position >= 1) {
            return position <= 0 ? min() : max();
        }
        double transformed = transformedMin * (1 - position) + transformedMax * position;
        return clamp(type.invert(transformed, constant), min(), max());
    }

    private static double clamp(double value, double low, double high) {
        return Math.max(low, Math.min(high, value));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ColorScale that
                && type == that.type
                && domain.equals(that.domain)
                && Double.compare(constant, that.constant) == 0
                && steps.equals(that.steps);
    }

    @Override
    public int hashCode() {
        return Objects.hash(type, domain, constant, steps.size());
    }

    @Override
    public String toString() {
        return type + "[" + min() + ".." + max() + "]";
    }
}
