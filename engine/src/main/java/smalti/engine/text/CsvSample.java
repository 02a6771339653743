package smalti.engine.text;

import de.siegmar.fastcsv.reader.CsvParseException;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.io.IOUtils;
import smalti.engine.error.SmaltiException;
import smalti.engine.rows.ReadOption;
import smalti.engine.rows.ReadOptions;
import smalti.engine.rows.Remarks;
import smalti.engine.typing.CellKind;
import smalti.engine.typing.Cells;

/**
 * The first lines of a delimited file, cut by one dialect.
 *
 * @param rows those that are neither blank nor comments
 */
record CsvSample(Dialect dialect, List<String> lines, List<Cells> rows) {
    private static final int MOST_LINES = 400;
    private static final int MOST_LETTERS = 1 << 22;

    /** On a tie the earlier wins: commas are the likeliest to be part of the cells. */
    private static final String DELIMITERS = "\t;|,";

    private static final Pattern EXCEL_HINT = Pattern.compile("\"?sep=([^\"])\"?\\s*");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("\\s*([-+]?\\d+(,\\d+)?)?\\s*");

    /** Takes the dialect that the user names, or else the one under which most lines have the same number of cells. */
    static CsvSample of(TextFile file, ReadOptions options) throws IOException {
        int above = options.get(ReadOption.HEADER)
                .filter(line -> !line.equals("none"))
                .map(line -> Integer.parseInt(line) - 1)
                .orElse(0);
        List<String> lines = firstLines(file, above);
        char quote = Dialect.quoteOf(options);
        Function<Character, CsvSample> cutBy = delimiter -> cut(new Dialect(delimiter, quote), lines, above);
        Matcher hint = EXCEL_HINT.matcher(lines.isEmpty() ? "" : lines.get(0));
        Optional<Character> known = Dialect.given(options)
                .map(Dialect::delimiter)
                .or(() -> hint.matches() ? Optional.of(hint.group(1).charAt(0)) : Optional.empty());
        if (known.isPresent()) {
            return cutBy.apply(known.get());
        }
        if (isOneColumnWithDecimalCommas(lines)) {
            return cutBy.apply(';');
        }
        return DELIMITERS
                .chars()
                .mapToObj(letter -> cutBy.apply((char) letter))
                .filter(sample -> sample.width() > 1)
                .reduce((best, next) -> next.evenness() > best.evenness() ? next : best)
                .or(() -> Optional.of(cutBy.apply(' ')).filter(CsvSample::isAlignedBySpaces))
                .orElseGet(() -> cutBy.apply(','));
    }

    /** The most common number of cells in a row. */
    int width() {
        return rows.stream().collect(Collectors.groupingBy(Cells::size, Collectors.counting())).entrySet().stream()
                .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .map(Map.Entry::getKey)
                .orElse(0);
    }

    /** The share of lines that start a row of so many. */
    double evenness() {
        return (double) usualRows().size()
                / Math.max(
                        1,
                        lines.stream()
                                .filter(line -> !line.isBlank() && !isComment(line))
                                .count());
    }

    List<Cells> usualRows() {
        int width = width();
        return rows.stream().filter(row -> row.size() == width).toList();
    }

    /** The columns in which the later rows mostly have numbers, times or booleans. */
    List<Integer> valueColumns() {
        List<Cells> usual = usualRows();
        List<Cells> later = usual.subList(usual.size() / 2, usual.size());
        return IntStream.range(0, width())
                .filter(column -> {
                    List<CellKind> kinds = later.stream()
                            .map(row -> CellKind.of(row.text(column)))
                            .toList();
                    return Collections.frequency(kinds, CellKind.VALUE) > Collections.frequency(kinds, CellKind.WORDS);
                })
                .boxed()
                .toList();
    }

    /** The text of a line, counted from 1. "" outside the sample. */
    String line(long number) {
        return number >= 1 && number <= lines.size() ? lines.get((int) number - 1) : "";
    }

    static boolean isComment(String line) {
        return line.startsWith("#");
    }

    /** Rather than one column, whose header is a word and whose cells have spaces. */
    private boolean isAlignedBySpaces() {
        return width() > 1
                && rows.get(0).size() > 1
                && evenness() > 0.9
                && !valueColumns().isEmpty();
    }

    private static CsvSample cut(Dialect dialect, List<String> lines, int above) {
        String text = lines.stream()
                .skip(above)
                .map(line -> (isComment(line) || EXCEL_HINT.matcher(line).matches() ? "" : line) + "\n")
                .collect(Collectors.joining());
        List<Cells> rows = new ArrayList<>();
        try {
            dialect.roughRows(text, above).forEach(rows::add);
        } catch (CsvParseException unpairedQuotes) {
            // The rows up to there are sample enough, and the full reading names the line.
        }
        return new CsvSample(
                dialect, lines, rows.stream().filter(row -> row.reach() > 0).toList());
    }

    private static boolean isOneColumnWithDecimalCommas(List<String> lines) {
        return lines.size() > 1
                && !isComment(lines.get(0))
                && lines.get(0).matches("[^,;\t|]+")
                && lines.stream()
                        .skip(1)
                        .allMatch(line -> DECIMAL_COMMA.matcher(line).matches())
                && lines.stream().anyMatch(line -> line.contains(","))
                && !lines.get(1).isBlank();
    }

    private static List<String> firstLines(TextFile file, int above) throws IOException {
        try (Reader text = file.open()) {
            char[] start = new char[MOST_LETTERS];
            int length = IOUtils.read(text, start);
            List<String> lines = new String(start, 0, length).lines().toList();
            int whole = length == MOST_LETTERS ? lines.size() - 1 : lines.size();
            if (whole == 0 && length > 0) {
                throw new SmaltiException(
                        "its first line is longer than " + Remarks.counted(MOST_LETTERS, "character"));
            }
            long comments = lines.stream()
                    .takeWhile(line -> isComment(line) || line.isBlank())
                    .count();
            return lines.subList(0, (int) Math.min(whole, Math.max(above, comments) + MOST_LINES));
        }
    }
}
