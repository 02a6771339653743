package smalti.engine.sqltext;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Sql;
import smalti.engine.sql.SqlWriter;
import smalti.engine.sql.Trees;

/** A param is {@code $name} in text, and a column of that name stands in for it in the model. */
final class Params {
    private Params() {}

    static Set<String> namesIn(String sql) {
        Set<String> names = new LinkedHashSet<>();
        Tokens.of(sql).stream().filter(Tokens::isParam).forEach(token -> names.add(token.substring(1)));
        return Collections.unmodifiableSet(names);
    }

    /** The text with a stand-in for each param. */
    static String asColumns(String sql) {
        return Tokens.replace(sql, token -> Tokens.isParam(token) ? "(" + Identifiers.quote(token) + ")" : token);
    }

    /** Whether the text names a real column that would be taken for a stand-in. */
    static boolean hasLookalike(String sql) {
        return Tokens.of(sql).stream().anyMatch(token -> token.startsWith("\"$"));
    }

    static Expr bind(Expr expr, Map<String, Expr> values) {
        return Trees.replace(expr, node -> {
            if (node instanceof Expr.Raw raw) {
                return Optional.of(new Expr.Raw(Tokens.replace(raw.sql(), token -> bindToken(token, values))));
            }
            return node instanceof Expr.Column column ? valueOf(column.name(), values) : Optional.empty();
        });
    }

    private static String bindToken(String token, Map<String, Expr> values) {
        return valueOf(token, values)
                .filter(value -> !value.equals(Sql.column(token)))
                .map(value -> "(" + SqlWriter.write(Trees.replace(value, Params::standInAsText)) + ")")
                .orElse(token);
    }

    private static Optional<Expr> standInAsText(Expr node) {
        return node instanceof Expr.Column column && Tokens.isParam(column.name())
                ? Optional.of(new Expr.Raw(column.name()))
                : Optional.empty();
    }

    private static Optional<Expr> valueOf(String token, Map<String, Expr> values) {
        return Tokens.isParam(token) ? Optional.ofNullable(values.get(token.substring(1))) : Optional.empty();
    }
}
