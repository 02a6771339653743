package smalti.demos.data;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/** One line of a table among this package's resources: words and numbers, with anything after a # left out. */
record Facts(List<String> words) {
    private static final Pattern GAP = Pattern.compile("[\\s,|]+");

    /** The lines of a resource whose first word is {@code kind}, without that word. */
    static List<Facts> read(String resource, String kind) {
        return read(resource).stream()
                .filter(line -> line.word(0).equals(kind))
                .map(line -> line.from(1))
                .toList();
    }

    static List<Facts> read(String resource) {
        try (InputStream bytes = Objects.requireNonNull(Facts.class.getResourceAsStream(resource), resource)) {
            return new String(bytes.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .map(line ->
                            (line + "#").substring(0, (line + "#").indexOf('#')).strip())
                    .filter(line -> !line.isEmpty())
                    .map(Facts::of)
                    .toList();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static double[] numbers(String line) {
        return of(line).numbers();
    }

    private static Facts of(String line) {
        return new Facts(GAP.splitAsStream(line.strip()).toList());
    }

    String word(int position) {
        return words.get(position);
    }

    double number(int position) {
        return Double.parseDouble(word(position));
    }

    double[] numbers() {
        return words.stream().mapToDouble(Double::parseDouble).toArray();
    }

    /** The rest of the line. */
    Facts from(int position) {
        return new Facts(words.subList(position, words.size()));
    }
}
