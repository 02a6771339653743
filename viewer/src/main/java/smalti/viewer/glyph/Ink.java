package smalti.viewer.glyph;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import smalti.viewer.paint.Symbol;
import smalti.viewer.spec.CssColors;
import smalti.viewer.spec.GridGuide;
import smalti.viewer.spec.Keys;
import smalti.viewer.spec.Node;
import smalti.viewer.supply.Rows;

/**
 * The constants of a mark's look. A channel of the same name takes the place of one.
 *
 * @param fill empty for the theme's ink
 * @param series the channels that tell one line from the next, of which the first that the rows have counts
 * @param anchor where in the frame a mark stands that lacks a position, from 0 at the top left to 1
 */
public record Ink(
        Optional<Color> fill,
        Optional<Color> stroke,
        double fillOpacity,
        double strokeOpacity,
        double opacity,
        double width,
        int cap,
        List<Double> dashes,
        Point2D shift,
        List<String> series,
        Point2D anchor) {
    /** What a kind of mark looks like with no options. */
    public record Usual(boolean isFilled, double width) {
        public static final Usual FILLED = new Usual(true, 1);
        public static final Usual RULED = new Usual(false, 1);
        public static final Usual LINED = new Usual(false, 1.5);
    }

    private static final Optional<Color> NONE = Optional.of(new Color(0, true));

    public Ink {
        dashes = List.copyOf(dashes);
        series = List.copyOf(series);
    }

    /** Whether an option's value is a constant of the look, and otherwise a channel. */
    public static boolean isConstant(String option, Node value) {
        return switch (option) {
            case "fill", "stroke" ->
                value.isText()
                        && (value.isText("currentColor")
                                || CssColors.parse(value.text()).isPresent());
            case "symbol" -> value.isText() && Symbol.BY_NAME.containsKey(value.text());
            case "opacity", "fillOpacity", "strokeOpacity", "strokeWidth", "r", "rotate", "fontSize" ->
                value.isNumber();
            default -> false;
        };
    }

    /** Asking for one of fill and stroke takes away the other's default. */
    public static Ink read(Keys options, Usual usual) {
        boolean hasFill =
                options.get("fill").filter(node -> !node.isText("none")).isPresent();
        boolean hasStroke =
                options.get("stroke").filter(node -> !node.isText("none")).isPresent();
        String anchor = options.get("frameAnchor")
                .map(node -> node.oneOf(
                        "frame anchor",
                        Stream.of("middle top right bottom left top-left top-right bottom-left bottom-right".split(" "))
                                .collect(Collectors.toMap(name -> name, name -> name))))
                .orElse("");
        Optional<Node> z = options.find("z");
        options.get("strokeLinejoin")
                .ifPresent(join -> join.oneOf("line join", Map.of("round", 1, "miter", 1, "bevel", 1)));
        return new Ink(
                color(options, "fill", usual.isFilled() && !hasStroke ? Optional.empty() : NONE),
                color(options, "stroke", !usual.isFilled() && !hasFill ? Optional.empty() : NONE),
                share(options, "fillOpacity", 1),
                share(options, "strokeOpacity", 1),
                share(options, "opacity", 1),
                constant(options, "strokeWidth")
                        .map(node -> node.between(0, 1000))
                        .orElse(usual.width()),
                options.get("strokeLinecap")
                        .map(node -> node.oneOf(
                                "line cap",
                                Map.of(
                                        "butt",
                                        BasicStroke.CAP_BUTT,
                                        "round",
                                        BasicStroke.CAP_ROUND,
                                        "square",
                                        BasicStroke.CAP_SQUARE)))
                        .orElse(options.has("strokeDasharray") ? BasicStroke.CAP_BUTT : BasicStroke.CAP_ROUND),
                GridGuide.dashes(options),
                new Point2D.Double(options.number("dx", 0), options.number("dy", 0)),
                z.isPresent() ? List.of("z") : List.of("fill", "stroke"),
                new Point2D.Double(
                        anchor.contains("left") ? 0 : anchor.contains("right") ? 1 : 0.5,
                        anchor.contains("top") ? 0 : anchor.contains("bottom") ? 1 : 0.5));
    }

    /** The look of the rows that a highlight leaves out. With no options they are faint. */
    Ink dimmed(Keys options) {
        boolean isOpen = Stream.of("fill", "stroke", "opacity", "fillOpacity", "strokeOpacity")
                .noneMatch(options::has);
        return new Ink(
                color(options, "fill", fill),
                color(options, "stroke", stroke),
                share(options, "fillOpacity", fillOpacity),
                share(options, "strokeOpacity", strokeOpacity),
                share(options, "opacity", isOpen ? 0.2 * opacity : opacity),
                width,
                cap,
                dashes,
                shift,
                series,
                anchor);
    }

    public Ink withStrokeOpacity(double other) {
        return new Ink(fill, stroke, fillOpacity, other, opacity, width, cap, dashes, shift, series, anchor);
    }

    public boolean hasFill() {
        return !fill.equals(NONE);
    }

    /** The names of the columns that tell apart the lines of these rows. */
    public List<String> seriesOf(Rows rows) {
        return Stream.concat(series.stream().filter(rows::has).limit(1), Stream.of(Rows.SERIES))
                .toList();
    }

    /** An option's value, unless that is a channel. */
    static Optional<Node> constant(Keys options, String option) {
        return options.get(option).filter(node -> isConstant(option, node));
    }

    private static Optional<Color> color(Keys options, String option, Optional<Color> usual) {
        return options.get(option)
                .map(node -> isConstant(option, node) && !node.isText("currentColor")
                        ? Optional.of(CssColors.read(node))
                        : Optional.<Color>empty())
                .orElse(usual);
    }

    private static double share(Keys options, String option, double usual) {
        return constant(options, option).map(node -> node.between(0, 1)).orElse(usual);
    }
}
