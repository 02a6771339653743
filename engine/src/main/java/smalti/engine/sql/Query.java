package smalti.engine.sql;

import java.util.ArrayList;
import java.util.List;

/** A SELECT over one relation. With no outputs it selects every column. Each builder method returns a new query. */
public record Query(List<Output> outputs, Relation from, Expr where, List<Expr> groups, List<Expr> order) {
    /** One column of the result. */
    public record Output(String name, Expr value) {}

    public Query {
        outputs = List.copyOf(outputs);
        groups = List.copyOf(groups);
        order = List.copyOf(order);
    }

    public static Query from(String table) {
        return from(new Relation.Named(table));
    }

    public static Query from(Relation relation) {
        return new Query(List.of(), relation, Sql.TRUE, List.of(), List.of());
    }

    public Query select(String name, Expr value) {
        return new Query(append(outputs, new Output(name, value)), from, where, groups, order);
    }

    /** Adds a condition to those the query has. */
    public Query where(Expr condition) {
        return new Query(outputs, from, Sql.and(where, condition), groups, order);
    }

    public Query groupBy(Expr key) {
        return new Query(outputs, from, where, append(groups, key), order);
    }

    public Query orderBy(Expr key) {
        return new Query(outputs, from, where, groups, append(order, key));
    }

    /** Selects a value and groups by it. */
    public Query selectGroup(String name, Expr key) {
        return select(name, key).groupBy(key);
    }

    private static <T> List<T> append(List<T> list, T last) {
        List<T> longer = new ArrayList<>(list);
        longer.add(last);
        return longer;
    }
}
