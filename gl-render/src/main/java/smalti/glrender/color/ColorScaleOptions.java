package smalti.glrender.color;

/**
 * What is asked of a colour scale before it meets the data.
 *
 * @param min the low end, or NaN to take it from the data
 * @param max the high end, or NaN to take it from the data
 * @param constant the size of value at which symlog and asinh turn from linear to logarithmic
 * @param pivot the centre of a diverging scale
 */
public record ColorScaleOptions(ColorScaleType type, double min, double max, double constant, double pivot) {
    public ColorScaleOptions {
        if (Double.isInfinite(min) || Double.isInfinite(max) || min > max) {
            throw new IllegalArgumentException(
                    "A colour domain must be finite and ascending, not " + min + " to " + max);
        }
        if (!Double.isFinite(constant) || constant <= 0) {
            throw new IllegalArgumentException("A colour scale's constant must be positive, not " + constant);
        }
        if (!Double.isFinite(pivot)) {
            throw new IllegalArgumentException("A colour scale's pivot must be finite, not " + pivot);
        }
    }

    public static ColorScaleOptions of(ColorScaleType type) {
        return new ColorScaleOptions(type, Double.NaN, Double.NaN, 1, 0);
    }

    public ColorScaleOptions withType(ColorScaleType newType) {
        return new ColorScaleOptions(newType, min, max, constant, pivot);
    }

    public ColorScaleOptions withDomain(double newMin, double newMax) {
        return new ColorScaleOptions(type, newMin, newMax, constant, pivot);
    }
}
