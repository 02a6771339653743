package smalti.engine.sqltext;

import smalti.engine.sql.Sql;
import smalti.engine.sql.SqlWriter;

/** Names as DuckDB quotes and compares them. */
final class Identifiers {
    private static final char HIDDEN_DOT = '\uE000';

    private Identifiers() {}

    /** JSqlParser splits even a quoted name at its dots. {@link #unquote} brings them back. */
    static String hideDots(String sql) {
        return Tokens.replace(sql, token -> token.startsWith("\"") ? token.replace('.', HIDDEN_DOT) : token);
    }

    static String unquote(String written) {
        return written.length() > 1 && written.startsWith("\"")
                ? written.substring(1, written.length() - 1)
                        .replace("\"\"", "\"")
                        .replace(HIDDEN_DOT, '.')
                : written;
    }

    static String quote(String name) {
        return SqlWriter.write(Sql.column(name));
    }

    /** DuckDB ignores the case of ASCII letters only. */
    static String fold(String name) {
        StringBuilder folded = new StringBuilder();
        name.chars().forEach(unit -> folded.append((char) (unit < 128 ? Character.toLowerCase(unit) : unit)));
        return folded.toString();
    }

    static boolean same(String one, String other) {
        return fold(one).equals(fold(other));
    }
}
