package smalti.engine.preagg;

import java.util.List;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Relation;
import smalti.engine.table.Fingerprint;

/**
 * Aggregates to be worked out in advance for every state of one clause. Also the key under which the result, a cube or
 * a table, is kept.
 *
 * @param where the client's own conditions and the other clauses
 * @param keys what the client groups by
 * @param dimensions those of the clause
 */
public record PreAggregation(
        Relation from,
        Expr where,
        List<Expr> keys,
        List<Expr.Aggregate> aggregates,
        List<Expr> dimensions,
        Fingerprint source) {
    public PreAggregation {
        keys = List.copyOf(keys);
        aggregates = List.copyOf(aggregates);
        dimensions = List.copyOf(dimensions);
    }
}
