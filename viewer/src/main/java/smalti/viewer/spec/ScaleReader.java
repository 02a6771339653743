package smalti.viewer.spec;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import smalti.engine.error.Spelling;
import smalti.engine.scale.Transform;
import smalti.glrender.color.ColorScaleOptions;
import smalti.glrender.color.ColorScaleType;
import smalti.glrender.color.ColorScheme;

/** Reads the attributes of a plot that describe its scales. */
record ScaleReader(Keys plot, Warnings warnings) {
    private static final Map<String, ScaleSpec.Kind> KINDS = Map.of(
            "diverging",
            ScaleSpec.Kind.DIVERGING,
            "categorical",
            ScaleSpec.Kind.CATEGORICAL,
            "ordinal",
            ScaleSpec.Kind.CATEGORICAL,
            "point",
            ScaleSpec.Kind.CATEGORICAL,
            "band",
            ScaleSpec.Kind.CATEGORICAL,
            "identity",
            ScaleSpec.Kind.IDENTITY,
            "quantize",
            ScaleSpec.Kind.QUANTIZE,
            "quantile",
            ScaleSpec.Kind.QUANTILE,
            "threshold",
            ScaleSpec.Kind.THRESHOLD);

    private static final Map<String, ColorScaleType> COLOR_SCALES = Map.of(
            "sqrt",
            ColorScaleType.SQRT,
            "log",
            ColorScaleType.LOG,
            "symlog",
            ColorScaleType.SYMLOG,
            "asinh",
            ColorScaleType.ASINH,
            "diverging",
            ColorScaleType.DIVERGING,
            "equalized",
            ColorScaleType.EQUALIZED,
            "equalised",
            ColorScaleType.EQUALIZED);

    private static final int RAMP_STEPS = 255;
    private static final String CONTINUOUS = "linear log sqrt pow symlog time utc";
    private static final String POSITIONS = CONTINUOUS + " point band ordinal identity threshold quantile quantize";
    private static final String COLORS = POSITIONS
            + " categorical sequential cyclical diverging diverging-log diverging-pow diverging-sqrt diverging-symlog asinh equalized equalised";
    private static final List<String> DIVERGING_SCHEMES =
            List.of("brbg", "prgn", "piyg", "puor", "rdbu", "rdgy", "rdylbu", "rdylgn", "spectral", "burd", "buylrd");
    private static final Map<String, String> REVERSED_SCHEMES = Map.of("burd", "rdbu", "buylrd", "rdylbu");

    /** {@code hasBands} says that some mark stands on categories along it. */
    AxisSpec axis(Direction direction, boolean hasBands, GuideReader guides) {
        String prefix = direction.id();
        String type = type(prefix, POSITIONS, "linear");
        if (type.matches("identity|threshold|quantile|quantize")) {
            warnings.ignore(plot.require(prefix + "Scale").place(), "the position scale \"" + type + "\"");
        }
        Transform transform = transform(prefix, type);
        Optional<Node> shared = plot.get("xyDomain");
        Optional<Node> written = plot.get(prefix + "Domain").or(() -> shared);
        Optional<Node> listed = written.filter(node -> !node.isText("Fixed"));
        // Whether any other list will do depends on what the marks put on the axis.
        Optional<Node> domain = listed.filter(node -> !(node instanceof Node.Sequence) || isPair(node));
        domain.filter(node -> !Double.isFinite(transform.apply(extent(node).lo())))
                .ifPresent(node -> {
                    throw node.place().error("the domain of a log scale must lie above 0");
                });
        double inset = plot.number(prefix + "Inset", plot.number("inset", 0));
        AxisSpec.Fit fit = new AxisSpec.Fit(
                plot.flag(prefix + "Zero"),
                plot.get(prefix + "Nice").filter(node -> !node.isText("false")).isPresent(),
                plot.number(prefix + "Inset" + direction.pick("Left", "Top"), inset),
                plot.number(prefix + "Inset" + direction.pick("Right", "Bottom"), inset),
                Stream.of("padding", prefix + "Padding", prefix + "PaddingInner")
                        .flatMap(key -> plot.get(key).stream())
                        .reduce((general, special) -> special)
                        .map(node -> node.between(0, 1))
                        .orElse(0.16));
        return new AxisSpec(
                transform,
                domain.map(ScaleReader::extent),
                listed,
                written.isPresent(),
                plot.flag(prefix + "Reverse")
                        != domain.filter(ScaleReader::isDescending).isPresent(),
                hasBands || type.matches("point|band|ordinal")
                        ? AxisSpec.Kind.CATEGORIES
                        : !plot.has(prefix + "Scale")
                                ? AxisSpec.Kind.USUAL
                                : type.matches("time|utc") ? AxisSpec.Kind.TIMES : AxisSpec.Kind.NUMBERS,
                fit,
                guides.axes(),
                guides.grids());
    }

    ColorSpec color() {
        String name = colorType();
        String curve = name.replace("diverging-", "");
        double exponent = curve.equals("pow") ? plot.number("colorExponent", 1) : 1;
        if (exponent != 1 && exponent != 0.5) {
            warnings.ignore(plot.require("colorExponent").place(), "a colorExponent other than 0.5");
        }
        ColorScaleType type = COLOR_SCALES.getOrDefault(exponent == 0.5 ? "sqrt" : curve, ColorScaleType.LINEAR);
        Optional<Node> domain = plot.get("colorDomain")
                .filter(node -> !node.isText("Fixed")
                        && !name.equals("threshold")
                        && (isPair(node) || !(node instanceof Node.Sequence)));
        ColorScaleOptions scale = new ColorScaleOptions(
                type,
                domain.map(node -> extent(node).lo()).orElse(plot.flag("colorZero") ? 0 : Double.NaN),
                domain.map(node -> extent(node).hi()).orElse(Double.NaN),
                plot.get("colorConstant").map(Node::positive).orElse(1.0),
                plot.number("colorPivot", curve.equals("log") ? 1 : 0));
        Optional<ColorScheme> named = plot.get("colorScheme").map(ScaleReader::scheme);
        Optional<ColorScheme> chosen = plot.get("colorRange")
                .filter(range -> range.list().size() > 1)
                .map(range -> ColorScheme.through(range.list().stream()
                        .mapToInt(color -> color.isText("currentColor")
                                ? 0
                                : CssColors.read(color).getRGB())
                        .toArray()))
                .or(() -> named)
                .map(colors -> throughStops(colors, name));
        String usual = name.startsWith("diverging")
                ? "rdbu"
                : name.matches("quantize|quantile|threshold")
                        ? "rdylbu"
                        : name.equals("cyclical") ? "rainbow" : "turbo";
        Optional<Boolean> isReversed = plot.get("colorReverse").map(Node::bool);
        if (domain.filter(ScaleReader::isDescending).isPresent()) {
            isReversed = Optional.of(!isReversed.orElse(false));
        }
        return new ColorSpec(
                scale,
                chosen.or(() -> ColorScheme.named(usual)).orElseThrow(),
                chosen.isPresent() || name.equals("ordinal"),
                isReversed,
                label("colorLabel"));
    }

    ScaleSpec scale(Aesthetic aesthetic) {
        String prefix = aesthetic.id();
        boolean isFacet = aesthetic == Aesthetic.FX || aesthetic == Aesthetic.FY;
        boolean isSize = aesthetic == Aesthetic.R || aesthetic == Aesthetic.OPACITY;
        String type = aesthetic == Aesthetic.COLOR
                ? colorType()
                : isSize
                        ? type(prefix, CONTINUOUS + " identity", aesthetic == Aesthetic.R ? "sqrt" : "linear")
                        : isFacet ? "band" : type(prefix, "ordinal categorical point band identity", "ordinal");
        Optional<Node> written = plot.get(prefix + "Domain");
        Optional<Node> domain = written.filter(node -> !node.isText("Fixed"));
        domain.ifPresent(isSize ? ScaleReader::extent : Node::list);
        ScaleSpec.Kind kind = KINDS.getOrDefault(type.replaceFirst("-.*", ""), ScaleSpec.Kind.USUAL);
        if (aesthetic == Aesthetic.COLOR
                && !plot.has("colorScale")
                && (domain.filter(node -> node.list().size() != 2).isPresent()
                        || plot.get("colorScheme")
                                .filter(node -> scheme(node).isCategorical())
                                .isPresent())) {
            kind = ScaleSpec.Kind.CATEGORICAL;
        }
        if (isSize || aesthetic == Aesthetic.COLOR) {
            // These scales always end at their domains.
            plot.get(prefix + "Clamp")
                    .filter(node -> !node.bool())
                    .ifPresent(node -> warnings.ignore(node.place(), prefix + "Clamp: false"));
        }
        Optional<Node> range = isFacet
                ? Optional.empty()
                : plot.get(prefix + "Range").filter(node -> !node.list().isEmpty());
        range.filter(node -> isSize && !isPair(node)).ifPresent(node -> {
            throw node.expected("a list of two numbers");
        });
        Optional<Node> side = isFacet ? plot.find(prefix + "Axis") : Optional.empty();
        side.filter(node -> node.isText("bottom") || node.isText("left") || node.isText("both"))
                .ifPresent(node -> warnings.ignore(node.place(), "the side of facets' labels"));
        Optional<String> general = isFacet ? label("facetLabel") : Optional.empty();
        return new ScaleSpec(
                kind,
                isSize ? transform(prefix, type) : Transform.LINEAR,
                domain,
                written.isPresent(),
                range,
                aesthetic != Aesthetic.SYMBOL && plot.flag(prefix + "Reverse"),
                aesthetic == Aesthetic.COLOR
                        ? plot.get("colorN")
                                .map(node -> (int) node.between(2, 100))
                                .orElse(range.map(node -> node.list().size()).orElse(5))
                        : 0,
                label(prefix + "Label").or(() -> general),
                plot.get(prefix + "TickFormat").flatMap(node -> TickLabels.read(node, warnings)),
                side.filter(node -> node.isNull() || node.isText("false")).isEmpty());
    }

    /** With more than two numbers for a domain, each takes its own colour of the range. */
    private ColorScheme throughStops(ColorScheme even, String type) {
        Optional<Node> domain = plot.get("colorDomain")
                .filter(node -> node.items().size() > 2
                        && plot.has("colorScale")
                        && !KINDS.containsKey(type)
                        && node.items().stream().allMatch(Node::isNumber));
        double[] stops = domain.stream()
                .flatMap(node -> node.items().stream())
                .mapToDouble(Node::number)
                .toArray();
        if (!type.equals("linear")
                || stops.length
                        != plot.get("colorRange")
                                .map(range -> range.list().size())
                                .orElse(-1)
                || IntStream.range(1, stops.length).anyMatch(stop -> stops[stop] <= stops[stop - 1])) {
            domain.ifPresent(node -> warnings.ignore(node.place(), "the inner values of this colorDomain"));
            return even;
        }
        int last = stops.length - 1;
        return ColorScheme.through(IntStream.rangeClosed(0, RAMP_STEPS)
                .map(step -> {
                    double value = stops[0] + (stops[last] - stops[0]) * step / RAMP_STEPS;
                    int before = (int) IntStream.range(1, last)
                            .filter(stop -> stops[stop] <= value)
                            .count();
                    return even.argb((before + (value - stops[before]) / (stops[before + 1] - stops[before])) / last);
                })
                .toArray());
    }

    /** A scheme that has a middle, or a pivot, calls for a diverging scale. */
    private String colorType() {
        boolean diverges = plot.has("colorPivot")
                || plot.get("colorScheme")
                        .filter(node -> DIVERGING_SCHEMES.contains(node.text().toLowerCase(Locale.ROOT)))
                        .isPresent();
        return type("color", COLORS, diverges ? "diverging" : "linear");
    }

    private String type(String prefix, String choices, String usual) {
        Map<String, String> names = Stream.of(choices.split(" ")).collect(Collectors.toMap(name -> name, name -> name));
        return plot.get(prefix + "Scale")
                .map(node -> node.oneOf(prefix.equals("color") ? "colour scale" : "scale", names))
                .orElse(usual);
    }

    private Transform transform(String prefix, String type) {
        double exponent = plot.get(prefix + "Exponent").map(Node::positive).orElse(1.0);
        double constant = plot.get(prefix + "Constant").map(Node::positive).orElse(1.0);
        return switch (type) {
            case "log" -> new Transform.Log();
            case "sqrt" -> new Transform.Power(0.5);
            case "pow" -> new Transform.Power(exponent);
            case "symlog" -> new Transform.Symlog(constant);
            default -> Transform.LINEAR;
        };
    }

    private Optional<String> label(String key) {
        return plot.find(key).map(node -> node.isNull() ? "" : node.text());
    }

    private static boolean isPair(Node node) {
        return node.items().size() == 2 && node.items().stream().allMatch(Node::isNumber);
    }

    private static Extent extent(Node domain) {
        if (domain.items().size() != 2) {
            throw domain.expected("a list of two numbers");
        }
        double first = domain.list().get(0).number();
        double second = domain.list().get(1).number();
        if (first == second) {
            throw domain.place().error("the two ends of a domain must differ");
        }
        return Extent.between(first, second);
    }

    private static boolean isDescending(Node domain) {
        return domain.list().get(0).number() > domain.list().get(1).number();
    }

    private static ColorScheme scheme(Node node) {
        return ColorScheme.named(node.text())
                .or(() -> Optional.ofNullable(REVERSED_SCHEMES.get(node.text().toLowerCase(Locale.ROOT)))
                        .flatMap(ColorScheme::named)
                        .map(ColorScheme::reversed))
                .orElseThrow(
                        () -> node.place().error(Spelling.unknown("colour scheme", node.text(), ColorScheme.names())));
    }
}
