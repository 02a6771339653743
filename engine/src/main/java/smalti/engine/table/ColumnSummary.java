package smalti.engine.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import smalti.engine.db.Batch;
import smalti.engine.db.ColumnInfo;
import smalti.engine.db.Session;
import smalti.engine.db.WorkHandle;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Operator;
import smalti.engine.sql.Query;
import smalti.engine.sql.Sql;
import smalti.engine.sql.SqlType;

/**
 * How much of a column is missing, and what its range is.
 *
 * @param missing the NULLs and NaNs
 * @param min as text; empty for a column with no values, or with lists or structures
 */
public record ColumnSummary(ColumnInfo column, long missing, Optional<String> min, Optional<String> max) {
    /** Goes once through the table. */
    public static List<ColumnSummary> of(Table table, Session session, WorkHandle handle) {
        List<ColumnInfo> columns = table.columns();
        List<Query.Output> outputs = new ArrayList<>();
        for (int index = 0; index < columns.size(); index++) {
            ColumnInfo column = columns.get(index);
            Expr value = Sql.column(column.name());
            Expr present = column.type().matches("FLOAT|DOUBLE")
                    ? new Expr.When(new Expr.Not(Sql.call("isnan", value)), value)
                    : value;
            boolean isNested = column.type().matches("(?s)(STRUCT|MAP|UNION|BLOB|GEOMETRY|VARIANT).*|.*]");
            outputs.add(new Query.Output(
                    "missing" + index, Operator.MINUS.of(Sql.count(), Sql.aggregate("count", present))));
            for (String end : List.of("min", "max")) {
                outputs.add(new Query.Output(
                        end + index,
                        isNested ? Sql.cast(Sql.NULL, SqlType.VARCHAR) : column.asText(Sql.aggregate(end, present))));
            }
        }
        try (Batch found = session.query(Query.from(table.name()).withOutputs(outputs), handle)) {
            return IntStream.range(0, columns.size())
                    .mapToObj(index -> new ColumnSummary(
                            columns.get(index),
                            (long) found.numbers("missing" + index).applyAsDouble(0),
                            found.text("min" + index, 0),
                            found.text("max" + index, 0)))
                    .toList();
        }
    }
}
