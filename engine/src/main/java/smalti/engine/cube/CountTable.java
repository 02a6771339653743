package smalti.engine.cube;

import java.nio.IntBuffer;
import java.util.List;
import smalti.engine.db.Batch;
import smalti.engine.db.Session;
import smalti.engine.db.WorkHandle;
import smalti.engine.preagg.PreAggregatedTable;
import smalti.engine.preagg.TableLayout;
import smalti.engine.scan.BinSpace;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Operator;
import smalti.engine.sql.Query;
import smalti.engine.sql.Sql;
import smalti.engine.sql.SqlType;

/** Fills a count cube from its pre-aggregated table, which spares a pass over the source. Runs on one worker. */
public final class CountTable {
    private CountTable() {}

    /** How many rows of the source the table has counted. */
    public static long rowsOf(Session session, PreAggregatedTable table, WorkHandle handle) {
        Expr total = Sql.call("coalesce", Sql.aggregate("sum", countOf(table)), Sql.whole(0));
        try (Batch result = session.query(Query.from(table.relation()).select("rows", total), handle)) {
            return (long) result.numbers("rows").applyAsDouble(0);
        }
    }

    public static Query reading(PreAggregatedTable table) {
        TableLayout layout = table.layout();
        CubeShape shape = CubeShape.of(layout.plan()).orElseThrow();
        return Query.from(table.relation())
                .select("bin", place(shape.bins(), layout.dimensionColumns()))
                .select("cell", place(shape.cells(), layout.keyColumns()))
                .select("count", Sql.cast(countOf(table), SqlType.INTEGER));
    }

    public static Cube fill(Session session, PreAggregatedTable table, CubeDesign design, WorkHandle handle) {
        CubeDesign.Making making = design.begin();
        session.scan(reading(table), handle, batch -> {
            IntBuffer bins = batch.values("bin").asIntBuffer();
            IntBuffer cells = batch.values("cell").asIntBuffer();
            IntBuffer counts = batch.values("count").asIntBuffer();
            for (int entry = 0, entries = batch.rowCount(); entry < entries; entry++) {
                making.builder.addMany(bins.get(entry), cells.get(entry), counts.get(entry));
            }
        });
        making.builder.finish();
        return making.cube();
    }

    /** The table of a view that selects only its bins has no counts, and one row stands for each entry. */
    private static Expr countOf(PreAggregatedTable table) {
        return table.layout().plan().aggregates().isEmpty()
                ? Sql.whole(1)
                : Sql.column(table.layout().nameOf(Sql.count()));
    }

    private static Expr place(BinSpace space, List<Expr> columns) {
        Expr place = Sql.whole(0);
        for (int axis = 0; axis < columns.size(); axis++) {
            Expr bin = Sql.call("coalesce", columns.get(axis), Sql.whole(space.bins(axis)));
            place = Operator.PLUS.of(place, Operator.TIMES.of(bin, Sql.whole(space.stride(axis))));
        }
        return Sql.cast(place, SqlType.INTEGER);
    }
}
