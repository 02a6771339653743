package smalti.tiles.array.filter;

import java.util.Arrays;

/** Finds medians by partitioning without branches, which noise would defeat. Owned by one scan. */
final class Median {
    private final double[] candidates;
    private final double[] above;

    Median(int capacity) {
        candidates = new double[capacity];
        above = new double[capacity];
    }

    /** Of the finite values among the first {@code length}: halfway between two middle ones, and 0 for none. */
    double of(double[] values, int length) {
        int count = 0;
        for (int i = 0; i < length; i++) {
            if (Double.isFinite(values[i])) {
                candidates[count++] = values[i];
            }
        }
        return count == 0 ? 0 : select(count, (count - 1) / 2, count / 2);
    }

    /** The mean of the values at two ranks, which are equal or adjacent. */
    private double select(int count, int lowRank, int highRank) {
        double[] from = candidates;
        double[] spare = above;
        while (true) {
            double pivot = middle(from[count / 4], from[count / 2], from[count - 1 - count / 4]);
            int lesser = 0;
            int greater = 0;
            for (int i = 0; i < count; i++) {
                double value = from[i];
                from[lesser] = value;
                spare[greater] = value;
                lesser += signBit(value - pivot);
                greater += signBit(pivot - value);
            }
            int notGreater = count - greater;
            if (highRank < lesser) {
                count = lesser;
            } else if (lowRank >= notGreater) {
                double[] swapped = from;
                from = spare;
                spare = swapped;
                lowRank -= notGreater;
                highRank -= notGreater;
                count = greater;
            } else {
                double low =
                        lowRank < lesser ? Arrays.stream(from, 0, lesser).max().orElseThrow() : pivot;
                double high = highRank >= notGreater
                        ? Arrays.stream(spare, 0, greater).min().orElseThrow()
                        : pivot;
                return low / 2 + high / 2;
            }
        }
    }

    private static double middle(double a, double b, double c) {
        return Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
    }

    private static int signBit(double value) {
        return (int) (Double.doubleToRawLongBits(value) >>> 63);
    }
}
