package smalti.engine.scan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import smalti.engine.db.Session;
import smalti.engine.db.WorkHandle;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Query;
import smalti.engine.sql.Sql;
import smalti.engine.sql.SqlType;

/** Reads columns from the database and codes them, a batch at a time and side by side. Runs on one worker. */
final class ColumnScan {
    /** Hears that the codes of some rows are ready. */
    interface Receiver {
        void accept(int row, int rows);
    }

    private record Column(String name, Coder coder, Codes codes) {}

    private final Query query;
    private final List<Column> columns = new ArrayList<>();

    private int row;

    /** Each of the {@code targets} holds either the whole table or one batch. */
    ColumnScan(Session session, Query rows, Map<Expr, Codes> targets) {
        Set<Expr> floats = session.describe(Query.from(rows.from())).stream()
                .filter(column -> column.type().equals(SqlType.FLOAT.name()))
                .map(column -> Sql.column(column.name()))
                .collect(Collectors.toSet());
        Map<Expr, Query.Output> outputs = new LinkedHashMap<>();
        targets.forEach((column, codes) -> {
            Coder coder = Coder.of(column, floats::contains);
            outputs.putIfAbsent(coder.source(), new Query.Output("column" + outputs.size(), coder.source()));
            columns.add(new Column(
                    Objects.requireNonNull(outputs.get(coder.source())).name(), coder, codes));
        });
        this.query = outputs.isEmpty() ? rows.select("row", Sql.TRUE) : rows.withOutputs(List.copyOf(outputs.values()));
    }

    Query query() {
        return query;
    }

    /** Returns how many rows there were. Throws if they are more than {@code mostRows}. */
    int run(Session session, WorkHandle handle, int mostRows, Receiver receiver) {
        session.scan(query, handle, batch -> {
            if (batch.rowCount() > mostRows - row) {
                throw Pass.changed();
            }
            int rows = batch.rowCount();
            columns.parallelStream().forEach(column -> {
                if (column.codes().rows() < mostRows) {
                    column.codes().moveTo(row);
                }
                column.coder().encode(batch.values(column.name()), rows, column.codes(), row);
            });
            receiver.accept(row, rows);
            row += rows;
        });
        return row;
    }
}
