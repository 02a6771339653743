package smalti.engine.typing;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import smalti.engine.rows.ReadOption;
import smalti.engine.rows.ReadOptions;

/** The words that stand for no value. Immutable. */
final class MissingWords {
    /** What programs write. They are missing values even among text. */
    private static final Set<String> PLAIN =
            Set.of("NA", "N/A", "n/a", "#N/A", "<NA>", "null", "NULL", "NaN", "nan", "\\N");

    /** Among text, these could be meant as they stand. */
    private static final Pattern LOOSE = Pattern.compile(
            "(?i)[-+]?nan|na|nat|n/a|n\\.a\\.|null|none|-+|[–—?.]|#(n/a|div/0!|value!|ref!|num!|name\\?|null!)");

    private static final int LONGEST = 8;

    private final Optional<Set<String>> given;

    public MissingWords(ReadOptions options) {
        this.given = options.get(ReadOption.MISSING)
                .map(words -> words.equals("none")
                        ? Set.of()
                        : Stream.of(words.split(",", -1)).map(String::strip).collect(Collectors.toSet()));
    }

    /** In a column of numbers, times or booleans. */
    boolean amongValues(String text) {
        if (given.isPresent()) {
            return given.get().contains(text);
        }
        return text.length() <= LONGEST
                && !Character.isDigit(text.charAt(text.length() - 1))
                && LOOSE.matcher(text).matches();
    }

    /** In a column of text, where quotes make any of the usual words a word like others. */
    boolean amongText(String text, boolean isQuoted) {
        return given.isPresent()
                ? given.get().contains(text)
                : !isQuoted && text.length() <= LONGEST && PLAIN.contains(text);
    }

    /** Whether taking this word for a missing number is worth a remark. */
    boolean isUnusual(String text) {
        return given.isEmpty() && !PLAIN.contains(text);
    }
}
