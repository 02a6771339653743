package smalti.tiles.array;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import smalti.engine.db.WorkHandle;
import smalti.tiles.grid.CellBox;
import smalti.tiles.grid.Level;

/** What tiles should hold, worked out the slow and obvious way from values by row and column. */
final class PlainLoops {
    private PlainLoops() {}

    static double[][] cells(double[][] values, Level level, CellBox box) {
        double[][] cells = new double[box.rows()][box.columns()];
        Arrays.stream(cells).forEach(row -> Arrays.fill(row, Double.NaN));
        for (long y = box.row() << level.y(); y < Math.min(values.length, box.endRow() << level.y()); y++) {
            for (long x = box.column() << level.x();
                    x < Math.min(values[0].length, box.endColumn() << level.x());
                    x++) {
                double value = values[(int) y][(int) x];
                double[] row = cells[(int) ((y >> level.y()) - box.row())];
                int column = (int) ((x >> level.x()) - box.column());
                if (Double.isNaN(row[column])
                        || Math.abs(value) > Math.abs(row[column])
                        || (value > 0 && value == -row[column])) {
                    row[column] = value;
                }
            }
        }
        return cells;
    }

    static Optional<ValueRange> range(double[][] values) {
        var finite = Arrays.stream(values)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .summaryStatistics();
        return finite.getCount() == 0
                ? Optional.empty()
                : Optional.of(new ValueRange(finite.getMin(), finite.getMax()));
    }

    static double median(DoubleStream values) {
        double[] sorted = values.filter(Double::isFinite).sorted().toArray();
        return sorted.length == 0 ? 0 : (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    static double[][] lessCommonMedian(double[][] values) {
        double[] medians = IntStream.range(0, values[0].length)
                .mapToDouble(x -> median(Arrays.stream(values).mapToDouble(row -> row[x])))
                .toArray();
        return Arrays.stream(values)
                .map(row -> IntStream.range(0, row.length)
                        .mapToDouble(x -> row[x] - medians[x])
                        .toArray())
                .toArray(double[][]::new);
    }

    static double[] highPassed(double[] row, int width) {
        double[] result = new double[row.length];
        for (int x = 0; x < row.length; x++) {
            double sum = 0;
            for (int k = 1 - width; k < width; k++) {
                sum += (width - Math.abs(k)) * row[Math.max(0, Math.min(row.length - 1, x + k))];
            }
            result[x] = row[x] - sum / width / width;
        }
        return result;
    }

    /** Checks the range, and random boxes at random levels. */
    static void assertTilesHold(ArrayTiles tiles, double[][] values, Random random) {
        for (int i = 0; i < 25; i++) {
            Level level = new Level(
                    random.nextInt(tiles.x().coarsest() + 1),
                    random.nextInt(tiles.y().coarsest() + 1));
            CellBox all = Fixtures.whole(tiles, level);
            int column = random.nextInt(all.columns());
            int row = random.nextInt(all.rows());
            CellBox box = i % 4 == 0
                    ? all
                    : new CellBox(
                            column,
                            row,
                            1 + random.nextInt(all.columns() - column),
                            1 + random.nextInt(all.rows() - row));
            assertThat(Fixtures.read(tiles, level, box))
                    .as("%s at %s", box, level)
                    .isEqualTo(cells(values, level, box));
        }
        assertThat(tiles.range(new WorkHandle())).isEqualTo(range(values));
    }

    /** Noise over a type's whole range, with many ties, or with gaps and infinities where the type has them. */
    static double[] noise(String dtype, int count, Random random) {
        int bits = Math.min(48, 8 * (dtype.charAt(2) - '0'));
        boolean narrow = random.nextInt(3) == 0;
        boolean infinite = random.nextInt(3) == 0;
        double[] values = new double[count];
        for (int i = 0; i < count; i++) {
            long whole = random.nextLong() >> (64 - (narrow && random.nextInt(500) > 0 ? 3 : bits));
            values[i] = switch (dtype.charAt(1)) {
                case 'i' -> (double) whole;
                case 'u' -> (double) (whole & ((1L << bits) - 1));
                default ->
                    i / 3000 % 7 == 3 || random.nextInt(900) == 0
                            ? Double.NaN
                            : infinite && random.nextInt(9000) == 0
                                    ? ((double) whole + 0.5) / 0.0
                                    : (float) ((double) whole / 7);
            };
        }
        return values;
    }
}
