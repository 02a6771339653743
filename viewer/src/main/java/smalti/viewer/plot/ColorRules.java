package smalti.viewer.plot;

import java.awt.Color;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import smalti.glrender.color.ColorMap;
import smalti.glrender.color.ColorScale;
import smalti.glrender.color.ColorScaleOptions;
import smalti.glrender.color.ColorScaleType;
import smalti.glrender.color.ColorScheme;
import smalti.viewer.axis.Bands;
import smalti.viewer.axis.RoundStep;
import smalti.viewer.spec.CssColors;
import smalti.viewer.spec.Extent;
import smalti.viewer.spec.Node;
import smalti.viewer.spec.ScaleSpec;

/** Fits a plot's colour scale to what its marks put through it. */
record ColorRules(Usage usage, ScaleSpec spec, Look look) {
    ColorRule fit() {
        if (usage.notation() instanceof Bands bands) {
            return new ColorRule.Swatches(usage, swatches(bands));
        }
        Extent listed = spec.domain()
                .filter(unused -> spec.kind() != ScaleSpec.Kind.THRESHOLD)
                .map(domain -> Extent.of(domain.list().stream()
                        .mapToDouble(
                                end -> end.place().blame(() -> usage.notation().parse(end.text())))))
                .orElse(Extent.NONE);
        List<Double> limits = switch (spec.kind()) {
            case THRESHOLD ->
                spec.domain()
                        .map(domain -> domain.list().stream()
                                .map(Node::number)
                                .sorted()
                                .toList())
                        .orElse(List.of(0.0));
            case QUANTIZE -> evenLimits(listed.isEmpty() ? usage.extent().widened(false) : listed);
            case QUANTILE -> rankedLimits(usage.sample());
            default -> List.of();
        };
        return limits.isEmpty()
                ? new ColorRule.Ramp(usage, new ColorMap(Palette.schemeOf(look), scale(listed)))
                : new ColorRule.Steps(usage, limits, colors(limits.size() + 1, Palette.schemeOf(look)));
    }

    private ColorScale scale(Extent listed) {
        ColorScaleOptions options =
                listed.isEmpty() ? look.color().scale() : look.color().scale().withDomain(listed.lo(), listed.hi());
        ColorScale scale = ColorScale.fit(options, usage.values());
        if (spec.kind() == ScaleSpec.Kind.DIVERGING && scale.max() >= scale.min()) {
            double pivot = options.pivot();
            boolean isLog = options.type() == ColorScaleType.LOG && pivot > 0;
            double reach = isLog
                    ? Math.max(scale.max() / pivot, pivot / scale.min())
                    : Math.max(scale.max() - pivot, pivot - scale.min());
            scale = ColorScale.fit(
                    isLog
                            ? options.withDomain(pivot / reach, pivot * reach)
                            : options.withDomain(pivot - reach, pivot + reach),
                    usage.values());
        }
        return look.narrowed(scale, options, usage.values());
    }

    /** Round values, unless the colours are listed and so fix the number of steps. */
    private List<Double> evenLimits(Extent domain) {
        if (spec.range().isPresent()) {
            return IntStream.range(1, spec.steps())
                    .mapToObj(step -> domain.lo() + domain.span() * step / spec.steps())
                    .toList();
        }
        return RoundStep.atLeast(domain.span() / spec.steps() / Math.sqrt(2)).multiplesIn(domain).stream()
                .map(BigDecimal::doubleValue)
                .filter(limit -> limit > domain.lo() && limit < domain.hi())
                .toList();
    }

    private List<Double> rankedLimits(double[] sorted) {
        return IntStream.range(1, sorted.length == 0 ? 0 : spec.steps())
                .mapToObj(step -> {
                    double rank = (sorted.length - 1.0) * step / spec.steps();
                    return sorted[(int) rank]
                            + (sorted[(int) Math.ceil(rank)] - sorted[(int) rank]) * (rank - Math.floor(rank));
                })
                .toList();
    }

    private List<Color> swatches(Bands bands) {
        boolean areColors = spec.kind() == ScaleSpec.Kind.USUAL
                && spec.range().isEmpty()
                && spec.domain().isEmpty()
                && !look.color().isSchemeChosen()
                && !bands.areNumbers()
                && bands.categories().stream()
                        .allMatch(category ->
                                category.text().flatMap(CssColors::parse).isPresent());
        if (areColors || spec.kind() == ScaleSpec.Kind.IDENTITY) {
            return bands.categories().stream()
                    .map(category -> category.text().flatMap(CssColors::parse).orElse(new Color(0, true)))
                    .toList();
        }
        ColorScheme scheme = look.color().isSchemeChosen()
                ? look.color().scheme()
                : ColorScheme.named("observable10").orElseThrow();
        List<Color> colors = new ArrayList<>(colors(bands.categories().size(), scheme));
        if (spec.isReversed()) {
            Collections.reverse(colors);
        }
        return colors;
    }

    private List<Color> colors(int count, ColorScheme scheme) {
        Optional<List<Color>> listed = spec.range()
                .map(range -> range.list().stream()
                        .map(color -> color.isText("currentColor")
                                ? look.theme().ink()
                                : look.theme().adapted(CssColors.read(color)))
                        .toList());
        // The palest end of a ramp would not show on paper.
        ColorScheme visible = scheme.isCategorical() || usage.bands().isEmpty()
                ? scheme
                : scheme.visibleOn(look.theme().paper().getRGB());
        return IntStream.range(0, count)
                .mapToObj(index -> listed.map(colors -> colors.get(index % colors.size()))
                        .orElseGet(() -> new Color(visible.argb(
                                scheme.isCategorical()
                                        ? (index % scheme.categories() + 0.5) / scheme.categories()
                                        : count == 1 ? 0.5 : index / (count - 1.0)))))
                .toList();
    }
}
