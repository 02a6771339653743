package smalti.engine.sqltext;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import smalti.engine.api.Internal;
import smalti.engine.db.Session;
import smalti.engine.error.SmaltiException;
import smalti.engine.error.Spelling;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Query;
import smalti.engine.sql.Relation;
import smalti.engine.sql.SqlWriter;

/**
 * Turns users' SQL into the model where that is sure to keep DuckDB's meaning, and passes it through as {@code Raw}
 * elsewhere. A method that takes a session blocks, and never runs the text.
 */
public final class SqlText {
    private SqlText() {}

    /** The names, without the {@code $}, of the params outside strings, quoted names and comments. */
    public static Set<String> paramsOf(String sql) {
        return Params.namesIn(sql);
    }

    /**
     * Throws unless the text is exactly one expression.
     *
     * @param params a value for each {@code $name}, by its name without the {@code $}. The column {@code "$name"} stands
     *     in for one that is left to {@link #bind}.
     */
    public static Expr expression(Session session, String sql, Map<String, Expr> params) {
        for (String name : paramsOf(sql)) {
            if (!params.containsKey(name)) {
                throw new SmaltiException("unknown param $" + name + " in \"" + sql + "\""
                        + Spelling.hint(name, List.copyOf(params.keySet())));
            }
        }
        try {
            return bind(ExpressionText.read(session, sql), params);
        } catch (SmaltiException failure) {
            throw new SmaltiException("\"" + sql + "\" is not one SQL expression: " + failure.getMessage(), failure);
        }
    }

    /** Replaces the stand-ins of these params, also in text that was passed through. Others stay. Pure and quick. */
    public static Expr bind(Expr expr, Map<String, Expr> params) {
        return Params.bind(expr, params);
    }

    /**
     * Throws unless the text is exactly one SELECT that reads one table and that DuckDB accepts. {@link
     * Query#whereInTable} then filters that table's rows. Outputs of the same name become {@code a} and {@code a_1}.
     */
    public static Query query(Session session, String sql) {
        return read(session, sql, QueryText::onlyTable);
    }

    /** For text that may read several tables. The filter applies to {@code table}, wherever the text reads it. */
    public static Query query(Session session, String sql, String table) {
        return read(session, sql, text -> table);
    }

    /**
     * Throws unless the text is exactly one SELECT that only reads. It may read any number of tables and files.
     *
     * @param files gives the path of each file that the text names
     */
    @Internal
    public static Query definition(Session session, String sql, UnaryOperator<String> files) {
        QueryText text = QueryText.of(
                session, FileNames.replace(QueryText.of(session, sql).sql(), files));
        Query untouched = Query.from(new Relation.Text(text.sql()));
        session.describe(untouched);
        try {
            Query model = text.read(session, text.onlyTable());
            return model.from() instanceof Relation.Named ? model : untouched;
        } catch (SmaltiException notOneTable) {
            return untouched;
        }
    }

    /** The text of a query that takes these items of a SELECT list from all columns of another. It is yet to be checked. */
    @Internal
    public static String selecting(List<String> items, Query rows) {
        return "SELECT " + String.join("\n, ", items) + "\n"
                + SqlWriter.write(rows).substring("SELECT *".length());
    }

    private static Query read(Session session, String sql, Function<QueryText, String> table) {
        try {
            QueryText text = QueryText.of(session, sql);
            return text.read(session, table.apply(text));
        } catch (SmaltiException failure) {
            throw new SmaltiException("cannot use the query \"" + sql + "\": " + failure.getMessage(), failure);
        }
    }
}
