package smalti.engine.preagg;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import smalti.engine.selection.ClauseSet;
import smalti.engine.selection.Interval;
import smalti.engine.selection.Intervals;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Query;
import smalti.engine.sql.Sql;
import smalti.engine.table.Fingerprint;

/**
 * A client's query to be answered in advance for every position of one brush. Also the key under which the result, a
 * cube or a table, is kept.
 *
 * @param query selects only its group keys and row counts, and is already filtered by the other clauses
 * @param axes the brush's axes
 */
public record PreAggregation(Query query, List<Expr.Bin> axes, Fingerprint source) {
    public PreAggregation {
        axes = List.copyOf(axes);
    }

    /**
     * Empty where pre-aggregation cannot give the client's answer.
     *
     * @param client the client's query for any filter
     * @param filtered the query that the answer has to equal
     */
    public static Optional<PreAggregation> plan(
            Function<Expr, Query> client, Query filtered, ClauseSet.Split split, Fingerprint source) {
        Query base = client.apply(split.others());
        Query rolledUp = split.isApplied() ? base.where(split.active().predicate()) : base;
        return split.active().condition() instanceof Intervals brush && onlyCounts(base) && isSame(rolledUp, filtered)
                ? Optional.of(new PreAggregation(
                        base, brush.each().stream().map(Interval::axis).toList(), source))
                : Optional.empty();
    }

    private static boolean onlyCounts(Query query) {
        return !query.outputs().isEmpty()
                && query.order().isEmpty()
                && query.having().equals(Sql.TRUE)
                && !query.isDistinct()
                && query.page().equals(Query.Page.ALL)
                && query.outputs().stream()
                        .map(Query.Output::value)
                        .allMatch(value ->
                                value.equals(Sql.count()) || query.groups().contains(value));
    }

    /** False for a client that does more with its filter than add it to WHERE, such as choosing its bins by it. */
    private static boolean isSame(Query one, Query other) {
        return one.outputs().equals(other.outputs())
                && one.from().equals(other.from())
                && one.groups().equals(other.groups())
                && Set.copyOf(Sql.conjuncts(one.where())).equals(Set.copyOf(Sql.conjuncts(other.where())));
    }
}
