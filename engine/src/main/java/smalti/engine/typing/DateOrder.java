package smalti.engine.typing;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.time.temporal.Temporal;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The two ways of reading a date such as 01/02/2024. Both read every spelling that leaves no doubt. */
public enum DateOrder {
    DMY,
    MDY;

    /** As POSIX has it, 69 is 1969 and 68 is 2068. */
    static final int FIRST_SHORT_YEAR = 1969;

    private static final String CLOCK =
            "(?:[T, ]+(?<hour>\\d\\d?):(?<minute>\\d\\d)(?::(?<second>\\d\\d)(?:[.,](?<fraction>\\d{1,9}))?)?"
                    + "\\h*(?<half>[AP]M)?\\h*(?<zone>Z|UTC|GMT|[-+]\\d\\d(?::?\\d\\d)?)?)?";
    private static final Pattern DOUBTFUL = spelling(
            "(?<day>\\d\\d?)([-/.])(?<month>\\d\\d?)\\2(?<year>\\d{4}|(?<!\\.)\\d\\d|(?<=\\d\\d\\.\\d\\d\\.)\\d\\d)");
    private static final List<Pattern> SPELLINGS = List.of(
            spelling("(?<year>\\d{4})([-/.])(?<month>\\d\\d?|[a-z]{3})\\2(?<day>\\d\\d?)"),
            DOUBTFUL,
            spelling("(?<day>\\d\\d?)[-./ ]+(?<month>[a-z]{3,9})[-./, ]+(?<year>\\d{4}|\\d\\d)"),
            spelling("(?<month>[a-z]{3,9})\\.? +(?<day>\\d\\d?),? +(?<year>\\d{4})"));
    private static final String ISO = "0000-00-00 00:00:00";
    private static final int ISO_DATE_LENGTH = 10;
    private static final int LONGEST = 50;

    /** A LocalDate, a LocalDateTime or an OffsetDateTime. Null for anything else. */
    public @Nullable Temporal parse(String text) {
        try {
            if (isIso(text)) {
                LocalDate date = LocalDate.of(number(text, 0, 4), number(text, 5, 7), number(text, 8, 10));
                return text.length() == ISO_DATE_LENGTH
                        ? date
                        : date.atTime(number(text, 11, 13), number(text, 14, 16), number(text, 17, 19));
            }
            Matcher parts = match(text);
            return parts == null ? null : withClock(date(parts), parts);
        } catch (DateTimeException impossible) {
            return null;
        }
    }

    static boolean hasShortYear(String text) {
        Matcher parts = isIso(text) ? null : match(text);
        return parts != null && parts.group("year").length() == 2;
    }

    /** The usual spelling is read by hand, which is ten times as fast. */
    private static boolean isIso(String text) {
        if (text.length() != ISO_DATE_LENGTH && text.length() != ISO.length()) {
            return false;
        }
        for (int at = 0; at < text.length(); at++) {
            char letter = text.charAt(at);
            char shape = letter >= '0' && letter <= '9' ? '0' : letter == 'T' ? ' ' : letter;
            if (shape != ISO.charAt(at)) {
                return false;
            }
        }
        return true;
    }

    private static @Nullable Matcher match(String text) {
        if (text.length() <= LONGEST) {
            for (Pattern spelling : SPELLINGS) {
                Matcher parts = spelling.matcher(text);
                if (parts.matches()) {
                    return parts;
                }
            }
        }
        return null;
    }

    private LocalDate date(Matcher parts) {
        int year = Integer.parseInt(parts.group("year"));
        int month = month(parts.group("month"));
        int day = Integer.parseInt(parts.group("day"));
        boolean isSwapped = this == MDY && parts.pattern().equals(DOUBTFUL);
        return LocalDate.of(
                parts.group("year").length() == 2
                        ? FIRST_SHORT_YEAR + Math.floorMod(year - FIRST_SHORT_YEAR, 100)
                        : year,
                isSwapped ? day : month,
                isSwapped ? month : day);
    }

    /** 0 for a word that is no month. */
    private static int month(String word) {
        if (Character.isDigit(word.charAt(0))) {
            return Integer.parseInt(word);
        }
        String start = word.toUpperCase(Locale.ROOT);
        return Stream.of(Month.values())
                .filter(month -> month.name().startsWith(start))
                .mapToInt(Month::getValue)
                .sum();
    }

    private static Temporal withClock(LocalDate date, Matcher parts) {
        if (parts.group("hour") == null) {
            return date;
        }
        int hour = Integer.parseInt(parts.group("hour"));
        String half = parts.group("half");
        if (half != null) {
            ChronoField.CLOCK_HOUR_OF_AMPM.checkValidValue(hour);
            hour = hour % 12 + (half.equalsIgnoreCase("PM") ? 12 : 0);
        }
        LocalDateTime time = date.atTime(
                hour,
                Integer.parseInt(parts.group("minute")),
                Integer.parseInt(Objects.requireNonNullElse(parts.group("second"), "0")),
                number(Objects.requireNonNullElse(parts.group("fraction"), "") + "000000000", 0, 9));
        String zone = parts.group("zone");
        if (zone == null) {
            return time;
        }
        return time.atOffset(Character.isLetter(zone.charAt(0)) ? ZoneOffset.UTC : ZoneOffset.of(zone));
    }

    private static int number(String text, int from, int to) {
        return Integer.parseInt(text, from, to, 10);
    }

    private static Pattern spelling(String date) {
        return Pattern.compile(date + CLOCK, Pattern.CASE_INSENSITIVE);
    }
}
