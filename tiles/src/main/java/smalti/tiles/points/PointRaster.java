package smalti.tiles.points;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.apache.arrow.vector.BigIntVector;
import org.apache.arrow.vector.IntVector;
import smalti.engine.db.Batch;
import smalti.engine.error.SmaltiException;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Query;
import smalti.engine.sql.Relation;
import smalti.engine.sql.Sql;
import smalti.tiles.grid.CellBox;
import smalti.tiles.grid.Grid;
import smalti.tiles.grid.Level;
import smalti.tiles.grid.Patch;

/**
 * A table as a raster: which fields place a row, on what cells, and what a cell holds.
 *
 * @param isLongForm whether y is a channel and the raster is panned along x, which decides how a copy is sorted
 */
public record PointRaster(
        String table, Expr xField, LatticeAxis x, Expr yField, LatticeAxis y, Measure measure, boolean isLongForm) {
    /** More than an 8K screen has pixels. */
    private static final long MOST_CELLS = 1 << 26;

    /**
     * The answer for a box.
     *
     * @param leftOut the rows that pass the filter but are in none of its cells, if the query asked for them
     */
    public record Answer(Patch patch, long leftOut) {}

    /** A raster of two plain columns. */
    public PointRaster(
            String table,
            String xColumn,
            LatticeAxis x,
            String yColumn,
            LatticeAxis y,
            Measure measure,
            boolean isLongForm) {
        this(table, Sql.column(xColumn), x, Sql.column(yColumn), y, measure, isLongForm);
    }

    /** The query for a box's cells, which reads only the rows in it. */
    public Query query(Level level, CellBox box, Expr filter) {
        return query(new Relation.Named(table), level, box, filter);
    }

    /** Like {@link #query}, but it goes through all rows, and also counts those that are in no cell. */
    public Query queryCountingLeftOut(Level level, CellBox box, Expr filter) {
        Query cells = groups(new Relation.Named(table), level, box)
                .select("value", measure.value())
                .where(filter);
        return measure.equals(Measure.COUNT) ? cells : cells.select("rows", Sql.count());
    }

    /** Reads the answer to either query. */
    public Answer read(Level level, CellBox box, Batch answer) {
        double[] cells = new double[(int) box.cells()];
        Arrays.fill(cells, Double.NaN);
        IntVector xs = (IntVector) answer.column("x");
        IntVector ys = (IntVector) answer.column("y");
        IntToDoubleFunction values = answer.numbers("value");
        long leftOut = 0;
        for (int row = 0; row < answer.rowCount(); row++) {
            if (xs.isNull(row) || ys.isNull(row)) {
                leftOut += ((BigIntVector) answer.column(measure.equals(Measure.COUNT) ? "value" : "rows")).get(row);
            } else {
                cells[ys.get(row) * box.columns() + xs.get(row)] = values.applyAsDouble(row);
            }
        }
        return new Answer(new Patch(level, box, new Grid(box.columns(), box.rows(), cells)), leftOut);
    }

    Query query(Relation rows, Level level, CellBox box, Expr filter) {
        return groups(rows, level, box)
                .select("value", measure.value())
                .where(inside(level, box))
                .where(filter);
    }

    Expr inside(Level level, CellBox box) {
        return Sql.and(Sql.inDomain(columnOf(level, box)), Sql.inDomain(rowOf(level, box)));
    }

    Expr.Bin columnOf(Level level, CellBox box) {
        return Sql.bin(xField, x.bins(level.x(), box.column(), box.columns()));
    }

    Expr.Bin rowOf(Level level, CellBox box) {
        return Sql.bin(yField, y.bins(level.y(), box.row(), box.rows()));
    }

    private Query groups(Relation rows, Level level, CellBox box) {
        if (box.cells() > MOST_CELLS) {
            throw new SmaltiException("a raster can have at most " + MOST_CELLS + " cells in view");
        }
        return Query.from(rows).selectGroup("x", columnOf(level, box)).selectGroup("y", rowOf(level, box));
    }
}
