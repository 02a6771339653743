package smalti.engine.sqltext;

import java.util.List;
import java.util.stream.Collectors;

/**
 * What a piece of text was taken to mean.
 *
 * @param spelling the same piece, fully parenthesised, for DuckDB to compare with the original. It is made only of the
 *     parts that went into the model, so whatever was overlooked shows as a difference.
 */
record Reading<T>(T model, String spelling) {
    static <T> List<T> models(List<Reading<T>> readings) {
        return readings.stream().map(Reading::model).toList();
    }

    /** A list with commas after its keyword, or nothing if it is empty. */
    static <T> String spell(String keyword, List<Reading<T>> readings) {
        return readings.isEmpty()
                ? ""
                : readings.stream().map(Reading::spelling).collect(Collectors.joining(", ", keyword, ""));
    }
}
