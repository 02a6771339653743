package smalti.engine.cube;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The entries that one state of a clause picks, and the row of the answer that each belongs to.
 *
 * @param rows how many the answer has
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and read in tight loops.
record Picked(int[] entries, int[] rowOf, int rows) {
    /** As in SQL, a group with no entries has no row, but a query with no groups always has one. */
    static Picked of(List<EntryIndex.Span> spans, int[] cellOf, int cells, boolean isGrouped) {
        int[] entries = spans.stream()
                .flatMapToInt(span -> IntStream.range(span.from(), span.to()))
                .toArray();
        int[] rowOf = new int[entries.length];
        int[] rowAfter = new int[cells];
        int rows = 0;
        for (int index = 0; index < entries.length; index++) {
            int cell = cellOf[entries[index]];
            if (rowAfter[cell] == 0) {
                rowAfter[cell] = ++rows;
            }
            rowOf[index] = rowAfter[cell] - 1;
        }
        return new Picked(entries, rowOf, isGrouped ? rows : 1);
    }

    /** Each row's sum of a value of its entries, with the rounding of each addition carried along. */
    double[] sum(IntToDoubleFunction ofPicked) {
        double[] sums = new double[rows];
        double[] lost = new double[rows];
        for (int index = 0; index < entries.length; index++) {
            int row = rowOf[index];
            double value = ofPicked.applyAsDouble(index);
            double next = sums[row] + value;
            lost[row] +=
                    Math.abs(sums[row]) >= Math.abs(value) ? (sums[row] - next) + value : (value - next) + sums[row];
            sums[row] = next;
        }
        Arrays.setAll(sums, row -> Double.isFinite(sums[row]) ? sums[row] + lost[row] : sums[row]);
        return sums;
    }

    /** Each row's entry of least rank, or -1. A rank of zero means that the entry does not count. */
    int[] best(IntUnaryOperator rankOfEntry) {
        int[] best = new int[rows];
        Arrays.fill(best, -1);
        for (int index = 0; index < entries.length; index++) {
            int rank = rankOfEntry.applyAsInt(entries[index]);
            int row = rowOf[index];
            if (rank != 0 && (best[row] < 0 || rank < rankOfEntry.applyAsInt(best[row]))) {
                best[row] = entries[index];
            }
        }
        return best;
    }
}
