package smalti.engine.cube;

import java.util.Arrays;
import java.util.List;

/**
 * The entries that one state of a clause picks, and the row of the answer that each belongs to. Its arrays serve one
 * answer after another. Used by one thread at a time.
 */
final class Picked {
    private final int[] cellOf;
    private final boolean isGrouped;

    /** One more than a cell's row, or zero. */
    private final int[] rowAfter;

    private int[] entries = new int[0];
    private int[] rowOf = new int[0];
    private final int[] firstOf;
    private int size;
    private int rows;

    Picked(int[] cellOf, int cells, boolean isGrouped) {
        this.cellOf = cellOf;
        this.isGrouped = isGrouped;
        this.rowAfter = new int[cells];
        this.firstOf = new int[cells];
    }

    void pick(List<EntryIndex.Span> spans) {
        int wanted = 0;
        for (EntryIndex.Span span : spans) {
            wanted += span.to() - span.from();
        }
        if (entries.length < wanted) {
            entries = new int[Math.min(cellOf.length, 2 * wanted)];
            rowOf = new int[entries.length];
        }
        Arrays.fill(rowAfter, 0);
        size = 0;
        rows = 0;
        for (EntryIndex.Span span : spans) {
            add(span.from(), span.to());
        }
    }

    /** As in SQL, a group with no entries has no row, but a query with no groups always has one. */
    int rows() {
        return isGrouped ? rows : 1;
    }

    int size() {
        return size;
    }

    int entry(int index) {
        return entries[index];
    }

    int row(int index) {
        return rowOf[index];
    }

    /** Some entry of a row of a grouped answer. */
    int entryOf(int row) {
        return firstOf[row];
    }

    /** Each row's sum of a value of its entries. */
    double[] sum(double[] ofEntry) {
        Sums sums = new Sums(rows());
        for (int index = 0; index < size; index++) {
            sums.add(rowOf[index], ofEntry[entries[index]]);
        }
        return sums.totals();
    }

    /** Each row's entry of least rank, or -1. A rank of zero means that the entry does not count. */
    int[] best(double[] rankOfEntry) {
        int[] best = new int[rows()];
        Arrays.fill(best, -1);
        for (int index = 0; index < size; index++) {
            double rank = rankOfEntry[entries[index]];
            int row = rowOf[index];
            if (rank != 0 && (best[row] < 0 || rank < rankOfEntry[best[row]])) {
                best[row] = entries[index];
            }
        }
        return best;
    }

    private void add(int from, int to) {
        for (int entry = from; entry < to; entry++) {
            int cell = cellOf[entry];
            if (rowAfter[cell] == 0) {
                firstOf[rows] = entry;
                rowAfter[cell] = ++rows;
            }
            entries[size] = entry;
            rowOf[size++] = rowAfter[cell] - 1;
        }
    }
}
