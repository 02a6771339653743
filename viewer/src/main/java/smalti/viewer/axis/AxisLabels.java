package smalti.viewer.axis;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import smalti.viewer.spec.Extent;
import smalti.viewer.spec.TickFormat;

/**
 * The ticks of an axis, labelled in the first way that fits: as asked, then with SI prefixes, then relative to a base.
 *
 * @param note what the title must add, such as "relative to 1,000,000"; "" for nothing
 */
public record AxisLabels(List<Tick> ticks, String note) {
    /** Chooses ticks for a way of labelling them. */
    public interface Chooser {
        List<Tick> choose(Function<BigDecimal, String> labels);
    }

    public static AxisLabels choose(
            Extent domain, Optional<TickFormat> asked, Chooser chooser, Predicate<String> fits) {
        TickFormat usual = asked.orElse(Figures.formatFor(Math.max(Math.abs(domain.lo()), Math.abs(domain.hi()))));
        List<Tick> first = chooser.choose(usual::format);
        List<AxisLabels> ways = new ArrayList<>(List.of(new AxisLabels(first, "")));
        if (!allFit(first, fits)) {
            ways.add(new AxisLabels(chooser.choose(TickFormat.SI::format), ""));
            BigDecimal base = first.get(0).value();
            String note = "relative to " + TickFormat.GROUPED.format(base.stripTrailingZeros());
            ways.add(new AxisLabels(chooser.choose(value -> TickFormat.SI.format(value.subtract(base))), note));
        }
        return ways.stream()
                .filter(way -> allFit(way.ticks(), fits))
                .findFirst()
                .orElse(ways.get(0));
    }

    private static boolean allFit(List<Tick> ticks, Predicate<String> fits) {
        return ticks.stream().map(Tick::label).allMatch(fits);
    }
}
