package smalti.viewer.mark;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import smalti.viewer.channel.BinnedAxis;
import smalti.viewer.channel.Channel;
import smalti.viewer.channel.Channels;
import smalti.viewer.channel.MarkContext;
import smalti.viewer.channel.Outputs;
import smalti.viewer.glyph.ErrorBarGlyph;
import smalti.viewer.glyph.Glyph;
import smalti.viewer.glyph.Ink;
import smalti.viewer.glyph.Style;
import smalti.viewer.plot.Mark;
import smalti.viewer.reduce.HexSource;
import smalti.viewer.reduce.LineSource;
import smalti.viewer.reduce.MeanSource;
import smalti.viewer.reduce.PlainSource;
import smalti.viewer.reduce.RowSource;
import smalti.viewer.spec.CssColors;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Keys;
import smalti.viewer.spec.MarkSpec;
import smalti.viewer.spec.Params;
import smalti.viewer.spec.References;
import smalti.viewer.spec.Vocabulary;

/** Puts one mark together from its options: a source of rows, a glyph, and what lies between. For one thread and one mark. */
final class MarkBuilder {
    /** A glyph, the channels that only it takes, and how it looks with no options. */
    record Figure(Glyph glyph, Ink.Usual usual, List<String> channels) {
        Figure(Glyph glyph, Ink.Usual usual) {
            this(glyph, usual, List.of());
        }
    }

    private final MarkSpec spec;
    private final Keys options;
    private final MarkContext context;
    private final Channels channels;
    private final Map<Direction, BinnedAxis> bins = new EnumMap<>(Direction.class);
    private Optional<Stacking> stacking = Optional.empty();
    private Optional<Direction> along = Optional.empty();
    private double largestRadius = Double.NaN;

    MarkBuilder(MarkSpec spec, Keys options, MarkContext context) {
        this.spec = spec;
        this.options = options;
        this.context = context;
        this.channels = new Channels(options, context);
    }

    Keys options() {
        return options;
    }

    MarkContext context() {
        return context;
    }

    Channels channels() {
        return channels;
    }

    /** Has its values stand on each other along a direction. */
    MarkBuilder stacked(Direction growth, Stacking.Pile pile) {
        stacking = Optional.of(
                pile == Stacking.Pile.NONE
                        ? Stacking.fromZero(growth)
                        : Stacking.read(options, growth, pile, context.warnings()));
        return this;
    }

    /** Has its rows follow each other along a direction. */
    MarkBuilder along(Direction direction) {
        along = Optional.of(direction);
        return this;
    }

    MarkBuilder withRadiusUpTo(double radius) {
        largestRadius = radius;
        return this;
    }

    /** A mark that draws the table's rows, or groups of them. {@code positions} names the channels of x and y that it takes. */
    Mark rows(Figure figure, String positions) {
        Outputs outputs = outputs(positions, figure.channels());
        List<String> series = Ink.read(options, figure.usual()).series().stream()
                .filter(outputs.channels()::containsKey)
                .limit(1)
                .toList();
        // Series that keep different points could not be stacked.
        boolean reduces = along.isPresent()
                && bins.isEmpty()
                && (stacking.isEmpty() || series.isEmpty())
                && LineSource.suits(context, outputs, along.get(), spec.data().flatMap(MarkSpec.Data::optimize));
        List<String> order = Stream.concat(Stream.of("_orderby"), along.map(Direction::id).stream())
                .filter(outputs.channels()::containsKey)
                .toList();
        return over(
                reduces
                        ? new LineSource(context, outputs, along.orElseThrow(), series)
                        : new PlainSource(context, outputs, bins, order),
                figure,
                true);
    }

    /** The means of one direction's values, for each position along the other. */
    Mark means(Direction intervals) {
        Direction across = intervals.other();
        return over(
                new MeanSource(channels, intervals, outputs(across.id(), List.of()), bins),
                new Figure(new ErrorBarGlyph(options, across), Ink.Usual.LINED),
                true);
    }

    /** {@code canDim} says whether the source tells the rows that a highlight leaves out. */
    Mark over(RowSource source, Figure figure, boolean canDim) {
        Style plain = Style.of(Ink.read(options, figure.usual()));
        Style style = spec.highlight()
                .filter(unused -> canDim)
                .map(highlight -> {
                    Keys dimming = new Keys(References.bind(highlight.options(), context.values()));
                    Style both = plain.highlighted(dimming);
                    dimming.finish("highlight option", Vocabulary.INTERACTOR, context.warnings());
                    return both;
                })
                .orElseGet(() -> {
                    refuseHighlight();
                    return plain;
                });
        boolean clips = options.get("clip")
                .map(node -> !node.isText("false"))
                .orElse(context.plot().clips() || source instanceof HexSource);
        Set<String> names = source.outputs().channels().keySet().stream()
                .filter(name -> !name.startsWith("_"))
                .collect(Collectors.toSet());
        return new RowMark(
                new Drawing(
                        source,
                        figure.glyph(),
                        style,
                        Ordering.read(options, names, context.warnings()),
                        stacking,
                        TipOptions.read(options, along, context.warnings()),
                        largestRadius,
                        clips),
                context);
    }

    /** {@code faintness} is the opacity of its lines if the options give none. */
    Mark still(Glyph glyph, double faintness) {
        Stream.of("fill", "stroke")
                .flatMap(key -> options.get(key).stream())
                .filter(color -> !color.isText("currentColor"))
                .forEach(CssColors::read);
        Ink ink = Ink.read(options, Ink.Usual.RULED);
        return new StillMark(
                glyph, Style.of(options.has("strokeOpacity") ? ink : ink.withStrokeOpacity(faintness)), context.plot());
    }

    void refuseHighlight() {
        spec.highlight()
                .ifPresent(highlight -> context.warnings()
                        .ignore(
                                highlight.type().place(),
                                "a highlight of the mark " + spec.type().describe()));
    }

    Map<String, Channel> styles(List<String> more) {
        return channels.styles(node -> false, more);
    }

    private Outputs outputs(String positions, List<String> more) {
        Map<String, Channel> all = new LinkedHashMap<>();
        for (String name : StringUtils.split(positions)) {
            Direction direction = name.startsWith("x") ? Direction.X : Direction.Y;
            options.get(name).ifPresent(node -> {
                if (name.length() == 1 && BinnedAxis.isAskedFor(node)) {
                    BinnedAxis axis = new BinnedAxis(direction, node, channels);
                    bins.put(direction, axis);
                    all.put(name, new Channel(axis.encoding().field().orElseThrow(), Channel.Level.ROW, false, false));
                } else {
                    all.put(name, channels.position(direction, node));
                }
            });
        }
        all.putAll(styles(more));
        options.get("orderby").ifPresent(field -> all.put("_orderby", channels.style("orderby", field)));
        Ordering.sortField(options).ifPresent(field -> all.put(Ordering.SORT, channels.style("sort", field)));
        stacking.flatMap(Stacking::orderField)
                .ifPresent(name -> all.put(
                        Stacking.ORDER,
                        channels.style(
                                "order", Params.at(options.require("order").place(), Params.text(name)))));
        return new Outputs(all);
    }
}
