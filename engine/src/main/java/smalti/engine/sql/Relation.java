package smalti.engine.sql;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** What a query reads from. */
public sealed interface Relation {
    /** A table or view of the database. */
    record Named(String name) implements Relation {}

    /** A table of an attached database. */
    record Attached(String database, String schema, String table) implements Relation {
        /** The main table of a database that Smalti made. */
        public Attached(String database) {
            this(database, "main", "contents");
        }

        public Attached sibling(String other) {
            return new Attached(database, schema, other);
        }
    }

    /** The rows of one query after another's, with columns matched by name. */
    record Union(List<Query> parts) implements Relation {
        public Union {
            parts = List.copyOf(parts);
        }
    }

    /** A table function such as a file reader, with its named options in a fixed order. */
    record Function(String name, Expr argument, SortedMap<String, Expr> options) implements Relation {
        public Function {
            options = Collections.unmodifiableSortedMap(new TreeMap<>(options));
        }

        public Function(String name, Expr argument, Map<String, Expr> options) {
            this(name, argument, new TreeMap<>(options));
        }
    }

    /** Another query's rows. A common table expression is the same thing, written in its one place of use. */
    record Subquery(Query query) implements Relation {}

    /** A user's query that is passed through untouched, in which {@code table} stands for its rows that pass the filter. */
    record Raw(String sql, String table, Expr filter) implements Relation {}

    /** A user's query over any tables, which is passed through untouched and takes no filter. */
    record Text(String sql) implements Relation {}

    /** One or more rows of constants. */
    record Values(List<String> columns, List<List<Expr>> rows) implements Relation {
        public Values {
            columns = List.copyOf(columns);
            rows = List.copyOf(rows);
        }
    }
}
