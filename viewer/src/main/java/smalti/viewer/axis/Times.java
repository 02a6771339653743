package smalti.viewer.axis;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import smalti.engine.error.SmaltiException;
import smalti.engine.selection.TimeField;
import smalti.viewer.paint.Fonts;
import smalti.viewer.spec.Node;

/** Times in UTC, which an axis holds as microseconds since the origin of {@code field}. */
public record Times(TimeField field) implements Notation {
    /** A hundred million years, which a view that is zoomed far out could pass. */
    private static final double FARTHEST = 3e21;

    private static final Pattern ISO =
            Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)(?:[T ](\\d\\d:\\d\\d[:.\\d]*)(Z|[-+][:\\d]+)?)?");

    /** An ISO date, or a date and time, which is in UTC unless it gives an offset. */
    public static Optional<Instant> read(String word) {
        Matcher parts = ISO.matcher(word);
        if (!parts.matches()) {
            return Optional.empty();
        }
        try {
            return Optional.of(LocalDate.parse(parts.group(1))
                    .atTime(LocalTime.parse(Objects.requireNonNullElse(parts.group(2), "00:00")))
                    .toInstant(ZoneOffset.of(Objects.requireNonNullElse(parts.group(3), "Z"))));
        } catch (DateTimeException impossible) {
            return Optional.empty();
        }
    }

    public static Instant require(String word) {
        return read(word)
                .orElseThrow(() -> new SmaltiException(
                        "expected a time such as 2024-05-17 or 2024-05-17T09:30:00, but found \"" + word + "\""));
    }

    /** The two ends that a specification gives a time axis. */
    public static List<Instant> ends(Node domain) {
        List<Instant> ends = domain.list().stream()
                .map(end -> end.place().blame(() -> require(end.text())))
                .toList();
        if (ends.size() != 2 || !ends.get(0).isBefore(ends.get(1))) {
            throw domain.place().error("expected two times, the earlier first");
        }
        return ends;
    }

    public Instant instant(double value) {
        return field.toInstant(Math.max(-FARTHEST, Math.min(FARTHEST, value)));
    }

    /** The least difference between two values of the column, in microseconds. */
    public double resolution() {
        return switch (field.column().type()) {
            case "DATE" -> 86_400e6;
            case "TIMESTAMP_S" -> 1e6;
            case "TIMESTAMP_MS" -> 1e3;
            case "TIMESTAMP_NS" -> 1e-3;
            default -> 1;
        };
    }

    @Override
    public Optional<String> write(double value) {
        return Double.isNaN(value)
                ? Optional.empty()
                : Optional.of(instant(value).toString());
    }

    @Override
    public double parse(String word) {
        return field.toMicros(require(word));
    }

    @Override
    public String describe(double value, double resolution) {
        String clock = resolution >= 86_400e6 ? "" : resolution >= 60e6 ? " HH:mm" : " HH:mm:ss" + fraction(resolution);
        return format("uuuu-MM-dd" + clock, instant(value));
    }

    @Override
    public String describe(double value) {
        return write(value)
                .map(iso -> iso.replace("T00:00:00Z", "").replace('T', ' ').replace("Z", ""))
                .orElse("none");
    }

    @Override
    public double labelWidth() {
        return Fonts.width(Fonts.TICK, "00.000000000");
    }

    /** The pattern of the decimals of a second that tell steps of this length apart. */
    static String fraction(double micros) {
        return micros >= 1e6 ? "" : micros >= 1e3 ? ".SSS" : micros >= 1 ? ".SSSSSS" : ".SSSSSSSSS";
    }

    static String format(String pattern, Instant time) {
        return DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH).format(time.atOffset(ZoneOffset.UTC));
    }
}
