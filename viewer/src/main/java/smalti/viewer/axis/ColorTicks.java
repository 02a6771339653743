package smalti.viewer.axis;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import smalti.glrender.color.ColorScale;
import smalti.glrender.color.ColorScaleType;
import smalti.viewer.spec.Extent;
import smalti.viewer.spec.TickFormat;

/** Chooses the labels of a colour bar: both ends, then the round values that fit between them. */
public final class ColorTicks {
    private static final double LABEL_GAP = 12;

    private static final int MOST_DECADES = 12;

    private ColorTicks() {}

    public static List<Tick> choose(
            ColorScale scale, boolean isCount, double left, double length, ToDoubleFunction<String> width) {
        List<Tick> ticks = new ArrayList<>();
        for (BigDecimal value : candidates(scale, isCount)) {
            BigDecimal plain = value.stripTrailingZeros();
            boolean isRound = plain.precision() <= 2 && plain.abs().compareTo(BigDecimal.ONE) >= 0;
            String label = (isRound
                            ? TickFormat.SI
                            : isCount
                                    ? TickFormat.GROUPED
                                    : Figures.formatFor(plain.abs().doubleValue()))
                    .format(plain);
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
    private static List<BigDecimal> candidates(ColorScale scale, boolean isCount) {
        Extent domain = new Extent(scale.min(), scale.max());
        boolean isRanked = scale.type() == ColorScaleType.EQUALIZED;
        List<BigDecimal> values = DoubleStream.concat(
                        DoubleStream.of(domain.hi(), domain.lo()),
                        isRanked ? DoubleStream.of(0.5, 0.75, 0.25).map(scale::valueAt) : DoubleStream.empty())
                .mapToObj(value -> rounded(value, domain, isCount))
                .collect(Collectors.toCollection(ArrayList::new));
        if (scale.type() == ColorScaleType.LINEAR || scale.type() == ColorScaleType.DIVERGING) {
            values.addAll(powersOfTen(domain, Integer.MAX_VALUE));
            values.addAll(RoundStep.atLeast(Math.max(isCount ? 1 : Math.ulp(domain.hi()), domain.span() / 5))
                    .multiplesIn(domain));
        } else if (!isRanked) {
            values.addAll(powersOfTen(domain, isCount ? 0 : Integer.MIN_VALUE));
        }
        return values;
    }

    /** Zero, then one, five and two times the powers of ten from {@code lowest} up, as far as they are in the domain. */
    private static List<BigDecimal> powersOfTen(Extent domain, int lowest) {
        List<BigDecimal> values = new ArrayList<>(List.of(BigDecimal.ZERO));
        int highest = (int) Math.floor(Math.log10(Math.max(Double.MIN_NORMAL, Math.max(-domain.lo(), domain.hi()))));
        for (int digit : new int[] {1, -1, 5, -5, 2, -2}) {
            for (int power = highest; power >= Math.max(lowest, highest - MOST_DECADES); power--) {
                values.add(BigDecimal.valueOf(digit, -power));
            }
        }
        values.removeIf(value -> value.doubleValue() < domain.lo() || value.doubleValue() > domain.hi());
        return values;
    }

    /** A count stays exact. Anything else keeps three digits of its own, or of the domain's width if that is finer. */
    private static BigDecimal rounded(double value, Extent domain, boolean isCount) {
        double size = domain.span() > 0 ? Math.min(Math.abs(value), domain.span()) : Math.abs(value);
        int decimals = isCount || size == 0 ? 0 : 2 - (int) Math.floor(Math.log10(size));
        return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP);
    }
}
