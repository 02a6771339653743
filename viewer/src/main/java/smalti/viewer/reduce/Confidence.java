package smalti.viewer.reduce;

import smalti.viewer.spec.Keys;

/** The level of a confidence interval, such as 0.95. */
record Confidence(double level) {
    static Confidence read(Keys options) {
        double level = options.number("ci", 0.95);
        if (level < 0 || level >= 1) {
            throw options.require("ci").expected("a level from 0 up to 1, such as 0.95");
        }
        return new Confidence(level);
    }

    /** The probability of lying beyond one end of the interval. */
    double tail() {
        return (1 - level) / 2;
    }
}
