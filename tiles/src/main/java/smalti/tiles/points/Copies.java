package smalti.tiles.points;

import java.util.List;
import java.util.stream.Stream;
import smalti.engine.Engine;
import smalti.engine.db.Session;
import smalti.engine.db.WorkHandle;
import smalti.engine.scale.Bins;
import smalti.engine.scale.Lattice;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Query;
import smalti.engine.sql.Relation;
import smalti.engine.sql.Sql;
import smalti.engine.table.DerivedFile;
import smalti.engine.table.Fingerprint;
import smalti.engine.table.Table;
import smalti.tiles.pyramid.Preparation;

/** The sorted copy and the overviews that speed up one raster, in one state of its table. */
record Copies(Engine engine, Table table, Fingerprint source, DerivedFile sorted, List<Overview> overviews)
        implements Preparation {
    /** How many rows DuckDB puts in one block of a Parquet file. A query reads whole blocks or skips them. */
    private static final double BLOCK_ROWS = 122_880;

    static Copies of(Engine engine, Table table, PointRaster raster, Fingerprint source) {
        DerivedFile sorted = DerivedFile.of("sorted", sortedRows(raster, table.rows()), source);
        return new Copies(engine, table, source, sorted, Overview.plan(raster, table.rows(), source));
    }

    /**
     * Cuts the plane into strips along x and sorts each by x, so that a block's rows lie in a compact box however
     * skewed they are. A long-form table is one strip.
     */
    private static Query sortedRows(PointRaster raster, long rows) {
        Query all = Query.from(raster.table());
        if (!raster.isLongForm()) {
            Lattice y = raster.y().lattice();
            int strips = (int) Math.max(1, 2 * Math.sqrt((double) rows / BLOCK_ROWS));
            Expr.Bin strip = Sql.bin(raster.yField(), Bins.of(y.transform(), y.lo(), y.hi(), strips));
            all = all.orderBy(strip);
        }
        return all.orderBy(raster.xField());
    }

    @Override
    public String description() {
        return "a sorted copy" + (overviews.isEmpty() ? "" : " and overviews") + " of " + table.label();
    }

    @Override
    public boolean isDone() {
        return files().allMatch(DerivedFile::exists);
    }

    @Override
    public void run(WorkHandle handle) {
        try (Session session = engine.connect()) {
            files().filter(file -> !file.exists())
                    .forEachOrdered(file -> file.write(
                            session,
                            handle,
                            () -> source.equals(engine.catalog().fingerprint(new Relation.Named(table.name())))));
        }
    }

    private Stream<DerivedFile> files() {
        return Stream.concat(overviews.stream().map(Overview::file), Stream.of(sorted));
    }
}
