package smalti.viewer.axis;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import smalti.engine.scale.Transform;
import smalti.viewer.spec.Extent;

/**
 * Chooses the ticks of one axis.
 *
 * @param labels the text for a value
 * @param labelSize how many pixels along the axis a text takes
 * @param room the pixels within which labels must stay
 * @param spacing the distance between ticks to aim for
 * @param finest the smallest step that means anything, such as 1 for counts
 */
public record TickChooser(
        Scale scale,
        Function<BigDecimal, String> labels,
        ToDoubleFunction<String> labelSize,
        Extent room,
        double spacing,
        double finest) {
    private static final double LABEL_GAP = 5;

    /** In order of value. */
    public List<Tick> choose() {
        List<Tick> ticks = scale.transform() instanceof Transform.Linear || isNearlyLinear() ? even() : uneven();
        return ticks.isEmpty() ? ends() : ticks;
    }

    /** The densest round step that is no denser than wanted and whose labels fit. */
    private List<Tick> even() {
        double wanted = Math.max(2.5, scale.length() / spacing);
        for (RoundStep step = RoundStep.atLeast(Math.max(finest, span() / wanted)); ; step = step.next()) {
            List<Tick> ticks =
                    step.multiplesIn(scale.domain()).stream().map(this::tick).toList();
            if (IntStream.range(1, ticks.size()).allMatch(next -> fit(ticks.get(next - 1), ticks.get(next), 0))) {
                return ticks;
            }
        }
    }

    /** Takes the roundest values first, then fills the gaps that the scale stretches with less round ones. */
    private List<Tick> uneven() {
        List<Tick> ticks = new ArrayList<>();
        for (BigDecimal value : candidates()) {
            Tick tick = tick(value.stripTrailingZeros());
            if (ticks.stream().allMatch(other -> fit(tick, other, spacing * 0.75))) {
                ticks.add(tick);
            }
        }
        ticks.sort(Comparator.comparing(Tick::value));
        return ticks;
    }

    private List<BigDecimal> candidates() {
        Extent domain = scale.domain();
        List<BigDecimal> candidates = new ArrayList<>(List.of(BigDecimal.ZERO));
        if (scale.transform() instanceof Transform.Power) {
            candidates.addAll(RoundStep.atLeast(Math.max(finest, span() / 4)).multiplesIn(domain));
        }
        double largest = Math.max(Math.abs(domain.lo()), Math.abs(domain.hi()));
        double smallest = scale.transform() instanceof Transform.Log ? domain.lo() : Math.min(1, largest) / 1000;
        int highest = (int) Math.floor(Math.log10(largest));
        int lowest = (int) Math.floor(Math.log10(Math.max(Math.max(finest, Double.MIN_NORMAL), smallest)));
        for (int digit : new int[] {1, 5, 2}) {
            for (int power = highest; power >= lowest; power--) {
                candidates.add(BigDecimal.valueOf(digit, -power));
                candidates.add(BigDecimal.valueOf(-digit, -power));
            }
        }
        candidates.removeIf(value -> value.doubleValue() < domain.lo() || value.doubleValue() > domain.hi());
        return candidates;
    }

    /** The last resort, where no round value lies in the domain. */
    private List<Tick> ends() {
        return List.of(tick(BigDecimal.valueOf(scale.domain().lo()).stripTrailingZeros()));
    }

    private boolean isNearlyLinear() {
        double middle = scale.toPixel(scale.domain().lo() + span() / 2);
        double quarter = scale.toPixel(scale.domain().lo() + span() / 4);
        double length = scale.end() - scale.start();
        return Math.abs((middle - scale.start()) / length - 0.5) < 0.15
                && Math.abs((quarter - scale.start()) / length - 0.25) < 0.15;
    }

    private double span() {
        return scale.domain().hi() - scale.domain().lo();
    }

    /** A tick at any value. */
    public Tick tick(BigDecimal value) {
        String label = labels.apply(value);
        double size = labelSize.applyAsDouble(label);
        double pixel = scale.toPixel(value.doubleValue());
        double from = Math.max(room.lo(), Math.min(room.hi() - size, pixel - size / 2));
        return new Tick(value, label, pixel, from, from + size);
    }

    /** Equal labels mean that the format is too coarse for the step. */
    private static boolean fit(Tick one, Tick other, double leastDistance) {
        return (one.to() + LABEL_GAP <= other.from() || other.to() + LABEL_GAP <= one.from())
                && Math.abs(one.pixel() - other.pixel()) >= leastDistance
                && !one.label().equals(other.label());
    }
}
