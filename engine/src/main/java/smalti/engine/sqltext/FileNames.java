package smalti.engine.sqltext;

import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import smalti.engine.sql.Sql;
import smalti.engine.sql.SqlWriter;

/** Finds the files that a query reads, as in {@code FROM 'a.csv'} and {@code read_parquet('a.parquet')}. */
final class FileNames {
    private static final Pattern LEAD =
            Pattern.compile("(?is).*(?<!distinct) (from|join|(read_\\w+|parquet_scan) \\()");

    private FileNames() {}

    static String replace(String sql, UnaryOperator<String> change) {
        StringBuilder changed = new StringBuilder();
        String before = "";
        for (String token : Tokens.of(sql)) {
            String name = token.length() > 1 && token.startsWith("'")
                    ? token.substring(1, token.length() - 1).replace("''", "'")
                    : "";
            // Other texts follow FROM too, as in trim('x' FROM 'xy'), but a file's name has an ending.
            boolean isFile = name.matches(".*\\.[A-Za-z]\\w*(\\?.*)?")
                    && LEAD.matcher(before).matches();
            changed.append(isFile ? SqlWriter.write(Sql.text(change.apply(name))) : token);
            if (!token.isBlank()) {
                before = before.substring(Math.max(0, before.length() - 40)) + " " + token;
            }
        }
        return changed.toString();
    }
}
