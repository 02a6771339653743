package smalti.viewer.plot;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import smalti.viewer.axis.Bands;
import smalti.viewer.axis.Notation;
import smalti.viewer.paint.Symbol;
import smalti.viewer.spec.Aesthetic;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Node;
import smalti.viewer.spec.PlotSpec;
import smalti.viewer.spec.ScaleSpec;

/** A plot's scales besides x and y, as far as it has them. */
public record Scales(
        Optional<ColorRule> color,
        Optional<SizeRule> opacity,
        Optional<SizeRule> radius,
        Optional<Symbols> symbols,
        Optional<Usage> fx,
        Optional<Usage> fy) {
    /** A symbol for each category of {@code usage}. They repeat where there are too few. */
    public record Symbols(Usage usage, List<Symbol> each) {
        public Symbol at(int position) {
            return each.get(position % each.size());
        }
    }

    static Scales fit(Map<Aesthetic, Usage> used, PlotSpec spec, Look look) {
        Function<Aesthetic, Optional<Usage>> usage =
                aesthetic -> withDomain(Optional.ofNullable(used.get(aesthetic)), spec.scale(aesthetic));
        Function<Aesthetic, Optional<SizeRule>> size = aesthetic ->
                usage.apply(aesthetic).map(values -> SizeRule.fit(values, spec.scale(aesthetic), aesthetic));
        Function<Aesthetic, Optional<Usage>> facets = aesthetic -> usage.apply(aesthetic)
                .filter(values -> values.bands()
                        .filter(bands -> !bands.categories().isEmpty())
                        .isPresent());
        return new Scales(
                usage.apply(Aesthetic.COLOR)
                        .map(values -> new ColorRules(values, spec.scale(Aesthetic.COLOR), look).fit()),
                size.apply(Aesthetic.OPACITY),
                size.apply(Aesthetic.R),
                usage.apply(Aesthetic.SYMBOL).map(values -> symbols(values, spec.scale(Aesthetic.SYMBOL))),
                facets.apply(Aesthetic.FX),
                facets.apply(Aesthetic.FY));
    }

    public Optional<Usage> usage(Aesthetic aesthetic) {
        return switch (aesthetic) {
            case COLOR -> color.map(ColorRule::usage);
            case OPACITY -> opacity.map(SizeRule::usage);
            case R -> radius.map(SizeRule::usage);
            case SYMBOL -> symbols.map(Symbols::usage);
            case FX -> fx;
            case FY -> fy;
        };
    }

    public Optional<Bands> facets(Direction direction) {
        return direction.pick(fx, fy).flatMap(Usage::bands);
    }

    /** A domain makes a scale even where no mark uses it. */
    private static Optional<Usage> withDomain(Optional<Usage> used, ScaleSpec spec) {
        Optional<Usage> usage = used.or(() -> spec.domain().map(domain -> {
            boolean areNumbers = domain.list().stream().allMatch(Node::isNumber);
            return Usage.of(areNumbers && !spec.isCategorical() ? Notation.plain() : new Bands(List.of(), areNumbers));
        }));
        return usage.map(values -> values.bands()
                .map(bands -> values.over(
                        spec.domain().map(bands::listed).orElse(bands).formatted(spec.format())))
                .orElse(values));
    }

    private static Symbols symbols(Usage usage, ScaleSpec spec) {
        List<Symbol> named = spec.kind() != ScaleSpec.Kind.IDENTITY
                ? List.of()
                : usage.bands().orElseThrow().categories().stream()
                        .map(category -> Symbol.BY_NAME.getOrDefault(category.label(), Symbol.CIRCLE))
                        .toList();
        return new Symbols(
                usage,
                spec.range()
                        .map(range -> range.list().stream()
                                .map(name -> name.oneOf("symbol", Symbol.BY_NAME))
                                .toList())
                        .orElse(!named.isEmpty() ? named : usage.isHollow() ? Symbol.FOR_STROKES : Symbol.FOR_FILLS));
    }
}
