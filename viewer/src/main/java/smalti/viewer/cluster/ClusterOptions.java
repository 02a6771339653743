package smalti.viewer.cluster;

import java.awt.Color;
import java.awt.Dimension;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Function;
import java.util.stream.Collectors;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Sql;
import smalti.engine.sql.SqlType;
import smalti.tiles.cluster.ClusterAxis;
import smalti.tiles.cluster.ClusterPlan;
import smalti.tiles.cluster.Spacing;
import smalti.viewer.axis.Notation;
import smalti.viewer.channel.Channel;
import smalti.viewer.channel.Channels;
import smalti.viewer.channel.MarkContext;
import smalti.viewer.plot.Encoding;
import smalti.viewer.plot.Field;
import smalti.viewer.spec.AxisSpec;
import smalti.viewer.spec.CssColors;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Extent;
import smalti.viewer.spec.Keys;
import smalti.viewer.spec.Node;
import smalti.viewer.spec.Params;
import smalti.viewer.spec.PlotSpec;

/** The options of the mark {@code clusters}, read and set against its table. Immutable. */
final class ClusterOptions {
    private static final int MOST_MEASURES = 8;
    private static final Map<String, ClusterRenderer> RENDERERS = ServiceLoader.load(ClusterRenderer.class).stream()
            .map(ServiceLoader.Provider::get)
            .collect(
                    Collectors.toUnmodifiableMap(ClusterRenderer::name, renderer -> renderer, (first, later) -> first));

    final List<ClusterRenderer> renderers;
    final Dimension size;
    final Spacing spacing;
    final Color color;
    final Optional<Field> importance;
    final List<Field> measures;
    private final Encoding x;
    private final Encoding y;
    private final Optional<Expr> text;
    private final PlotSpec plot;

    ClusterOptions(Keys options, MarkContext context) {
        Channels channels = new Channels(options, context);
        this.renderers = options
                .get("render")
                .map(Node::items)
                .filter(names -> !names.isEmpty())
                .orElse(List.of(Params.text("circle")))
                .stream()
                .map(name -> name.oneOf("renderer", RENDERERS))
                .toList();
        this.size = options.get("size")
                .map(node -> node.isNumber() ? List.of(node, node) : node.list(2))
                .map(sides -> new Dimension(
                        (int) sides.get(0).between(1, 1000), (int) sides.get(1).between(1, 1000)))
                .orElse(new Dimension(
                        renderers.stream()
                                .mapToInt(renderer -> renderer.size().width)
                                .max()
                                .orElseThrow(),
                        renderers.stream()
                                .mapToInt(renderer -> renderer.size().height)
                                .max()
                                .orElseThrow()));
        Dimension box = size;
        Function<Direction, Encoding> axis = direction -> {
            Field field = channels.measured(direction, options.require(direction.id()));
            return Encoding.of(
                    field,
                    home(
                            direction,
                            context.extent(direction, field),
                            context.plot(),
                            direction.pick(box.width, box.height)));
        };
        this.plot = context.plot();
        this.x = axis.apply(Direction.X);
        this.y = axis.apply(Direction.Y);
        this.spacing = Spacing.of(
                size.width,
                size.height,
                options.flag("overlap"),
                options.get("limit").map(node -> (int) node.between(1, 20_000)).orElse(500));
        this.color = options.get("fill").map(CssColors::read).orElse(new Color(0x3d84cc));
        this.importance = options.get("importance").map(node -> {
            Channel own = channels.style("importance", node);
            channels.transforms().ofRow(node);
            return own.isCategorical() ? channels.transforms().number(node) : own.field();
        });
        this.measures = options.get("aggregate")
                .map(node -> {
                    if (node.items().size() > MOST_MEASURES) {
                        throw node.expected("no more than " + MOST_MEASURES + " fields");
                    }
                    return node.items().stream()
                            .map(channels.transforms()::number)
                            .toList();
                })
                .orElse(importance.filter(field -> field.notation().equals(Notation.plain())).stream()
                        .toList());
        renderers.stream()
                .map(ClusterRenderer::name)
                .forEach(name -> Optional.ofNullable(
                                Map.of("card", "text", "thumbnail", "image").get(name))
                        .filter(needed -> !options.has(needed))
                        .ifPresent(needed -> {
                            throw options.require("render").place().error("a " + name + " needs the option " + needed);
                        }));
        Optional<Expr> words = options.get("text").map(node -> Template.read(node, channels));
        Optional<Expr> image = options.get("image").map(node -> Template.read(node, channels));
        this.text = words.or(() -> image)
                .map(unused -> Sql.call(
                        "concat",
                        words.orElse(Sql.text("")),
                        Sql.text(Dresser.BEFORE_IMAGE),
                        image.orElse(Sql.text(""))));
    }

    Encoding encoding(Direction direction) {
        return direction.pick(x, y);
    }

    Field field(Direction direction) {
        return encoding(direction).field().orElseThrow();
    }

    /** For a data box of this size. */
    ClusterPlan plan(Dimension home) {
        return new ClusterPlan(
                axis(Direction.X, home.width),
                axis(Direction.Y, home.height),
                importance.map(ClusterOptions::asDouble).orElse(Sql.real(0)),
                measures.stream().map(ClusterOptions::asDouble).toList(),
                text);
    }

    private ClusterAxis axis(Direction direction, int pixels) {
        AxisSpec axis = plot.axis(direction);
        Extent home = encoding(direction).extent();
        return new ClusterAxis(
                asDouble(field(direction)),
                axis.transform(),
                home.lo(),
                home.hi(),
                Math.max(1, pixels - axis.fit().insetBefore() - axis.fit().insetAfter())
                        / direction.pick(spacing.width(), spacing.height()));
    }

    /** A domain that is taken from the data leaves room for the boxes at its ends. */
    private static Extent home(Direction direction, Extent data, PlotSpec plot, int box) {
        AxisSpec axis = plot.axis(direction);
        PlotSpec.Margins margins = plot.margins();
        double pixels = direction.pick(
                plot.width() - margins.left() - margins.right(), plot.height() - margins.top() - margins.bottom());
        Extent span = data.map(axis.transform()::apply);
        return axis.domain().isPresent() || axis.listed().isPresent() || pixels < 2 * box
                ? data
                : span.withSpan(span.span() * pixels / (pixels - box)).map(axis.transform()::invert);
    }

    private static Expr asDouble(Field field) {
        return Sql.cast(field.value(), SqlType.DOUBLE);
    }
}
