package smalti.tiles.array;

import java.util.Optional;

/** The least and greatest of the values it is shown, NaN aside. Owned by one read. */
final class Extremes {
    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;

    void add(double value) {
        min = value < min ? value : min;
        max = value > max ? value : max;
    }

    void addBoth(double one, double other) {
        add(one);
        add(other);
    }

    boolean isInfinite() {
        return min == Double.NEGATIVE_INFINITY || max == Double.POSITIVE_INFINITY;
    }

    Optional<ValueRange> range() {
        return min <= max ? Optional.of(new ValueRange(min, max)) : Optional.empty();
    }
}
