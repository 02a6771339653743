package smalti.engine.sqltext;

import java.util.List;
import java.util.Optional;
import smalti.engine.db.ColumnInfo;
import smalti.engine.sql.Relation;

/**
 * What a FROM clause was taken to mean.
 *
 * @param name what qualifies its columns; empty for a subquery with no alias
 * @param spelling as in a {@link Reading}
 * @param standalone the spelling with each CTE written out where it is used
 */
record Source(Relation relation, List<ColumnInfo> columns, String name, String spelling, String standalone) {
    Optional<ColumnInfo> column(String wanted) {
        return columns.stream()
                .filter(column -> Identifiers.same(column.name(), wanted))
                .findFirst();
    }
}
