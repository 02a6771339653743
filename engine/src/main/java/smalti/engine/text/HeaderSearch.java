package smalti.engine.text;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import smalti.engine.error.SmaltiException;
import smalti.engine.rows.Meaning;
import smalti.engine.rows.Occurrences;
import smalti.engine.rows.ReadOption;
import smalti.engine.rows.ReadOptions;
import smalti.engine.rows.Remarks;
import smalti.engine.typing.CellKind;
import smalti.engine.typing.Cells;
import smalti.engine.typing.TextRows;

/** Finds a delimited file's header among its titles, comments and units: the fullest row of words above the values. */
final class HeaderSearch {
    /** So many rows of values in a run are the table, and not a line such as "Rows,12" above it. */
    private static final int RUN = 3;

    private static final Pattern UNIT =
            Pattern.compile("[(\\[].*[)\\]]|[^\\d\\s]\\S{0,11}( \\S{1,8})?|1/\\S+|10[*+^-]\\S+");
    private static final Pattern YEAR = Pattern.compile("(18|19|20)\\d\\d");

    private final CsvSample sample;
    private final Remarks remarks;
    private final List<Cells> rows;
    private final List<Integer> valueColumns;

    /** How many cells the rows really use. */
    private final int reach;

    HeaderSearch(CsvSample sample, Remarks remarks) {
        this.sample = sample;
        this.remarks = remarks;
        this.rows = sample.rows().stream().filter(row -> !CsvRows.isRule(row)).toList();
        this.valueColumns = sample.valueColumns();
        this.reach = sample.usualRows().stream().mapToInt(Cells::reach).max().orElse(0);
    }

    CsvLayout find(ReadOptions options) {
        Optional<String> given = options.get(ReadOption.HEADER);
        if (given.isPresent() && !given.get().equals("none")) {
            return atLine(Long.parseLong(given.get()));
        }
        if (rows.isEmpty()) {
            throw new SmaltiException("it has only blank lines and comments");
        }
        if (given.isPresent()) {
            return unnamed(rows.get(0));
        }
        int first = valueColumns.isEmpty() ? -1 : firstOfValues();
        Optional<Cells> header =
                first < 0 ? rows.stream().filter(this::couldBeHeader).findFirst() : fullestAbove(first);
        Cells top = header.orElse(rows.get(Math.max(0, first)));
        // A header may be written as a comment.
        String above = sample.line(top.line() - 1);
        if (CsvSample.isComment(above)
                && (header.isEmpty() || (first < 0 && !above.startsWith("# ")))
                && namesOn(top.line() - 1).size() == sample.width()) {
            return atLine(top.line() - 1);
        }
        if (header.isEmpty()
                && first > 0
                && rows.get(first - 1).line() == top.line() - 1
                && rows.get(first - 1).reach() > 1) {
            return withRowNames(rows.get(first - 1), top);
        }
        remarkAbove(top);
        if (header.isEmpty() && !holdsYears(top)) {
            remarks.add("line " + top.line() + " looks like data, so the columns are numbered; --header " + top.line()
                    + " makes it their names");
            return unnamed(top);
        }
        return named(top);
    }

    private int firstOfValues() {
        return IntStream.range(0, rows.size())
                .filter(start -> rows.stream()
                        .skip(start)
                        .limit(RUN)
                        .allMatch(row -> row.size() < reach || !hasWordsForValues(row)))
                .filter(start -> rows.get(start).size() >= reach
                        && valueColumns.stream().anyMatch(column -> kind(rows.get(start), column) == CellKind.VALUE))
                .findFirst()
                .orElse(-1);
    }

    /** Looks up to a gap above words, which ends the table's head. */
    private Optional<Cells> fullestAbove(int first) {
        Optional<Cells> best = Optional.empty();
        for (int index = first - 1; index >= 0; index--) {
            Cells row = rows.get(index);
            if (best.isPresent()
                    && sample.line(row.line() + 1)
                            .replace(sample.dialect().delimiter(), ' ')
                            .isBlank()
                    && words(row) <= words(best.get())) {
                break;
            }
            if (couldBeHeader(row)
                    && hasWordsForValues(row)
                    && words(row) >= best.map(HeaderSearch::words).orElse(0L)) {
                best = Optional.of(row);
            }
        }
        return best;
    }

    private boolean couldBeHeader(Cells row) {
        long filled = row.texts().stream().filter(text -> !text.isEmpty()).count();
        // Many programs leave the index column unnamed.
        return row.size() >= reach && 2 * (filled + (row.text(0) == null ? 1 : 0)) > reach;
    }

    private boolean hasWordsForValues(Cells row) {
        return valueColumns.stream().anyMatch(column -> kind(row, column) == CellKind.WORDS);
    }

    /** As in "country,2019,2020", above rows that hold no years. */
    private boolean holdsYears(Cells top) {
        Predicate<Cells> areYears = row -> valueColumns.stream()
                .allMatch(
                        column -> YEAR.matcher(String.valueOf(row.text(column))).matches());
        return valueColumns.size() > 1
                && kind(top, 0) != CellKind.VALUE
                && areYears.test(top)
                && rows.stream().filter(areYears).count() == 1;
    }

    private CsvLayout named(Cells header) {
        List<Cells> below =
                rows.stream().filter(row -> row.line() > header.line()).toList();
        if (below.size() < 2
                || !holdsUnits(below.get(0))
                || below.stream().skip(1).anyMatch(this::holdsUnits)) {
            return layout(header.texts(), List.of(), lastLineOf(header));
        }
        Cells units = below.get(0);
        remarks.add("line " + units.line() + " is read as the columns' units; --header " + header.line()
                + " makes it a row");
        return layout(header.texts(), units.texts(), lastLineOf(units));
    }

    private boolean holdsUnits(Cells row) {
        List<String> cells =
                row.texts().stream().filter(text -> !text.isEmpty()).toList();
        long worded = valueColumns.stream()
                .filter(column -> kind(row, column) == CellKind.WORDS)
                .count();
        return worded > 0
                && row.size() >= reach
                && valueColumns.stream().noneMatch(column -> kind(row, column) == CellKind.VALUE)
                && cells.stream().allMatch(UNIT.asMatchPredicate())
                && (valueColumns.size() > 1 || cells.stream().allMatch(cell -> cell.matches("[(\\[].*")));
    }

    /** R leaves the column of row names out of its header, and quotes them. */
    private CsvLayout withRowNames(Cells header, Cells top) {
        if (header.size() != top.reach() - 1 || !header.isQuoted(0) || !top.isQuoted(0)) {
            throw new SmaltiException("line " + header.line() + " has " + Remarks.counted(header.size(), "name")
                    + ", and the rows below it have " + Remarks.counted(top.reach(), "field")
                    + "; check the header, or give --delimiter or --header none");
        }
        remarks.add("the header lacks one name, so the first column is taken for the rows' names");
        return layout(Stream.concat(Stream.of("row"), header.texts().stream()).toList(), List.of(), header.line());
    }

    private CsvLayout atLine(long line) {
        Optional<Cells> row =
                rows.stream().filter(candidate -> candidate.line() == line).findFirst();
        List<String> names = row.map(Cells::texts).orElseGet(() -> namesOn(line));
        if (names.stream().allMatch(String::isEmpty)) {
            throw new SmaltiException("there are no names on line " + line);
        }
        return layout(names, List.of(), row.map(HeaderSearch::lastLineOf).orElse(line));
    }

    /** For a line that is a comment. A # that stands alone in its cell is a name. */
    private List<String> namesOn(long line) {
        String text = sample.line(line).replaceFirst("^#+\\s*(?=[\\p{L}\\d\"_])", "");
        return sample.dialect().cut(text);
    }

    private CsvLayout unnamed(Cells top) {
        return layout(
                IntStream.range(0, sample.width())
                        .mapToObj(column -> column < reach ? "column" + (column + 1) : "")
                        .toList(),
                List.of(),
                top.line() - 1);
    }

    private CsvLayout layout(List<String> names, List<String> units, long linesAbove) {
        return new CsvLayout(
                sample.dialect(),
                IntStream.range(0, names.size())
                        .mapToObj(column -> new TextRows.Column(
                                names.get(column),
                                Meaning.of(
                                        column < units.size()
                                                ? units.get(column)
                                                        .replaceFirst("^[(\\[](.*)[)\\]]$", "$1")
                                                        .replaceFirst("^-+$", "")
                                                : "",
                                        ""),
                                Optional.empty()))
                        .toList(),
                linesAbove);
    }

    private void remarkAbove(Cells top) {
        Occurrences above = new Occurrences();
        rows.stream().filter(row -> row.line() < top.line()).forEach(row -> above.add(row.line(), ""));
        if (above.any()) {
            remarks.add("the table starts on line " + top.line() + ", and the text above it is left out ("
                    + above.lines() + "); --header names another line");
        }
    }

    private static long lastLineOf(Cells row) {
        return row.line() + (String.join(" ", row.texts()) + " ").lines().count() - 1;
    }

    private static long words(Cells row) {
        return IntStream.range(0, row.size())
                .filter(column -> kind(row, column) == CellKind.WORDS)
                .count();
    }

    private static CellKind kind(Cells row, int column) {
        return CellKind.of(row.text(column));
    }
}
