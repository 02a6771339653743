package smalti.engine.scale;

/** An increasing function under which an axis is evenly spaced, and its inverse. */
public sealed interface Transform {
    Transform LINEAR = new Linear();

    /** Not finite where the value has no place on the axis. */
    double apply(double value);

    double invert(double position);

    /** No transform. */
    record Linear() implements Transform {
        @Override
        public double apply(double value) {
            return value;
        }

        @Override
        public double invert(double position) {
            return position;
        }
    }

    /** For positive values. The base only scales the result, so ten serves for all. */
    record Log() implements Transform {
        @Override
        public double apply(double value) {
            return Math.log10(value);
        }

        @Override
        public double invert(double position) {
            return Math.pow(10, position);
        }
    }

    /** A power of the magnitude, with the sign kept. */
    record Power(double exponent) implements Transform {
        public Power {
            if (!(exponent > 0)) {
                throw new IllegalArgumentException("the exponent must be positive");
            }
        }

        @Override
        public double apply(double value) {
            return Math.copySign(Math.pow(Math.abs(value), exponent), value);
        }

        @Override
        public double invert(double position) {
            return Math.copySign(Math.pow(Math.abs(position), 1 / exponent), position);
        }
    }

    /** Latitudes in degrees as Mercator's map spaces them, in degrees of its equator. The poles have no place. */
    record Mercator() implements Transform {
        @Override
        public double apply(double value) {
            double sine = Math.sin(Math.toRadians(value));
            return Math.abs(value) < 90 ? Math.toDegrees(Math.log1p(2 * sine / (1 - sine)) / 2) : Double.NaN;
        }

        @Override
        public double invert(double position) {
            return Math.toDegrees(Math.atan(Math.sinh(Math.toRadians(position))));
        }
    }

    /** Linear within about {@code constant} of zero and logarithmic beyond, on both sides. */
    record Symlog(double constant) implements Transform {
        public Symlog {
            if (!(constant > 0)) {
                throw new IllegalArgumentException("the constant must be positive");
            }
        }

        @Override
        public double apply(double value) {
            return Math.copySign(Math.log1p(Math.abs(value) / constant), value);
        }

        @Override
        public double invert(double position) {
            return Math.copySign(Math.expm1(Math.abs(position)) * constant, position);
        }
    }
}
