package smalti.viewer.axis;

import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** So many units of the calendar or the clock, in UTC. Steps are numbered from one that starts on a round time. */
public record TimeStep(ChronoUnit unit, long count) {
    private static final BigInteger BILLION = BigInteger.valueOf(1_000_000_000);
    /** Steps of days count from a Monday, so that weeks start on one. */
    private static final Instant MONDAY = Instant.parse("1970-01-05T00:00:00Z");

    private static final List<TimeStep> ROUND = Stream.of(
                    steps(ChronoUnit.NANOS, 1, 2, 5, 10, 20, 50, 100, 200, 500),
                    steps(ChronoUnit.MICROS, 1, 2, 5, 10, 20, 50, 100, 200, 500),
                    steps(ChronoUnit.MILLIS, 1, 2, 5, 10, 20, 50, 100, 200, 500),
                    steps(ChronoUnit.SECONDS, 1, 2, 5, 15, 30),
                    steps(ChronoUnit.MINUTES, 1, 2, 5, 15, 30),
                    steps(ChronoUnit.HOURS, 1, 3, 6, 12),
                    steps(ChronoUnit.DAYS, 1, 2, 7, 14),
                    steps(ChronoUnit.MONTHS, 1, 3, 6))
            .flatMap(List::stream)
            .toList();

    /** The smallest round step that is no shorter than this. */
    public static TimeStep atLeast(double micros) {
        return ROUND.stream()
                .filter(step -> step.micros() >= micros)
                .findFirst()
                .orElseGet(() -> new TimeStep(
                        ChronoUnit.YEARS,
                        RoundStep.atLeast(Math.max(1, micros / new TimeStep(ChronoUnit.YEARS, 1).micros()))
                                .size()
                                .longValue()));
    }

    /** Its length, which for months and years is a mean. */
    public double micros() {
        Duration one = unit.getDuration();
        return (double) count * ((double) one.toSeconds() * 1e9 + one.toNanosPart()) / 1e3;
    }

    /** How many months it has; 0 for a step of fixed length. */
    public long months() {
        return unit == ChronoUnit.YEARS ? 12 * count : unit == ChronoUnit.MONTHS ? count : 0;
    }

    /** The start of the step that holds a time. */
    public Instant floor(Instant time) {
        if (months() > 0) {
            return startOfMonth(Math.floorDiv(monthOf(time), months()) * months());
        }
        BigInteger[] past = nanos(Duration.between(MONDAY, time))
                .mod(nanos(unit.getDuration().multipliedBy(count)))
                .divideAndRemainder(BILLION);
        return time.minusSeconds(past[0].longValue()).minusNanos(past[1].longValue());
    }

    /** The time itself if a step starts at it, and otherwise the start of the next. */
    public Instant ceiling(Instant time) {
        return floor(time).equals(time) ? time : after(floor(time));
    }

    public Instant after(Instant start) {
        return start.atOffset(ZoneOffset.UTC).plus(count, unit).toInstant();
    }

    /** Counted from January of the year 0. */
    public static long monthOf(Instant time) {
        return time.atOffset(ZoneOffset.UTC).getLong(ChronoField.PROLEPTIC_MONTH);
    }

    public static Instant startOfMonth(long month) {
        return LocalDate.of(0, 1, 1).plusMonths(month).atStartOfDay().toInstant(ZoneOffset.UTC);
    }

    private static BigInteger nanos(Duration span) {
        return BigInteger.valueOf(span.toSeconds()).multiply(BILLION).add(BigInteger.valueOf(span.toNanosPart()));
    }

    private static List<TimeStep> steps(ChronoUnit unit, long... counts) {
        return LongStream.of(counts)
                .mapToObj(count -> new TimeStep(unit, count))
                .toList();
    }
}
