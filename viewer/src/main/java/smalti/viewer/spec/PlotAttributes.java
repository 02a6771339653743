package smalti.viewer.spec;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntBiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** A plot's attributes and its axis and grid marks, as they are written. */
public record PlotAttributes(Node.Mapping attributes, List<Node> guides) {
    private static final int BAND_HEIGHT = 22;
    private static final int USUAL_HEIGHT = 400;
    private static final int FACETED_HEIGHT = 600;

    public PlotAttributes {
        guides = List.copyOf(guides);
    }

    /** The names that may be params'. */
    public Set<String> params() {
        return References.in(Params.list(
                Stream.concat(Stream.of(attributes), guides.stream()).toList()));
    }

    /** A name that has no value yet, as a selection's at first, stands for nothing. */
    PlotSpec read(
            String name,
            List<MarkSpec> marks,
            List<InteractorSpec> interactors,
            Map<String, Node> values,
            Warnings warnings) {
        Keys plot = new Keys(References.bind(attributes, values));
        List<Node> bound =
                guides.stream().map(guide -> References.bind(guide, values)).toList();
        ScaleReader reader = new ScaleReader(plot, warnings);
        Function<Direction, AxisSpec> axis = direction -> reader.axis(
                direction,
                marks.stream().anyMatch(mark -> mark.hasBands(direction)),
                new GuideReader(plot, bound, direction, warnings));
        AxisSpec x = axis.apply(Direction.X);
        AxisSpec y = axis.apply(Direction.Y);
        Map<Aesthetic, ScaleSpec> scales =
                Stream.of(Aesthetic.values()).collect(Collectors.toMap(aesthetic -> aesthetic, reader::scale));
        PlotSpec.Margins margins = margins(plot, x.isShown(true), y.isShown(true));
        OptionalDouble aspect = plot.get("aspectRatio").filter(node -> !node.isText("false")).stream()
                .mapToDouble(node -> node.isText("true") ? 1 : node.positive())
                .findFirst();
        int width = plot.pixels("width", 640);
        int around = margins.top() + margins.bottom();
        double usual = marks.stream().anyMatch(mark -> mark.options().entries().containsKey("fy"))
                ? FACETED_HEIGHT
                : y.isDiscrete()
                        ? y.listed()
                                .map(bands ->
                                        around + BAND_HEIGHT * bands.items().size())
                                .orElse(USUAL_HEIGHT)
                        : USUAL_HEIGHT;
        if (aspect.isPresent() && x.domain().isPresent() && y.domain().isPresent()) {
            usual = around
                    + (width - margins.left() - margins.right())
                            * y.domain().get().map(y.transform()::apply).span()
                            / x.domain().get().map(x.transform()::apply).span()
                            / aspect.getAsDouble();
        }
        PlotSpec spec = new PlotSpec(
                name,
                width,
                plot.pixels("height", (int) Math.min(Keys.LARGEST_SIDE, Math.round(usual))),
                margins,
                x,
                y,
                reader.color(),
                scales,
                aspect,
                plot.get("clip").filter(node -> !node.isText("false")).isPresent(),
                MapSpec.read(plot),
                marks,
                interactors,
                this);
        plot.finish("plot attribute", Vocabulary.PLOT, warnings);
        if (!marks.isEmpty() && (width <= margins.left() + margins.right() || spec.height() <= around)) {
            throw attributes.place().error("the margins leave no room in a plot of " + width + " x " + spec.height());
        }
        return spec;
    }

    private static PlotSpec.Margins margins(Keys plot, boolean hasTopAxis, boolean hasRightAxis) {
        Keys each = new Keys(plot.get("margins").orElse(new Node.Mapping(plot.place(), Map.of())));
        ToIntBiFunction<String, Integer> side = (name, usual) ->
                plot.pixels("margin" + StringUtils.capitalize(name), each.pixels(name, plot.pixels("margin", usual)));
        PlotSpec.Margins margins = new PlotSpec.Margins(
                side.applyAsInt("left", 40),
                side.applyAsInt("top", hasTopAxis ? 32 : 20),
                side.applyAsInt("right", hasRightAxis ? 40 : 20),
                side.applyAsInt("bottom", 30));
        each.finish("margin");
        return margins;
    }
}
