package smalti.demos.data;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** A function as a fine table, interpolated linearly and level beyond its ends. Immutable. */
final class Curve {
    private static final int STEPS = 1024;

    private final double from;
    private final double stepsPerUnit;
    private final double[] values = new double[STEPS + 2];

    Curve(double from, double to, DoubleUnaryOperator function) {
        this.from = from;
        stepsPerUnit = STEPS / (to - from);
        Arrays.setAll(values, step -> function.applyAsDouble(from + Math.min(step, STEPS) / stepsPerUnit));
    }

    /** Straight lines through points written as "x y, x y", with x rising. */
    static Curve through(String points) {
        return through(Facts.numbers(points), 2, 1);
    }

    /** The same, from rows of {@code width} numbers that hold x first and y at {@code column}. */
    static Curve through(double[] rows, int width, int column) {
        return new Curve(rows[0], rows[rows.length - width], x -> {
            int at = 0;
            while (at + 2 * width < rows.length && x > rows[at + width]) {
                at += width;
            }
            double part = (x - rows[at]) / (rows[at + width] - rows[at]);
            return rows[at + column] + (rows[at + width + column] - rows[at + column]) * part;
        });
    }

    double at(double x) {
        double position = (x - from) * stepsPerUnit;
        position = position > 0 ? (position < STEPS ? position : STEPS) : 0;
        int step = (int) position;
        return values[step] + (values[step + 1] - values[step]) * (position - step);
    }
}
