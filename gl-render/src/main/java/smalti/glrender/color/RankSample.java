package smalti.glrender.color;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import smalti.tiles.grid.Grid;

/** Picks the values by which an equalised scale ranks its data, in two passes and one small sort. */
final class RankSample {
    private RankSample() {}

    /**
     * The least value within the domain, once, then the greater ones: all of them, or about {@code size} that include
     * the greatest. The same grids always give the same sample.
     */
    static double[] sorted(List<Grid> grids, Domain domain, int size) {
        double least = Double.POSITIVE_INFINITY;
        double greatest = Double.NEGATIVE_INFINITY;
        long inside = 0;
        long atLeast = 0;
        for (Grid grid : grids) {
            DoubleBuffer values = grid.values();
            for (int i = 0; i < values.limit(); i++) {
                double value = values.get(i);
                if (value >= domain.min() && value <= domain.max()) {
                    if (value < least) {
                        least = value;
                        atLeast = 0;
                    }
                    if (value > greatest) {
                        greatest = value;
                    }
                    atLeast += value == least ? 1 : 0;
                    inside++;
                }
            }
        }
        if (inside == 0) {
            return new double[0];
        }
        long stride = Math.max(1, (inside - atLeast + size - 1) / size);
        return sample(grids, least, greatest, stride, size);
    }

    /** One value from a random place in each stride, since a fixed place could fall in step with the columns. */
    private static double[] sample(List<Grid> grids, double least, double greatest, long stride, int size) {
        double[] sample = new double[size + 2];
        int count = 0;
        SplittableRandom random = new SplittableRandom(1);
        long next = random.nextLong(stride);
        long seen = 0;
        for (Grid grid : grids) {
            DoubleBuffer values = grid.values();
            for (int i = 0; i < values.limit(); i++) {
                double value = values.get(i);
                if (value > least && value <= greatest && seen++ == next) {
                    sample[count++] = value;
                    next = count * stride + random.nextLong(stride);
                }
            }
        }
        sample[count++] = least;
        Arrays.sort(sample, 0, count);
        if (sample[count - 1] < greatest) {
            sample[count++] = greatest;
        }
        return Arrays.copyOf(sample, count);
    }
}
