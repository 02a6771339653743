package smalti.viewer.script;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** CSV as the commands print it. */
public final class Csv {
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[,\"\\r\\n]");

    private Csv() {}

    /** With its line end. NULL is an empty cell, and an empty text is quoted. */
    public static String line(Stream<Optional<String>> cells) {
        return cells.map(cell -> cell.map(Csv::quoted).orElse("")).collect(Collectors.joining(",", "", "\n"));
    }

    private static String quoted(String text) {
        return text.isEmpty() || NEEDS_QUOTES.matcher(text).find() ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }
}
