package smalti.engine.preagg;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Query;
import smalti.engine.sql.Relation;
import smalti.engine.sql.Sql;
import smalti.engine.sql.Trees;

/**
 * The innermost aggregating part of a query, with the subqueries beneath it written out so that it reads the table
 * itself.
 *
 * @param above the queries that read from it, outermost first
 */
record Core(Query query, List<Query> above) {
    static Core of(Query query) {
        if (query.from() instanceof Relation.Subquery inner && aggregatesAnywhere(inner.query())) {
            Core core = of(inner.query());
            return new Core(
                    core.query,
                    Stream.concat(Stream.of(query), core.above.stream()).toList());
        }
        if (!Trees.aggregates(query)) {
            throw new Obstacle(
                    query.from() instanceof Relation.Raw
                            ? "its SQL is passed through unread"
                            : "it does not aggregate");
        }
        return new Core(flattened(query), List.of());
    }

    /** The whole query, with another in this one's place. */
    Query around(Query replacement) {
        Query whole = replacement;
        for (int layer = above.size() - 1; layer >= 0; layer--) {
            whole = above.get(layer)
                    .over(new Relation.Subquery(whole), above.get(layer).where());
        }
        return whole;
    }

    private static boolean aggregatesAnywhere(Query query) {
        return Trees.aggregates(query)
                || (query.from() instanceof Relation.Subquery inner && aggregatesAnywhere(inner.query()));
    }

    private static Query flattened(Query query) {
        if (!(query.from() instanceof Relation.Subquery subquery)) {
            return query;
        }
        Query inner = flattened(subquery.query());
        if (inner.isDistinct()
                || !inner.page().equals(Query.Page.ALL)
                || Trees.nodes(inner).stream().anyMatch(Expr.Window.class::isInstance)) {
            throw new Obstacle("a subquery has DISTINCT, LIMIT or a window, so its rows depend on the filter");
        }
        Query inlined = inner.outputs().isEmpty()
                ? query
                : Trees.mapParts(
                        query,
                        expr -> Trees.replace(
                                expr,
                                node -> node instanceof Expr.Column column
                                        ? Optional.of(definition(inner, column.name()))
                                        : Optional.empty()));
        return inlined.over(inner.from(), Sql.and(inner.where(), inlined.where()));
    }

    private static Expr definition(Query inner, String name) {
        return inner.outputs().stream()
                .filter(output -> output.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new Obstacle("a subquery has no column " + name))
                .value();
    }
}
