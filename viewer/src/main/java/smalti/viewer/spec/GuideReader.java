package smalti.viewer.spec;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Reads the axes and grids along one direction: from marks such as {@code axisX}, or else from the plot's attributes. */
final class GuideReader {
    private static final Map<String, AxisGuide.Anchor> ANCHORS = Map.of(
            "left",
            AxisGuide.Anchor.LEFT_OR_BOTTOM,
            "bottom",
            AxisGuide.Anchor.LEFT_OR_BOTTOM,
            "center",
            AxisGuide.Anchor.CENTER,
            "right",
            AxisGuide.Anchor.RIGHT_OR_TOP,
            "top",
            AxisGuide.Anchor.RIGHT_OR_TOP);

    /** Half the height of a label. */
    private static final double HALF_LINE = 4.5;

    private final Keys plot;
    private final List<Node> marks;
    private final Direction direction;
    private final Warnings warnings;

    GuideReader(Keys plot, List<Node> marks, Direction direction, Warnings warnings) {
        this.plot = plot;
        this.marks = marks;
        this.direction = direction;
        this.warnings = warnings;
    }

    static boolean isGuide(Node mark) {
        return mark.text().matches("(axis|grid)([XY]|F[xy])");
    }

    List<AxisGuide> axes() {
        Optional<Node> general = plot.find("axis");
        Optional<Node> side = plot.find(direction.id() + "Axis").or(() -> general);
        Keys nothing = new Keys(new Node.Mapping(plot.place(), Map.of()));
        // Read in any case, so that their attributes are known ones.
        AxisGuide near = axis(nothing, false);
        List<AxisGuide> own = read(
                "axis", keys -> axis(keys, keys.get("anchor").map(this::isFar).orElse(false)));
        if (!own.isEmpty()
                || side.filter(node -> node.isNull() || node.isText("false")).isPresent()) {
            return own;
        }
        if (side.filter(node -> node.isText("both")).isPresent()) {
            return List.of(near, axis(nothing, true));
        }
        return List.of(axis(
                nothing,
                side.filter(node -> !node.isText("true")).map(this::isFar).orElse(false)));
    }

    List<GridGuide> grids() {
        Optional<Node> general = plot.get("grid");
        Optional<Node> asked =
                plot.get(direction.id() + "Grid").or(() -> general).filter(node -> !node.isText("false"));
        List<GridGuide> own = read(
                "grid",
                keys -> new GridGuide(
                        ticks(keys::find),
                        color(keys, "stroke", "color"),
                        keys.get("strokeOpacity").or(() -> keys.get("opacity")).stream()
                                .mapToDouble(node -> node.between(0, 1))
                                .findFirst(),
                        keys.number("strokeWidth", 1),
                        GridGuide.dashes(keys)));
        return !own.isEmpty()
                ? own
                : asked.stream()
                        .map(node -> new GridGuide(
                                ticks(key -> Optional.of(node)
                                        .filter(given -> key.equals("ticks")
                                                && (given.isNumber() || given instanceof Node.Sequence))),
                                Optional.of(node).filter(Node::isText).map(CssColors::read),
                                OptionalDouble.empty(),
                                1,
                                List.of()))
                        .toList();
    }

    private <T> List<T> read(String kind, Function<Keys, T> reader) {
        List<T> guides = new ArrayList<>();
        for (Node mark : marks) {
            Keys keys = new Keys(mark);
            Node type = keys.require("mark");
            if (type.isText(kind + direction)) {
                guides.add(reader.apply(keys));
                keys.finish(type.text() + " option", Vocabulary.MARK, warnings);
            } else if (type.isText(kind + "F" + direction.id())) {
                warnings.ignore(type.place(), "the mark " + type.describe());
            }
        }
        return guides;
    }

    private AxisGuide axis(Keys mark, boolean isFar) {
        Function<String, Optional<Node>> option = key -> {
            Optional<Node> attribute = plot.find(direction.id() + StringUtils.capitalize(key));
            return mark.find(key).or(() -> attribute);
        };
        ToDoubleBiFunction<String, Double> number = (key, usual) -> option.apply(key)
                .filter(node -> !node.isNull())
                .map(Node::number)
                .orElse(usual);
        double tickSize = number.applyAsDouble("tickSize", 4.0);
        // Labels along y are centred on their ticks, unless they are to stand on them or hang from them.
        double raise = direction == Direction.X
                ? 0
                : mark.get("lineAnchor")
                        .map(node -> node.oneOf(
                                "line anchor", Map.of("top", HALF_LINE, "middle", 0.0, "bottom", -HALF_LINE)))
                        .orElse(0.0);
        return new AxisGuide(
                isFar,
                option.apply("label").map(node -> node.isNull() ? "" : node.text()),
                option.apply("labelAnchor")
                        .filter(node -> !node.isNull())
                        .map(node -> node.oneOf("label anchor", ANCHORS))
                        .orElse(AxisGuide.Anchor.USUAL),
                option.apply("labelArrow")
                        .filter(node -> !node.isText("auto"))
                        .map(node -> !node.isNull() && !node.isText("none") && !node.isText("false")),
                ticks(key -> key.equals("data") ? mark.get(key) : option.apply(key)),
                option.apply("tickFormat").flatMap(node -> TickLabels.read(node, warnings)),
                new AxisGuide.Style(
                        tickSize,
                        number.applyAsDouble("tickPadding", tickSize > 0 ? 3.0 : 7.0),
                        number.applyAsDouble("tickRotate", 0.0),
                        mark.number("dx", 0),
                        mark.number("dy", 0) + raise,
                        plot.flag(direction.id() + "Line"),
                        color(mark, "color", "fill", "stroke")));
    }

    private AxisGuide.Ticks ticks(Function<String, Optional<Node>> option) {
        Optional<Node> ticks =
                option.apply("ticks").or(() -> option.apply("data")).filter(node -> !node.isNull());
        ticks.filter(node -> node.isText() || node instanceof Node.Mapping)
                .ifPresent(node -> warnings.ignore(node.place(), "ticks given as " + node.describe()));
        return new AxisGuide.Ticks(
                ticks.filter(Node.Sequence.class::isInstance),
                ticks.filter(Node::isNumber).map(node -> node.between(0, 1000)).orElse(Double.NaN),
                option.apply("tickSpacing")
                        .filter(node -> !node.isNull())
                        .map(node -> node.between(1, Keys.LARGEST_SIDE))
                        .orElse(Double.NaN));
    }

    private boolean isFar(Node side) {
        return side.oneOf(
                "side", Map.of(direction.pick("bottom", "left"), false, direction.pick("top", "right"), true));
    }

    private static Optional<Color> color(Keys keys, String... names) {
        return Stream.of(names).flatMap(name -> keys.get(name).stream()).toList().stream()
                .findFirst()
                .filter(node -> !node.isText("currentColor"))
                .map(CssColors::read);
    }
}
