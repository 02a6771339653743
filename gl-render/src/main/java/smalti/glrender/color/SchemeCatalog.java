package smalti.glrender.color;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/** The colour values of every named scheme, read once from a resource. Immutable. */
final class SchemeCatalog {
    private static final Map<String, ColorScheme> SCHEMES = read();

    private SchemeCatalog() {}

    static Map<String, ColorScheme> schemes() {
        return SCHEMES;
    }

    private static Map<String, ColorScheme> read() {
        try (InputStream in =
                Objects.requireNonNull(SchemeCatalog.class.getResourceAsStream("schemes.tsv"), "schemes.tsv")) {
            Map<String, ColorScheme> schemes = new LinkedHashMap<>();
            new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(SchemeCatalog::parse)
                    .forEach(scheme -> schemes.put(scheme.name(), scheme));
            return Collections.unmodifiableMap(schemes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static ColorScheme parse(String line) {
        String[] fields = line.split("\t", -1);
        int[] colors = Arrays.stream(fields[2].split(" ", -1))
                .mapToInt(hex -> 0xff000000 | Integer.parseInt(hex, 16))
                .toArray();
        return new ColorScheme(fields[0], fields[1].equals("categorical"), colors, 0, 1);
    }
}
