package smalti.tiles.grid;

import java.util.Arrays;
import org.apache.arrow.vector.BigIntVector;
import org.apache.arrow.vector.IntVector;
import smalti.engine.db.Batch;
import smalti.engine.error.SmaltiException;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Query;
import smalti.engine.sql.Sql;

/** Counts a table's rows in the cells of a raster. Row 0 of the grid holds the lowest y, and column 0 the lowest x. */
public record GridQuery(String table, Expr.Bin x, Expr.Bin y) {
    /** More than an 8K screen has pixels. */
    private static final long MOST_CELLS = 1 << 26;

    /**
     * An answer. A cell that holds no rows has no data.
     *
     * @param leftOut the rows that pass the filter but have no cell: a coordinate is missing or outside the raster
     */
    public record Counts(Grid grid, long leftOut) {}

    public GridQuery {
        if ((long) x.bins().count() * y.bins().count() > MOST_CELLS) {
            throw new SmaltiException("a raster can have at most " + MOST_CELLS + " cells");
        }
    }

    public Query query(Expr filter) {
        return Query.from(table)
                .selectGroup("x", x)
                .selectGroup("y", y)
                .select("count", Sql.count())
                .where(filter);
    }

    public Counts read(Batch answer) {
        int columns = x.bins().count();
        double[] cells = new double[columns * y.bins().count()];
        Arrays.fill(cells, Double.NaN);
        IntVector xs = (IntVector) answer.column("x");
        IntVector ys = (IntVector) answer.column("y");
        BigIntVector counts = (BigIntVector) answer.column("count");
        long leftOut = 0;
        for (int row = 0; row < answer.rowCount(); row++) {
            if (xs.isNull(row) || ys.isNull(row)) {
                leftOut += counts.get(row);
            } else {
                cells[ys.get(row) * columns + xs.get(row)] = (double) counts.get(row);
            }
        }
        return new Counts(new Grid(columns, y.bins().count(), cells), leftOut);
    }
}
