package smalti.engine.text;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.Reader;
import java.io.StringReader;
import java.util.List;
import java.util.Optional;
import smalti.engine.error.SmaltiException;
import smalti.engine.rows.ReadOption;
import smalti.engine.rows.ReadOptions;
import smalti.engine.typing.Cells;

/** How a delimited file cuts its lines into cells. With a space for the delimiter, a run of spaces is one. */
public record Dialect(char delimiter, char quote) {
    /** A letter that no text holds. */
    static final char NO_QUOTE = '\uFFFF';

    public Dialect {
        if (delimiter == quote) {
            throw new SmaltiException("the delimiter and the quote must differ");
        }
    }

    static char quoteOf(ReadOptions options) {
        return options.get(ReadOption.QUOTE)
                .map(given -> given.equals("none") ? NO_QUOTE : given.charAt(0))
                .orElse('"');
    }

    static Optional<Dialect> given(ReadOptions options) {
        return options.get(ReadOption.DELIMITER)
                .map(given -> switch (given) {
                    case "tab", "\\t" -> '\t';
                    case "space" -> ' ';
                    default -> given.charAt(0);
                })
                .map(delimiter -> new Dialect(delimiter, quoteOf(options)));
    }

    /** The rows of a text that starts after {@code skipped} lines. Iterating throws where quotes do not pair up. */
    CsvReader<Cells> rows(Reader text, long skipped) {
        return reader(text, skipped, false);
    }

    /** The rows of a text whose dialect may well be another, so that nothing is an error. */
    CsvReader<Cells> roughRows(String text, long skipped) {
        return reader(new StringReader(text), skipped, true);
    }

    /** The cells of one line. None if its quotes do not pair up. */
    public List<String> cut(String line) {
        try {
            return roughRows(line, 0).stream().findFirst().map(Cells::texts).orElse(List.of());
        } catch (CsvParseException unpairedQuotes) {
            return List.of();
        }
    }

    private CsvReader<Cells> reader(Reader text, long skipped, boolean isRough) {
        return CsvReader.builder()
                .fieldSeparator(delimiter)
                .quoteCharacter(quote)
                .commentCharacter('\uFFFE')
                .skipEmptyLines(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .trimWhitespacesAroundQuotes(delimiter != ' ' && delimiter != '\t')
                .allowUnclosedQuote(isRough)
                .build(new Collector(skipped, delimiter == ' '), text);
    }

    private static final class Collector extends AbstractBaseCsvCallbackHandler<Cells> {
        private final long skipped;
        private final boolean joinsRuns;
        private Cells row = new Cells(0, 0);

        Collector(long skipped, boolean joinsRuns) {
            this.skipped = skipped;
            this.joinsRuns = joinsRuns;
        }

        @Override
        protected void handleBegin(long line) {
            row = new Cells(skipped + line, row.size());
        }

        @Override
        protected void handleField(int index, char[] letters, int offset, int length, boolean isQuoted) {
            int start = offset;
            int end = offset + length;
            while (!isQuoted && start < end && isPadding(letters[start])) {
                start++;
            }
            while (!isQuoted && start < end && isPadding(letters[end - 1])) {
                end--;
            }
            if (start < end || isQuoted || !joinsRuns) {
                row.set(row.size(), start < end ? new String(letters, start, end - start) : null, isQuoted);
            }
        }

        @Override
        protected Cells buildRecord() {
            return row;
        }

        /** Fixed-width exports leave NULs, DOS ends a file with Ctrl-Z, and joined files have byte-order marks within. */
        private static boolean isPadding(char letter) {
            return letter <= ' ' ? letter != '\u001b' : letter == '\u00a0' || letter == '\uFEFF';
        }
    }
}
