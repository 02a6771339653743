package smalti.engine.table;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import smalti.engine.error.SmaltiException;

/** What a CSV file's first line says of it, and where the rest first departs from that. */
record CsvShape(Path file, char delimiter) {
    private static final Pattern NUMBERS_ONLY = Pattern.compile("[-+.0-9eE,;|\\s]*[0-9][-+.0-9eE,;|\\s]*");
    private static final int LONGEST_HEADER = 1 << 20;

    /** The delimiter is whichever of the usual ones the header has most of, outside quotes. */
    static CsvShape of(Path file) {
        String header;
        try (InputStream bytes = open(file)) {
            header = new String(bytes.readNBytes(LONGEST_HEADER), StandardCharsets.UTF_8)
                    .lines()
                    .findFirst()
                    .orElse("");
        } catch (IOException failure) {
            throw SmaltiException.of("cannot read " + file, failure);
        }
        if (NUMBERS_ONLY.matcher(header).matches() && !header.matches("(?i).*(^|[,;|\\s])e.*")) {
            throw new SmaltiException(file + " needs a header: its first line holds only numbers");
        }
        String bare = header.replaceAll("\"[^\"]*\"", "");
        char delimiter = Stream.of(',', '\t', ';', '|')
                .max(Comparator.comparingLong(candidate ->
                        bare.chars().filter(letter -> letter == candidate).count()))
                .orElseThrow();
        return new CsvShape(file, delimiter);
    }

    /** Names the first line whose number of fields or whose ending is not the header's. */
    Optional<String> firstFault() {
        try (InputStream bytes = new BufferedInputStream(open(file))) {
            int expected = 0;
            boolean endsInCrLf = false;
            boolean isQuoted = false;
            int fields = 1;
            long line = 1;
            for (int before = '\n', next = bytes.read(); before >= 0; before = next, next = bytes.read()) {
                isQuoted ^= next == '"';
                fields += !isQuoted && next == delimiter ? 1 : 0;
                if (!isQuoted && (next == '\n' || next < 0) && before != '\n') {
                    if (expected == 0) {
                        expected = fields;
                        endsInCrLf = before == '\r';
                    } else if (fields != expected && (fields > 1 || before != '\r')) {
                        return Optional.of("line " + line + " has " + fields + (fields == 1 ? " field" : " fields")
                                + ", and the header has " + expected);
                    } else if (next >= 0 && endsInCrLf != (before == '\r')) {
                        return Optional.of(
                                "line " + line + " ends differently from the header; use LF or CRLF throughout");
                    }
                    fields = 1;
                }
                line += next == '\n' ? 1 : 0;
            }
            return Optional.empty();
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }

    private static InputStream open(Path file) throws IOException {
        InputStream bytes = Files.newInputStream(file);
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".gz") ? new GZIPInputStream(bytes) : bytes;
    }
}
