package smalti.viewer.axis;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import smalti.viewer.spec.Extent;

/**
 * The ticks of a time axis, on round times.
 *
 * @param note for the axis's title: the zone, and what the labels leave out
 */
public record TimeTicks(List<Tick> ticks, String note) {
    private static final double LABEL_GAP = 10;

    /** With no format the labels suit the step. The other parameters are those of a {@link TickChooser}. */
    public static TimeTicks choose(
            Scale scale,
            Times times,
            Optional<Function<Instant, String>> format,
            ToDoubleFunction<String> labelSize,
            Extent room,
            double spacing) {
        double wanted = scale.domain().span() / Math.max(2.5, scale.length() / spacing);
        Instant lo = times.instant(scale.domain().lo());
        Instant hi = times.instant(scale.domain().hi());
        for (TimeStep step = TimeStep.atLeast(Math.min(wanted, 1e21));
                ;
                step = TimeStep.atLeast(step.micros() * 1.01)) {
            List<Tick> ticks = new ArrayList<>();
            Instant first = step.ceiling(lo);
            for (Instant time = first; !time.isAfter(hi); time = step.after(time)) {
                String label = format.isPresent() ? format.get().apply(time) : label(step, time);
                double value = times.field().toMicros(time);
                double size = labelSize.applyAsDouble(label);
                double from = Math.max(room.lo(), Math.min(room.hi() - size, scale.toPixel(value) - size / 2));
                ticks.add(new Tick(BigDecimal.valueOf(value), label, scale.toPixel(value), from, from + size));
            }
            if (IntStream.range(1, ticks.size()).allMatch(next -> areApart(ticks.get(next - 1), ticks.get(next)))) {
                String context =
                        step.unit().isDateBased() ? "" : step.micros() >= 1e6 ? "uuuu-MM-dd" : "uuuu-MM-dd HH:mm";
                return new TimeTicks(
                        ticks,
                        context.isEmpty() || format.isPresent() ? "UTC" : "UTC, from " + Times.format(context, first));
            }
        }
    }

    private static boolean areApart(Tick one, Tick other) {
        return (one.to() + LABEL_GAP <= other.from() || other.to() + LABEL_GAP <= one.from())
                && !one.label().equals(other.label());
    }

    private static String label(TimeStep step, Instant time) {
        return Times.format(
                switch (step.unit()) {
                    case YEARS -> "u";
                    case MONTHS -> "uuuu-MM";
                    case DAYS -> "uuuu-MM-dd";
                    case HOURS, MINUTES -> time.truncatedTo(ChronoUnit.DAYS).equals(time) ? "MMM d" : "HH:mm";
                    case SECONDS -> "HH:mm:ss";
                    default -> "ss" + Times.fraction(step.micros());
                },
                time);
    }
}
