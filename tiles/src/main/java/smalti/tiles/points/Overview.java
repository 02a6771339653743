package smalti.tiles.points;

import static smalti.engine.sql.Operator.DIVIDE;
import static smalti.engine.sql.Operator.MINUS;
import static smalti.engine.sql.Operator.PLUS;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import smalti.engine.scale.Bins;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Query;
import smalti.engine.sql.Sql;
import smalti.engine.sql.SqlType;
import smalti.engine.table.DerivedFile;
import smalti.engine.table.Fingerprint;
import smalti.tiles.grid.CellBox;
import smalti.tiles.grid.Level;

/**
 * The unfiltered cells of one level, kept in the cache so that a wide view need not go through every row. It covers the
 * home domain and one more on each side, and serves its own level and all coarser ones.
 */
record Overview(PointRaster raster, int level, DerivedFile file) {
    private static final String SECTION = "overviews";
    private static final long MOST_HOME_CELLS = 1 << 23;
    private static final int LEAST_ROWS_PER_CELL = 4;

    /** Finest first, each made from the one before. Every other level is kept, since two levels merge quickly. */
    static List<Overview> plan(PointRaster raster, long rows, Fingerprint source) {
        if (raster.x().isWhole() || raster.y().isWhole() || !fits(raster, 0, Long.MAX_VALUE)) {
            return List.of();
        }
        int finest = 0;
        while (fits(raster, finest - 1, rows)) {
            finest--;
        }
        List<Overview> levels = new ArrayList<>();
        Overview last = new Overview(raster, finest, DerivedFile.of(SECTION, fromRows(raster, finest), source));
        levels.add(last);
        while (last.level < 0) {
            int level = Math.min(0, last.level + 2);
            last = new Overview(raster, level, DerivedFile.of(SECTION, last.coarsened(level), source));
            levels.add(last);
        }
        return levels;
    }

    /** Empty where the box is finer than this overview, or reaches beyond it. */
    Optional<Query> query(Level wanted, CellBox box) {
        int xShift = wanted.x() - level;
        int yShift = wanted.y() - level;
        if (Math.min(xShift, yShift) < 0) {
            return Optional.empty();
        }
        CellBox own = cover(raster, level);
        double x0 = Math.scalb((double) box.column(), xShift);
        double x1 = Math.scalb((double) box.endColumn(), xShift);
        double y0 = Math.scalb((double) box.row(), yShift);
        double y1 = Math.scalb((double) box.endRow(), yShift);
        if (x0 < (double) own.column()
                || x1 > (double) own.endColumn()
                || y0 < (double) own.row()
                || y1 > (double) own.endRow()) {
            return Optional.empty();
        }
        return Optional.of(Query.from(file.relation())
                .selectGroup("x", merged("column", xShift, box.column()))
                .selectGroup("y", merged("row", yShift, box.row()))
                .select("value", raster.measure().valueFromParts())
                .where(Sql.inRange(Sql.column("column"), Sql.whole((long) x0), Sql.whole((long) x1)))
                .where(Sql.inRange(Sql.column("row"), Sql.whole((long) y0), Sql.whole((long) y1))));
    }

    private static boolean fits(PointRaster raster, int level, long rows) {
        CellBox box = cover(raster, level);
        return Math.max(box.columns(), box.rows()) <= Bins.MOST / 2
                && box.cells() / 9 <= Math.min(MOST_HOME_CELLS, rows / LEAST_ROWS_PER_CELL);
    }

    private static CellBox cover(PointRaster raster, int level) {
        long columns = (long) raster.x().lattice().cells() << -level;
        long rows = (long) raster.y().lattice().cells() << -level;
        return CellBox.between(-columns, 2 * columns, -rows, 2 * rows);
    }

    private static Query fromRows(PointRaster raster, int level) {
        Level both = new Level(level, level);
        CellBox box = cover(raster, level);
        Expr column = PLUS.of(raster.columnOf(both, box), Sql.whole(box.column()));
        Expr row = PLUS.of(raster.rowOf(both, box), Sql.whole(box.row()));
        return raster.measure()
                .selectParts(byCell(Query.from(raster.table()), column, row).where(raster.inside(both, box)));
    }

    private Query coarsened(int coarser) {
        Query parts = Query.from(file.relation());
        return raster.measure()
                .mergeParts(byCell(parts, merged("column", coarser - level, 0), merged("row", coarser - level, 0)));
    }

    private static Query byCell(Query from, Expr column, Expr row) {
        return from.selectGroup("column", column)
                .selectGroup("row", row)
                .orderBy(row)
                .orderBy(column);
    }

    private static Expr merged(String index, int shift, long first) {
        Expr coarse = Sql.call("floor", DIVIDE.of(Sql.column(index), Sql.real(Math.scalb(1.0, shift))));
        return Sql.cast(MINUS.of(coarse, Sql.whole(first)), SqlType.INTEGER);
    }
}
