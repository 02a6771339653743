package smalti.engine.sql;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;

/**
 * A SELECT over one relation. With no outputs it selects every column. Each builder method returns a new query.
 *
 * <p>A column anywhere in it means a column of the relation, never an output's name, and a constant among the groups or
 * in the order is a constant, never a position.
 */
public record Query(
        List<Output> outputs,
        boolean isDistinct,
        Relation from,
        Expr where,
        List<Expr> groups,
        Expr having,
        List<Order> order,
        Page page) {
    /** One column of the result. */
    public record Output(String name, Expr value) {}

    public record Order(Expr key, boolean isDescending, boolean hasNullsFirst) {
        public static Order by(Expr key) {
            return new Order(key, false, false);
        }
    }

    /** OFFSET and LIMIT. */
    public record Page(long offset, OptionalLong limit) {
        public static final Page ALL = new Page(0, OptionalLong.empty());
    }

    public Query {
        outputs = List.copyOf(outputs);
        groups = List.copyOf(groups);
        order = List.copyOf(order);
    }

    public static Query from(String table) {
        return from(new Relation.Named(table));
    }

    public static Query fromSubquery(Query inner) {
        return from(new Relation.Subquery(inner));
    }

    public static Query from(Relation relation) {
        return new Query(List.of(), false, relation, Sql.TRUE, List.of(), Sql.TRUE, List.of(), Page.ALL);
    }

    public Query select(String name, Expr value) {
        return withOutputs(append(outputs, new Output(name, value)));
    }

    public Query withOutputs(List<Output> others) {
        return new Query(others, isDistinct, from, where, groups, having, order, page);
    }

    public Query distinct() {
        return new Query(outputs, true, from, where, groups, having, order, page);
    }

    /** The same query over other rows: those of {@code relation} that meet {@code condition}. */
    public Query over(Relation relation, Expr condition) {
        return new Query(outputs, isDistinct, relation, condition, groups, having, order, page);
    }

    /** Adds a condition to those the query has. */
    public Query where(Expr condition) {
        return over(from, Sql.and(where, condition));
    }

    /** Adds a condition on the rows of the table at the bottom, beneath any subqueries. */
    public Query whereInTable(Expr condition) {
        if (from instanceof Relation.Subquery inner) {
            return over(new Relation.Subquery(inner.query().whereInTable(condition)), where);
        }
        return from instanceof Relation.Raw raw
                ? over(new Relation.Raw(raw.sql(), raw.table(), Sql.and(raw.filter(), condition)), where)
                : where(condition);
    }

    public Query groupBy(Expr key) {
        return new Query(outputs, isDistinct, from, where, append(groups, key), having, order, page);
    }

    /** Selects a value and groups by it. */
    public Query selectGroup(String name, Expr key) {
        return select(name, key).groupBy(key);
    }

    public Query having(Expr condition) {
        return new Query(outputs, isDistinct, from, where, groups, Sql.and(having, condition), order, page);
    }

    public Query orderBy(Expr key) {
        return orderBy(Order.by(key));
    }

    public Query orderBy(Order next) {
        return new Query(outputs, isDistinct, from, where, groups, having, append(order, next), page);
    }

    public Query limit(long rows) {
        return page(new Page(page.offset(), OptionalLong.of(rows)));
    }

    public Query page(Page other) {
        return new Query(outputs, isDistinct, from, where, groups, having, order, other);
    }

    /** Whether it names its outputs and does nothing to its rows once they are grouped. */
    public boolean onlyGroups() {
        return !outputs.isEmpty() && !isDistinct && having.equals(Sql.TRUE) && order.isEmpty() && page.equals(Page.ALL);
    }

    private static <T> List<T> append(List<T> list, T last) {
        List<T> longer = new ArrayList<>(list);
        longer.add(last);
        return longer;
    }
}
