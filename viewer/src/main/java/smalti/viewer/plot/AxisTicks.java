package smalti.viewer.plot;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import smalti.viewer.axis.AxisLabels;
import smalti.viewer.axis.Bands;
import smalti.viewer.axis.Scale;
import smalti.viewer.axis.Tick;
import smalti.viewer.axis.TickChooser;
import smalti.viewer.axis.TimeTicks;
import smalti.viewer.axis.Times;
import smalti.viewer.paint.Fonts;
import smalti.viewer.spec.AxisGuide;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Extent;
import smalti.viewer.spec.Numbers;
import smalti.viewer.spec.Params;
import smalti.viewer.spec.TickFormat;
import smalti.viewer.spec.TickLabels;
import smalti.viewer.spec.TimeFormat;

/**
 * Chooses the ticks of one axis or grid, and their labels.
 *
 * @param room the pixels along the axis within which the labels must stay
 * @param depth how far from the axis a label may reach
 */
public record AxisTicks(
        Scale scale,
        Direction direction,
        AxisGuide.Ticks asked,
        Optional<TickLabels> format,
        boolean isCount,
        Extent room,
        double depth) {
    private static final double MOST_TICKS = 13;
    private static final double LABEL_HEIGHT = 9;

    public AxisLabels choose() {
        AxisLabels chosen = scale.notation() instanceof Bands bands
                ? ofBands(bands)
                : scale.notation() instanceof Times times ? ofTimes(times) : ofNumbers();
        return format.orElse(null) instanceof TickLabels.None
                ? new AxisLabels(
                        chosen.ticks().stream()
                                .map(tick -> new Tick(tick.value(), "", tick.pixel(), tick.pixel(), tick.pixel()))
                                .toList(),
                        "")
                : chosen;
    }

    /** Whether the labels of categories along x would collide unless they stood upright. */
    static boolean areUpright(Scale scale) {
        return scale.bands().filter(bands -> !bands.fitAcross(scale.length())).isPresent();
    }

    private AxisLabels ofBands(Bands bands) {
        List<Tick> ticks =
                direction == Direction.X && !areUpright(scale) ? bands.ticks(scale) : bands.stackedTicks(scale, depth);
        Bands wanted = asked.values().map(bands::listed).orElse(bands);
        return new AxisLabels(
                ticks.stream()
                        .filter(tick -> wanted.indexOf(
                                        bands.categories().get(tick.value().intValue()))
                                >= 0)
                        .toList(),
                "");
    }

    private AxisLabels ofTimes(Times times) {
        Optional<Function<Instant, String>> labels =
                format.filter(TimeFormat.class::isInstance).map(notation -> ((TimeFormat) notation)::format);
        if (asked.values().isPresent()) {
            return new AxisLabels(
                    listed(chooser(
                            value -> labels.map(label -> label.apply(times.instant(value.doubleValue())))
                                    .orElseGet(() -> times.describe(value.doubleValue())),
                            0)),
                    "");
        }
        TimeTicks chosen = TimeTicks.choose(scale, times, labels, this::size, room, spacing());
        return new AxisLabels(chosen.ticks(), chosen.note());
    }

    private AxisLabels ofNumbers() {
        Optional<TickFormat> numbers =
                format.filter(TickFormat.class::isInstance).map(TickFormat.class::cast);
        double finest =
                isCount || numbers.filter(notation -> notation.type() == 'd').isPresent() ? 1 : 0;
        return AxisLabels.choose(
                scale.domain(),
                numbers,
                labels -> asked.values().isPresent()
                        ? listed(chooser(labels, finest))
                        : asked.count() == 0
                                ? List.of()
                                : chooser(labels, finest).choose(),
                label -> direction == Direction.X || Fonts.width(Fonts.TICK, label) <= depth);
    }

    /** A listed value that is not of the axis's kind has no place on it. */
    private List<Tick> listed(TickChooser chooser) {
        return asked.values().orElseThrow().list().stream()
                .map(Params::spelling)
                .mapToDouble(word -> scale.notation() instanceof Times times
                        ? Times.read(word).map(times.field()::toMicros).orElse(Double.NaN)
                        : Numbers.parse(word).orElse(Double.NaN))
                .filter(scale.domain()::contains)
                .mapToObj(value -> chooser.tick(new BigDecimal(Numbers.exact(value))))
                .toList();
    }

    private TickChooser chooser(Function<BigDecimal, String> labels, double finest) {
        return new TickChooser(scale, labels, this::size, room, spacing(), finest);
    }

    /** A chooser stays below the number of ticks that it aims for, and one that is asked for should be met on average. */
    private double spacing() {
        double wanted = asked.count() > 0 ? scale.length() / asked.count() : asked.spacing();
        return wanted > 0
                ? Math.max(1, wanted / Math.sqrt(2))
                : Math.max(direction.pick(42, 26), scale.length() / MOST_TICKS);
    }

    private double size(String label) {
        return direction == Direction.X ? Fonts.width(Fonts.TICK, label) : LABEL_HEIGHT;
    }
}
