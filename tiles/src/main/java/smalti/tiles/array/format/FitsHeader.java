package smalti.tiles.array.format;

import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import smalti.engine.error.SmaltiException;
import smalti.tiles.array.storage.ByteSource;
import smalti.tiles.array.storage.SampleType;

/** The keywords of one header and data unit of a FITS file. Immutable. */
final class FitsHeader {
    static final int BLOCK_BYTES = 2880;

    private static final int CARD_BYTES = 80;
    private static final int MOST_BLOCKS = 4000;
    private static final Pattern QUOTED = Pattern.compile("'((?:[^']|'')*)'.*");

    private final Path file;
    private final Map<String, String> values;
    private final long dataStart;

    private FitsHeader(Path file, Map<String, String> values, long dataStart) {
        this.file = file;
        this.values = values;
        this.dataStart = dataStart;
    }

    /** Empty if no unit starts there. */
    static Optional<FitsHeader> read(Path file, ByteSource bytes, long start, long size) {
        Map<String, String> values = new HashMap<>();
        for (int blocks = 0; blocks < MOST_BLOCKS; blocks++) {
            long position = start + (long) blocks * BLOCK_BYTES;
            byte[] block = new byte[(int) Math.max(0, Math.min(BLOCK_BYTES, size - position))];
            bytes.read(ByteBuffer.wrap(block), position);
            String text = new String(block, StandardCharsets.ISO_8859_1);
            if (blocks == 0 && !text.startsWith(start == 0 ? "SIMPLE  =" : "XTENSION=")) {
                return Optional.empty();
            }
            for (int at = 0; at + CARD_BYTES <= text.length(); at += CARD_BYTES) {
                String key = text.substring(at, at + 8).strip();
                if (key.equals("END")) {
                    return Optional.of(new FitsHeader(file, values, position + BLOCK_BYTES));
                }
                if (text.charAt(at + 8) == '=') {
                    values.putIfAbsent(
                            key, value(text.substring(at + 9, at + CARD_BYTES).strip()));
                }
            }
            if (block.length < BLOCK_BYTES) {
                break;
            }
        }
        throw new SmaltiException(
                "cannot read " + file + " as FITS: a header has no END, so it is truncated or damaged");
    }

    long dataStart() {
        return dataStart;
    }

    Optional<String> text(String key) {
        return Optional.ofNullable(values.get(key)).filter(value -> !value.isEmpty());
    }

    boolean isTrue(String key) {
        return text(key).equals(Optional.of("T"));
    }

    long integer(String key) {
        String text = text(key).orElseThrow(() -> bad("a header has no " + key));
        try {
            return new BigDecimal(text).longValueExact();
        } catch (NumberFormatException | ArithmeticException notWhole) {
            throw bad(key + " should be a whole number, not " + text);
        }
    }

    double number(String key, double otherwise) {
        try {
            double value = text(key)
                    .map(text -> Double.parseDouble(text.replaceAll("[dD]", "E")))
                    .orElse(otherwise);
            if (Double.isFinite(value)) {
                return value;
            }
        } catch (NumberFormatException ignored) {
            // Reported below, as for infinity.
        }
        throw bad(key + " should be a number, not " + values.get(key));
    }

    /** The lengths of the axes, the fastest first. */
    List<Long> axes() {
        long count = count("NAXIS");
        if (count > 999) {
            throw bad("NAXIS cannot be " + count);
        }
        return IntStream.rangeClosed(1, (int) count)
                .mapToObj(axis -> count("NAXIS" + axis))
                .toList();
    }

    /** Where the next unit starts. */
    long end() {
        List<Long> axes = axes();
        try {
            long elements = axes.isEmpty()
                    ? 0
                    : axes.stream().skip(isTrue("GROUPS") ? 1 : 0).reduce(1L, Math::multiplyExact);
            long perGroup = Math.addExact(elements, text("PCOUNT").isPresent() ? count("PCOUNT") : 0);
            long all = Math.multiplyExact(perGroup, text("GCOUNT").isPresent() ? count("GCOUNT") : 1);
            long bytes = Math.multiplyExact(all, (long) type().bytes());
            return Math.addExact(bytes, dataStart + Math.floorMod(-bytes, BLOCK_BYTES));
        } catch (ArithmeticException overflow) {
            throw bad("no file can hold axes of " + axes);
        }
    }

    SampleType type() {
        long bits = integer("BITPIX");
        return switch (Long.toString(bits)) {
            case "8" -> SampleType.UINT8;
            case "16" -> SampleType.INT16;
            case "32" -> SampleType.INT32;
            case "64" -> SampleType.INT64;
            case "-32" -> SampleType.FLOAT32;
            case "-64" -> SampleType.FLOAT64;
            default -> throw bad("BITPIX cannot be " + bits);
        };
    }

    SmaltiException bad(String problem) {
        return new SmaltiException("cannot read " + file + " as FITS: " + problem);
    }

    private long count(String key) {
        long count = integer(key);
        if (count < 0) {
            throw bad(key + " cannot be " + count);
        }
        return count;
    }

    private static String value(String field) {
        Matcher quoted = QUOTED.matcher(field);
        return quoted.matches() ? quoted.group(1).replace("''", "'").strip() : field.split("/", 2)[0].strip();
    }
}
