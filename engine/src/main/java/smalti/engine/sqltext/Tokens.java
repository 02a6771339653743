package smalti.engine.sqltext;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Cuts text into pieces, just finely enough to tell strings, quoted names and comments from the rest. */
final class Tokens {
    private static final String LETTER = "A-Za-z_[^\\x00-\\x7F\\h]";
    private static final String WORD = "[" + LETTER + "][0-9" + LETTER + "]*+";
    private static final Pattern PARAM = Pattern.compile("\\$" + WORD);
    private static final Pattern TOKEN = Pattern.compile(
            String.join(
                    "|",
                    "[eE]'(?:[^'\\\\]++|\\\\.|'')*+'?",
                    "'(?:[^']++|'')*+'?",
                    "\"(?:[^\"]++|\"\")*+\"?",
                    "(\\$(?:" + WORD + ")?\\$).*?(?:\\1|\\z)",
                    "--[^\\r\\n]*+",
                    PARAM.pattern(),
                    "[" + LETTER + "][0-9$" + LETTER + "]*+",
                    "."),
            Pattern.DOTALL);

    private Tokens() {}

    /** Joined, they give the text back. */
    static List<String> of(String sql) {
        List<String> tokens = new ArrayList<>();
        Matcher token = TOKEN.matcher(sql);
        int start = 0;
        while (token.find(start)) {
            int end = sql.startsWith("/*", start) ? endOfComment(sql, start) : token.end();
            tokens.add(sql.substring(start, end));
            start = end;
        }
        return tokens;
    }

    static String replace(String sql, UnaryOperator<String> change) {
        return of(sql).stream().map(change).collect(Collectors.joining());
    }

    static boolean isParam(String token) {
        return PARAM.matcher(token).matches();
    }

    /** Comments nest. */
    private static int endOfComment(String sql, int start) {
        int depth = 0;
        int at = start;
        do {
            int step = sql.startsWith("/*", at) ? 1 : sql.startsWith("*/", at) ? -1 : 0;
            depth += step;
            at += step == 0 ? 1 : 2;
        } while (depth > 0 && at < sql.length());
        return at;
    }
}
