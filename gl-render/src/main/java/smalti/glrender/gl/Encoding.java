package smalti.glrender.gl;

import smalti.glrender.color.ColorMap;
import smalti.glrender.color.ColorScale;

/** What the floats of a texture stand for. */
sealed interface Encoding {
    /** The float for no data; color.frag tests for it. */
    float NO_DATA = -Float.MAX_VALUE;

    /** The float for a value other than NaN. */
    float encode(double value);

    /**
     * The values themselves wherever floats give the colours that doubles would, and positions otherwise.
     *
     * @param exactInFloats whether every value survives rounding to a float
     */
    static Encoding choose(ColorMap colors, boolean exactInFloats) {
        boolean floatsSuffice = !colors.scheme().isCategorical() && Values.suit(colors.scale(), exactInFloats);
        return floatsSuffice
                ? new Values()
                : new Positions(colors.scale(), colors.scheme().categories());
    }

    /** The ordinary case. The shader applies the scale, so a new scale needs no upload. */
    record Values() implements Encoding {
        private static final double LARGEST_VALUE = 1e30;
        private static final double LARGEST_END = 1e25;
        private static final double LARGEST_CONSTANT = 1e10;

        /** Floats err by about 1e-7 of a number's size, so by about 1e-4 of a domain as narrow as this. */
        private static final double NARROWEST = 1e-3;

        @Override
        public float encode(double value) {
            return (float) (value > LARGEST_VALUE ? LARGEST_VALUE : value < -LARGEST_VALUE ? -LARGEST_VALUE : value);
        }

        private static boolean suit(ColorScale scale, boolean exactInFloats) {
            if (!moderate(scale.min(), LARGEST_END) || !moderate(scale.max(), LARGEST_END)) {
                return false;
            }
            double low = scale.transform(scale.min());
            double high = scale.transform(scale.max());
            double size = Math.max(Math.abs(low), Math.abs(high));
            return switch (scale.type()) {
                case LINEAR, DIVERGING, SQRT -> high - low > NARROWEST * size;
                // Near zero, the error of a shader's logarithm stops shrinking with its result.
                case LOG, SYMLOG, ASINH ->
                    high - low > NARROWEST * Math.max(size, 10) && moderate(scale.constant(), LARGEST_CONSTANT);
                // The least rounding can move a value to another step.
                case EQUALIZED -> exactInFloats && scale.steps().size() > 1;
            };
        }

        private static boolean moderate(double value, double limit) {
            return value == 0 || (Math.abs(value) <= limit && Math.abs(value) >= 1 / limit);
        }
    }

    /** The scale is applied in doubles before the upload. With categories, a position is the middle of its band. */
    record Positions(ColorScale scale, int categories) implements Encoding {
        @Override
        public float encode(double value) {
            double position = scale.position(value);
            return (float)
                    (categories == 0
                            ? position
                            : (Math.min(categories - 1, (int) (position * categories)) + 0.5) / categories);
        }
    }
}
