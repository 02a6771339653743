package smalti.viewer.axis;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import smalti.glrender.color.ColorScale;
import smalti.glrender.color.ColorScaleType;
import smalti.viewer.spec.Extent;
import smalti.viewer.spec.TickFormat;

/** Chooses the labels of a colour bar over counts: both ends exactly, then what fits between them. */
public final class ColorTicks {
    private static final double LABEL_GAP = 12;

    private ColorTicks() {}

    public static List<Tick> choose(ColorScale scale, double left, double length, ToDoubleFunction<String> width) {
        List<Tick> ticks = new ArrayList<>();
        for (BigDecimal value : candidates(scale)) {
            BigDecimal plain = value.stripTrailingZeros();
            boolean isRound = plain.precision() <= 2 && plain.abs().compareTo(BigDecimal.ONE) >= 0;
            String label = (isRound ? TickFormat.SI : TickFormat.GROUPED).format(plain);
            double size = width.applyAsDouble(label);
            double pixel = left + length * scale.position(value.doubleValue());
            double from = Math.max(left, Math.min(left + length - size, pixel - size / 2));
            if (ticks.stream()
                    .allMatch(other -> from + size + LABEL_GAP <= other.from() || other.to() + LABEL_GAP <= from)) {
                ticks.add(new Tick(plain, label, pixel, from, from + size));
            }
        }
        return ticks;
    }

    /** The most wanted first. An equalised scale is a ranking of the data, so only values that occur can label it. */
    private static List<BigDecimal> candidates(ColorScale scale) {
        List<BigDecimal> values =
                new ArrayList<>(List.of(BigDecimal.valueOf(scale.max()), BigDecimal.valueOf(scale.min())));
        if (scale.type() == ColorScaleType.EQUALIZED) {
            DoubleStream.of(0.5, 0.75, 0.25).forEach(at -> values.add(BigDecimal.valueOf(scale.valueAt(at))));
            return values;
        }
        Extent domain = new Extent(scale.min(), scale.max());
        double span = domain.hi() - domain.lo();
        if (scale.type() == ColorScaleType.LINEAR || scale.type() == ColorScaleType.DIVERGING) {
            values.addAll(RoundStep.atLeast(Math.max(1, span / 5)).multiplesIn(domain));
            return values;
        }
        for (int digit : new int[] {1, 5, 2}) {
            for (int power = (int) Math.log10(Math.max(1, domain.hi())); power >= 0; power--) {
                values.add(BigDecimal.valueOf(digit, -power));
            }
        }
        values.removeIf(value -> value.doubleValue() < domain.lo() || value.doubleValue() > domain.hi());
        return values;
    }
}
