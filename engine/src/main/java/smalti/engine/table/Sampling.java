package smalti.engine.table;

import java.util.List;
import java.util.stream.LongStream;
import smalti.engine.db.ColumnInfo;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Operator;
import smalti.engine.sql.Query;
import smalti.engine.sql.Relation;
import smalti.engine.sql.Sql;

/** Picks rows by their numbers, which unlike the database's own sampling gives the same ones in every run. */
final class Sampling {
    /** Up to here, going through all rows is quick. */
    private static final long MOST_ROWS_TO_SCAN = 8_000_000;

    private static final int RUNS = 48;

    private Sampling() {}

    static Query of(Contents contents, List<ColumnInfo> columns, long rows, int files, int wanted) {
        Query all = Query.from(contents.rows());
        if (rows <= wanted) {
            return all;
        }
        if (contents.rowNumber().isEmpty()
                || columns.stream().anyMatch(column -> column.name().equalsIgnoreCase(contents.rowNumber()))) {
            return all.limit(wanted);
        }
        Expr number = Sql.column(contents.rowNumber());
        if (rows <= MOST_ROWS_TO_SCAN || files > 1) {
            // Every nth row could fall in step with the data, such as with its channels.
            return all.where(Operator.EQUAL.of(
                    Operator.MODULO.of(Sql.call("hash", number), Sql.whole(rows / wanted)), Sql.whole(0)));
        }
        long length = wanted / RUNS;
        return Query.from(new Relation.Union(LongStream.range(0, RUNS)
                .map(run -> (rows - length) * run / (RUNS - 1))
                .mapToObj(first -> all.where(Sql.inRange(number, Sql.whole(first), Sql.whole(first + length))))
                .toList()));
    }
}
