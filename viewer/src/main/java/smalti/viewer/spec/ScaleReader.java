package smalti.viewer.spec;

import java.util.Map;
import java.util.Optional;
import smalti.engine.error.Spelling;
import smalti.engine.scale.Transform;
import smalti.glrender.color.ColorScaleOptions;
import smalti.glrender.color.ColorScaleType;
import smalti.glrender.color.ColorScheme;

/** Reads the attributes of a plot that describe its scales. */
final class ScaleReader {
    private static final Map<String, ColorScaleType> COLOR_SCALES = Map.of(
            "linear", ColorScaleType.LINEAR,
            "sqrt", ColorScaleType.SQRT,
            "log", ColorScaleType.LOG,
            "symlog", ColorScaleType.SYMLOG,
            "asinh", ColorScaleType.ASINH,
            "diverging", ColorScaleType.DIVERGING,
            "equalized", ColorScaleType.EQUALIZED,
            "equalised", ColorScaleType.EQUALIZED);

    private ScaleReader() {}

    static AxisSpec axis(Keys plot, Direction direction) {
        String prefix = direction.id();
        Transform transform = transform(plot, prefix);
        Optional<Node> listed = domain(plot, prefix + "Domain");
        // Whether any other list will do depends on what the marks put on the axis.
        Optional<Node> domain = listed.filter(node -> !(node instanceof Node.Sequence list)
                || (list.items().size() == 2 && list.items().stream().allMatch(Node::isNumber)));
        domain.filter(node -> !Double.isFinite(transform.apply(extent(node).lo())))
                .ifPresent(node -> {
                    throw node.place().error("the domain of a log scale must lie above 0");
                });
        boolean isReversed = plot.get(prefix + "Reverse").map(Node::bool).orElse(false);
        boolean hasGrid = plot.get("grid").map(Node::bool).orElse(false);
        return new AxisSpec(
                transform,
                domain.map(ScaleReader::extent),
                listed,
                plot.get(prefix + "Domain").isPresent(),
                isReversed != domain.filter(ScaleReader::isDescending).isPresent(),
                plot.find(prefix + "Axis").map(node -> isShown(node, direction)).orElse(true),
                plot.get(prefix + "Grid").map(Node::bool).orElse(hasGrid),
                label(plot, prefix + "Label"),
                plot.get(prefix + "TickFormat").map(ScaleReader::tickFormat));
    }

    static ColorSpec color(Keys plot) {
        ColorScaleType type = plot.get("colorScale")
                .map(node -> node.oneOf("colour scale", COLOR_SCALES))
                .orElse(ColorScaleType.LINEAR);
        Optional<Node> domain = domain(plot, "colorDomain");
        ColorScaleOptions scale = new ColorScaleOptions(
                type,
                domain.map(node -> extent(node).lo()).orElse(Double.NaN),
                domain.map(node -> extent(node).hi()).orElse(Double.NaN),
                plot.get("colorConstant").map(Node::positive).orElse(1.0),
                plot.get("colorPivot").map(Node::number).orElse(0.0));
        ColorScheme scheme = plot.get("colorScheme")
                .map(ScaleReader::scheme)
                .or(() -> ColorScheme.named(type == ColorScaleType.DIVERGING ? "rdbu" : "turbo"))
                .orElseThrow();
        Optional<Boolean> isReversed = plot.get("colorReverse").map(Node::bool);
        if (domain.filter(ScaleReader::isDescending).isPresent()) {
            isReversed = Optional.of(!isReversed.orElse(false));
        }
        return new ColorSpec(scale, scheme, isReversed, label(plot, "colorLabel"));
    }

    private static Transform transform(Keys plot, String prefix) {
        Map<String, Transform> transforms = Map.of(
                "linear", Transform.LINEAR,
                "log", new Transform.Log(),
                "sqrt", new Transform.Power(0.5),
                "pow",
                        new Transform.Power(plot.get(prefix + "Exponent")
                                .map(Node::positive)
                                .orElse(1.0)),
                "symlog",
                        new Transform.Symlog(plot.get(prefix + "Constant")
                                .map(Node::positive)
                                .orElse(1.0)));
        return plot.get(prefix + "Scale")
                .map(node -> node.oneOf("scale", transforms))
                .orElse(Transform.LINEAR);
    }

    /** Position domains never follow a filter, so Mosaic's {@code Fixed} is what they do anyway. */
    private static Optional<Node> domain(Keys plot, String key) {
        return plot.get(key).filter(node -> key.equals("colorDomain") || !node.isText("Fixed"));
    }

    private static Extent extent(Node domain) {
        if (!(domain instanceof Node.Sequence ends) || ends.items().size() != 2) {
            throw domain.expected("a list of two numbers");
        }
        double first = ends.items().get(0).number();
        double second = ends.items().get(1).number();
        if (first == second) {
            throw domain.place().error("the two ends of a domain must differ");
        }
        return Extent.between(first, second);
    }

    private static boolean isDescending(Node domain) {
        return domain.list().get(0).number() > domain.list().get(1).number();
    }

    private static boolean isShown(Node side, Direction direction) {
        String usualSide = direction.pick("bottom", "left");
        if (side.isNull() || side.isText("false")) {
            return false;
        }
        if (side.isText(usualSide) || side.isText("true")) {
            return true;
        }
        throw side.expected(usualSide + " or null");
    }

    private static Optional<String> label(Keys plot, String key) {
        return plot.find(key).map(node -> node.isNull() ? "" : node.text());
    }

    private static TickFormat tickFormat(Node node) {
        return TickFormat.parse(node.text())
                .orElseThrow(() -> node.expected("a number format such as s, d, \",.2f\" or \"%\""));
    }

    private static ColorScheme scheme(Node node) {
        return ColorScheme.named(node.text())
                .orElseThrow(
                        () -> node.place().error(Spelling.unknown("colour scheme", node.text(), ColorScheme.names())));
    }
}
