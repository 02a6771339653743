package smalti.glrender.color;

/** How values are spread between the ends of a colour scale. */
public enum ColorScaleType {
    LINEAR,
    /** The square root, mirrored for negative values. */
    SQRT,
    /** Zero and negative values take the lowest colour. */
    LOG,
    /** {@code log(1 + |value| / constant)}, mirrored for negative values. */
    SYMLOG,
    /** {@code asinh(value / constant)}. */
    ASINH,
    /** Linear, over a domain that is symmetric about the pivot. */
    DIVERGING,
    /** By rank, so that each colour covers about as many cells as any other. */
    EQUALIZED;

    /** Past this, {@code 1 + x == x} in doubles. */
    private static final double HUGE = 1e17;

    /** The rising function in whose result the scale is linear. */
    double transform(double value, double constant) {
        return switch (this) {
            case LINEAR, DIVERGING, EQUALIZED -> value;
            case SQRT -> Math.copySign(Math.sqrt(Math.abs(value)), value);
            case LOG -> Math.log(value);
            case SYMLOG, ASINH -> Math.copySign(softLog(Math.abs(value), constant), value);
        };
    }

    double invert(double transformed, double constant) {
        return switch (this) {
            case LINEAR, DIVERGING, EQUALIZED -> transformed;
            case SQRT -> transformed * Math.abs(transformed);
            case LOG -> Math.exp(transformed);
            case SYMLOG -> Math.copySign(Math.expm1(Math.abs(transformed)) * constant, transformed);
            case ASINH -> Math.sinh(transformed) * constant;
        };
    }

    private double softLog(double magnitude, double constant) {
        double x = magnitude / constant;
        if (x > HUGE) {
            return Math.log(magnitude) - Math.log(constant) + (this == ASINH ? Math.log(2) : 0);
        }
        return Math.log1p(this == ASINH ? x + x * x / (1 + Math.sqrt(1 + x * x)) : x);
    }
}
