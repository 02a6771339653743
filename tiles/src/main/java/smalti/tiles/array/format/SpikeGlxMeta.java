package smalti.tiles.array.format;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import smalti.engine.error.SmaltiException;

/** The keys of a SpikeGLX header, with errors that name the file and the key. Immutable. */
final class SpikeGlxMeta {
    private static final Pattern ENTRY = Pattern.compile("\\(([^()]*)\\)");

    private final Path file;
    private final Map<String, String> values = new HashMap<>();

    SpikeGlxMeta(Path file) {
        this.file = file;
        new String(Extents.header(file), StandardCharsets.UTF_8).lines().forEach(line -> {
            int equals = line.indexOf('=');
            if (equals > 0) {
                values.put(
                        line.substring(0, equals).strip().replaceFirst("^\uFEFF?~?", ""),
                        line.substring(equals + 1).strip());
            }
        });
    }

    boolean has(String key) {
        return values.containsKey(key);
    }

    String text(String key) {
        String value = values.get(key);
        if (value == null) {
            throw bad("it has no " + key);
        }
        return value;
    }

    double positive(String key) {
        double value = number(key, text(key));
        if (value <= 0) {
            throw bad(key + " must be positive, not " + text(key));
        }
        return value;
    }

    double positive(String key, double otherwise) {
        return has(key) ? positive(key) : otherwise;
    }

    /** A list of exactly so many counts, such as {@code 384,0,1}. */
    int[] counts(String key, int length) {
        int[] counts = Arrays.stream(text(key).split(",", -1))
                .mapToInt(part -> count(key, part))
                .toArray();
        if (counts.length != length) {
            throw bad(key + " should hold " + length + " numbers, not \"" + text(key) + "\"");
        }
        return counts;
    }

    /** The fields of each bracket of a table, whose header comes first. None if the key is absent. */
    List<List<String>> table(String key) {
        return ENTRY.matcher(values.getOrDefault(key, ""))
                .results()
                .map(entry -> List.of(entry.group(1).strip().split("[,:\\s]+", -1)))
                .toList();
    }

    int count(String key, String text) {
        double value = number(key, text);
        if (value < 0 || value > 1 << 20 || value != Math.rint(value)) {
            throw bad(key + " holds \"" + text + "\" where a count should be");
        }
        return (int) value;
    }

    double number(String key, String text) {
        try {
            double value = Double.parseDouble(text);
            if (Double.isFinite(value)) {
                return value;
            }
        } catch (NumberFormatException ignored) {
            // Reported below, as for infinity.
        }
        throw bad(key + " holds \"" + text + "\" where a number should be");
    }

    SmaltiException bad(String problem) {
        return new SmaltiException("cannot read " + file + " as a SpikeGLX header: " + problem);
    }
}
