package smalti.engine.cube;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import smalti.engine.sql.Expr;

/** Fills one cube from the bin numbers of a scan. Used by the scanning thread. */
final class CubeBuilder {
    private final CubeDesign design;
    private final List<BinCoder> axes;
    private final List<BinCoder> keys;
    private final BrushCounts.Builder counts;
    private final int[] totals;
    private int[] bins = new int[0];
    private int[] cells = new int[0];

    CubeBuilder(CubeDesign design, Function<Expr.Bin, BinCoder> coders) {
        this.design = design;
        this.axes = CubeShape.axesOf(design.plan).stream().map(coders).toList();
        this.keys = design.shape.keys().stream().map(coders).toList();
        this.counts = design.newCounts();
        this.totals = new int[design.shape.cells()];
    }

    /** Adds those of the rows that the coders last read which pass this cube's own filter. */
    void add(int rows, IntPredicate passes) {
        if (cells.length < rows) {
            bins = new int[rows];
            cells = new int[rows];
        }
        numberCells(rows);
        int[] xs = axes.get(0).codes();
        int[] ys = axes.size() == 2 ? axes.get(1).codes() : null;
        int columns = design.shape.columns();
        int binRows = design.shape.rows();
        int kept = 0;
        for (int row = 0; row < rows; row++) {
            if (passes.test(row)) {
                int cell = cells[row];
                int y = ys == null ? 0 : ys[row];
                totals[cell]++;
                if (xs[row] < columns && y < binRows) {
                    bins[kept] = y * columns + xs[row];
                    cells[kept++] = cell;
                }
            }
        }
        counts.add(bins, cells, kept);
    }

    Cube build() {
        return new CountCube(design, counts.build(), totals);
    }

    private void numberCells(int rows) {
        Arrays.fill(cells, 0, rows, 0);
        int stride = 1;
        for (BinCoder key : keys) {
            int[] codes = key.codes();
            for (int row = 0; row < rows; row++) {
                cells[row] += codes[row] * stride;
            }
            stride *= key.count() + 1;
        }
    }
}
