package smalti.engine.text;

import de.siegmar.fastcsv.reader.CsvParseException;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import smalti.engine.error.SmaltiException;
import smalti.engine.rows.Occurrences;
import smalti.engine.rows.ReadOption;
import smalti.engine.rows.ReadOptions;
import smalti.engine.rows.Remarks;
import smalti.engine.typing.Cells;
import smalti.engine.typing.DecimalMark;
import smalti.engine.typing.TextRows;

/** The rows of a delimited file, less those that do not fit its header, which are counted. Immutable. */
public final class CsvRows implements TextRows {
    public static final Set<ReadOption> OPTIONS = Set.of(ReadOption.ENCODING, ReadOption.FOOTER, ReadOption.SHORT_ROWS);

    private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?(totals?|sum|summe|gesamt|mean|average):?");
    private static final Pattern RULE = Pattern.compile("-*");

    /** More bad rows than this, and than good ones, mean that the file was misunderstood. */
    private static final int TOLERATED = 2;

    private final TextFile file;
    private final CsvLayout layout;
    private final List<String> names;
    private final int footer;
    private final int named;
    private final boolean pads;

    public CsvRows(TextFile file, CsvLayout layout, ReadOptions options) {
        this.file = file;
        this.layout = layout;
        this.names = layout.columns().stream().map(Column::name).toList();
        this.footer = options.get(ReadOption.FOOTER).map(Integer::parseInt).orElse(0);
        this.named = IntStream.range(0, names.size())
                        .filter(column -> !names.get(column).isBlank())
                        .max()
                        .orElse(0)
                + 1;
        this.pads = options.is(ReadOption.SHORT_ROWS, "pad");
    }

    /** A line of dashes, as printed tables have under their header. */
    static boolean isRule(Cells row) {
        return row.texts().stream().allMatch(text -> RULE.matcher(text).matches())
                && (row.size() > 1 || row.texts().get(0).length() > 2);
    }

    @Override
    public List<Column> columns() {
        return layout.columns();
    }

    @Override
    public Optional<DecimalMark> usualMark() {
        return switch (layout.dialect().delimiter()) {
            case ',' -> Optional.of(DecimalMark.POINT);
            case ';' -> Optional.of(DecimalMark.COMMA);
            default -> Optional.empty();
        };
    }

    @Override
    public void read(double from, double to, Consumer<Cells> rows, Remarks remarks) throws IOException {
        Sieve sieve = new Sieve(rows);
        Deque<Cells> held = new ArrayDeque<>();
        long line = layout.linesAbove();
        try (BufferedReader text = file.open(from, to)) {
            for (long skipped = 0; skipped < layout.linesAbove(); skipped++) {
                text.readLine();
            }
            for (Cells row : layout.dialect().rows(text, layout.linesAbove())) {
                line = row.line();
                if (row.reach() == 0) {
                    sieve.addBlank(row);
                } else if (held.add(row) && held.size() > footer) {
                    sieve.add(held.remove());
                }
            }
        } catch (CsvParseException failure) {
            for (Throwable cause = failure.getCause(); cause != null; cause = cause.getCause()) {
                if (cause instanceof SmaltiException || cause instanceof CancellationException) {
                    throw (RuntimeException) cause;
                }
            }
            throw new SmaltiException(
                    "a quote in the row after line " + line
                            + " is not closed, or has text after it; the file may be cut short, or --quote none reads quotes as letters",
                    failure);
        }
        sieve.remark(remarks);
    }

    /** One reading's sorting of rows into good and bad. */
    private final class Sieve {
        private final Consumer<Cells> rows;
        private final Occurrences tooShort = new Occurrences();
        private final Occurrences tooLong = new Occurrences();
        private final Occurrences empty = new Occurrences();
        private final Occurrences asides = new Occurrences();
        private Cells last = new Cells(0, 0);
        private long good;

        Sieve(Consumer<Cells> rows) {
            this.rows = rows;
        }

        /** In a file of one column, a blank line could be a missing value, and "" is one. */
        void addBlank(Cells row) {
            if (names.size() == 1 && row.isQuoted(0)) {
                add(row);
            } else if (row.size() > 1 || names.size() == 1) {
                empty.add(row.line(), "");
            }
        }

        void add(Cells row) {
            boolean isShort = row.size() < named;
            boolean isLong = row.reach() > names.size();
            String first = Objects.requireNonNullElse(row.text(0), "");
            if (good == 0 && isRule(row)) {
                empty.add(row.line(), "");
            } else if ((CsvSample.isComment(first) && (isShort || isLong || first.startsWith("# ")) && !row.isQuoted(0))
                    || (names.size() > 1
                            && first.equals(names.get(0))
                            && row.texts().equals(names))) {
                asides.add(row.line(), "");
            } else if (isLong) {
                tooLong.add(row.line(), "");
            } else if (isShort && !pads) {
                tooShort.add(row.line(), "");
            } else {
                good++;
                last = row;
                rows.accept(row);
            }
        }

        void remark(Remarks remarks) {
            String header = " than the header's " + named;
            long bad = tooShort.count() + tooLong.count();
            if (bad > Math.max(good, TOLERATED) || (bad > 0 && good == 0)) {
                boolean areShort = tooShort.count() > tooLong.count();
                throw new SmaltiException("most rows have " + (areShort ? "fewer" : "more") + " fields" + header + " ("
                        + (areShort ? tooShort : tooLong).lines() + "); " + (areShort ? "--short-rows pad, " : "")
                        + "--delimiter or --header may settle it");
            }
            if (tooShort.any()) {
                remarks.add("left out " + Remarks.counted(tooShort.count(), "row") + " cut short, with fewer fields"
                        + header + " (" + tooShort.lines() + "); --short-rows pad fills such rows up");
            }
            tooLong.remarkLeftOut("with more fields" + header, remarks);
            empty.remarkLeftOut("with no values", remarks);
            asides.remarkLeftOut("with a comment, or the header again", remarks);
            if (good > 1
                    && last.texts().stream()
                            .filter(text -> !text.isEmpty())
                            .limit(1)
                            .anyMatch(TOTAL.asMatchPredicate())) {
                remarks.add("line " + last.line()
                        + " looks like a summary of the rows, but is read as one of them; --footer " + (footer + 1)
                        + " leaves it out");
            }
        }
    }
}
