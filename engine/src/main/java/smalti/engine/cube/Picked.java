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
    private final int[] cellOfRow;
    private int size;
    private int rows;

    Picked(int[] cellOf, int cells, boolean isGrouped) {
        this.cellOf = cellOf;
        this.isGrouped = isGrouped;
        this.rowAfter = new int[cells];
        this.cellOfRow = new int[cells];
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

    /** Of a row of a grouped answer. */
    int cell(int row) {
        return cellOfRow[row];
    }

    /** Each row's sum of a value of its entries. */
    double[] sum(double[] ofEntry) {
        Sums sums = new Sums(rows());
        for (int index = 0; index < size; index++) {
            sums.add(rowOf[index], ofEntry[entries[index]]);
        }
        return sums.totals();
    }

    /** Each row's least rank. A rank of zero means that an entry, or a row, has none. */
    double[] least(double[] rankOfEntry) {
        double[] least = new double[rows()];
        for (int index = 0; index < size; index++) {
            double rank = rankOfEntry[entries[index]];
            int row = rowOf[index];
            if (rank != 0 && (least[row] == 0 || rank < least[row])) {
                least[row] = rank;
            }
        }
        return least;
    }

    private void add(int from, int to) {
        for (int entry = from; entry < to; entry++) {
            int cell = cellOf[entry];
            if (rowAfter[cell] == 0) {
                cellOfRow[rows] = cell;
                rowAfter[cell] = ++rows;
            }
            entries[size] = entry;
            rowOf[size++] = rowAfter[cell] - 1;
        }
    }
}
