package smalti.viewer.mark;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import smalti.viewer.channel.Channels;
import smalti.viewer.cluster.ClusterMark;
import smalti.viewer.glyph.AreaGlyph;
import smalti.viewer.glyph.DotGlyph;
import smalti.viewer.glyph.FitGlyph;
import smalti.viewer.glyph.FrameGlyph;
import smalti.viewer.glyph.HexLattice;
import smalti.viewer.glyph.ImageGlyph;
import smalti.viewer.glyph.Ink;
import smalti.viewer.glyph.LineGlyph;
import smalti.viewer.glyph.RectGlyph;
import smalti.viewer.glyph.RingGlyph;
import smalti.viewer.glyph.RuleGlyph;
import smalti.viewer.glyph.TagGlyph;
import smalti.viewer.glyph.TextGlyph;
import smalti.viewer.paint.Symbol;
import smalti.viewer.plot.Mark;
import smalti.viewer.reduce.ContourSource;
import smalti.viewer.reduce.DensitySource;
import smalti.viewer.reduce.FitSource;
import smalti.viewer.reduce.HexSource;
import smalti.viewer.reduce.ImageSource;
import smalti.viewer.reduce.ProfileSource;
import smalti.viewer.reduce.RowSource;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Node;
import smalti.viewer.spec.Params;

/** The kinds of mark, by their names in a specification. */
final class Kinds {
    private static final String POINT = "x y";
    private static final String RANGES = "x x1 x2 y y1 y2";

    static final Map<String, Function<MarkBuilder, Mark>> BY_NAME = all();

    private Kinds() {}

    private static Map<String, Function<MarkBuilder, Mark>> all() {
        Map<String, Function<MarkBuilder, Mark>> kinds = new HashMap<>();
        for (String ending : List.of("", "X", "Y")) {
            kinds.put("dot" + ending, mark -> mark.rows(dots(mark, Symbol.CIRCLE, 3), POINT));
            kinds.put("text" + ending, mark -> mark.rows(text(mark), POINT));
            kinds.put("cell" + ending, mark -> mark.rows(boxes(mark, Optional.empty()), POINT));
        }
        for (Direction values : Direction.values()) {
            Direction across = values.other();
            kinds.put(
                    "rect" + values,
                    mark -> mark.stacked(values, Stacking.Pile.ALL).rows(boxes(mark, Optional.of(values)), RANGES));
            kinds.put(
                    "bar" + values,
                    mark -> mark.stacked(values, Stacking.Pile.ALL).rows(boxes(mark, Optional.of(values)), RANGES));
            kinds.put("line" + values, mark -> mark.along(across).rows(line(mark, Optional.of(across)), POINT));
            kinds.put(
                    "area" + values,
                    mark -> mark.along(across)
                            .stacked(values, Stacking.Pile.SERIES)
                            .rows(area(mark, Optional.of(across)), RANGES));
            kinds.put(
                    "rule" + values,
                    mark -> mark.stacked(across, Stacking.Pile.NONE).rows(rule(mark, Optional.of(values)), RANGES));
            kinds.put("tick" + values, mark -> mark.rows(rule(mark, Optional.of(values)), POINT));
            kinds.put("errorbar" + values, mark -> mark.means(values));
            kinds.put("density" + values, mark -> profile(mark, across));
        }
        kinds.put("circle", mark -> mark.rows(dots(mark, Symbol.CIRCLE, 3), POINT));
        kinds.put("hexagon", mark -> mark.rows(dots(mark, Symbol.HEXAGON, 3), POINT));
        kinds.put("rect", mark -> mark.rows(boxes(mark, Optional.empty()), RANGES));
        kinds.put("line", mark -> mark.rows(line(mark, Optional.empty()), POINT));
        kinds.put("area", mark -> mark.rows(area(mark, Optional.empty()), RANGES));
        kinds.put("link", mark -> mark.rows(rule(mark, Optional.empty()), RANGES));
        kinds.put("frame", mark -> mark.still(new FrameGlyph(mark.options().number("inset", 0)), 1));
        kinds.put(
                "hexgrid",
                mark -> mark.still(
                        HexLattice.read(mark.options(), mark.context().plot()), 0.1));
        kinds.put("parcoord", mark -> {
            mark.refuseHighlight();
            return new ParallelMark(mark.options(), mark.context());
        });
        kinds.put("clusters", mark -> {
            mark.refuseHighlight();
            return new ClusterMark(mark.options(), mark.context());
        });
        kinds.put("tagcloud", mark -> {
            List.of("text", "size").forEach(mark.options()::require);
            return mark.rows(new MarkBuilder.Figure(new TagGlyph(), Ink.Usual.FILLED, List.of("text", "size")), "");
        });
        kinds.put("hexbin", Kinds::hexbin);
        kinds.put(
                "regressionY",
                mark -> mark.over(
                        new FitSource(mark.channels(), mark.styles(List.of())),
                        new MarkBuilder.Figure(new FitGlyph(mark.options()), Ink.Usual.LINED),
                        false));
        kinds.put("raster", Kinds::raster);
        kinds.put("rasterTile", Kinds::raster);
        kinds.put("heatmap", mark -> image(mark, ImageSource::heatmap));
        kinds.put("denseLine", mark -> image(mark, ImageSource::denseLine));
        kinds.put(
                "contour",
                mark -> mark.over(
                        new ContourSource(mark.channels()),
                        new MarkBuilder.Figure(new RingGlyph(), Ink.Usual.RULED),
                        false));
        kinds.put("density", mark -> {
            MarkBuilder.Figure figure = pointFigure(mark, "dot", 3);
            return mark.over(new DensitySource(mark.channels(), figure.channels()), figure, false);
        });
        return Map.copyOf(kinds);
    }

    /** One that only colours an aggregate is tiled. Any other bins the view anew when that moves. */
    private static Mark raster(MarkBuilder mark) {
        if (!RasterOptions.canBeTiled(mark.options(), mark.context().plot())) {
            RasterOptions.readHints(mark.options());
            return image(mark, ImageSource::raster);
        }
        mark.refuseHighlight();
        return new RasterMark(mark.options(), mark.context());
    }

    private static Mark image(MarkBuilder mark, Function<Channels, RowSource> source) {
        return mark.over(
                source.apply(mark.channels()), new MarkBuilder.Figure(new ImageGlyph(), Ink.Usual.FILLED), false);
    }

    private static Mark hexbin(MarkBuilder mark) {
        HexLattice lattice = HexLattice.read(mark.options(), mark.context().plot());
        MarkBuilder.Figure figure = pointFigure(mark, "hexagon", lattice.width() / 2);
        return mark.withRadiusUpTo(lattice.width() / 2)
                .over(new HexSource(mark.channels(), mark.styles(figure.channels()), lattice), figure, true);
    }

    private static Mark profile(MarkBuilder mark, Direction along) {
        Optional<Direction> direction = Optional.of(along);
        String type = mark.options()
                .get("type")
                .map(node -> node.text().replaceFirst("[XY]$", ""))
                .orElse("area");
        boolean stacks = mark.options().flag("stack");
        if (type.equals("area")) {
            mark.stacked(along.other(), stacks ? Stacking.Pile.SERIES : Stacking.Pile.NONE);
        }
        MarkBuilder.Figure figure = type.equals("area")
                ? area(mark, direction)
                : type.equals("line") ? line(mark, direction) : pointFigure(mark, "dot", 3);
        return mark.along(along).over(new ProfileSource(mark.channels(), along, figure.channels()), figure, false);
    }

    /** What the option {@code type} asks for, of a mark whose rows are points. */
    private static MarkBuilder.Figure pointFigure(MarkBuilder mark, String usual, double radius) {
        Node type = mark.options()
                .get("type")
                .map(node -> Params.at(node.place(), Params.text(node.text().replaceFirst("[XY]$", ""))))
                .orElse(Params.text(usual));
        return type.oneOf(
                        "type",
                        Map.<String, Supplier<MarkBuilder.Figure>>of(
                                "dot",
                                () -> dots(mark, Symbol.CIRCLE, radius),
                                "circle",
                                () -> dots(mark, Symbol.CIRCLE, radius),
                                "hexagon",
                                () -> dots(mark, Symbol.HEXAGON, radius),
                                "cell",
                                () -> dots(mark, Symbol.SQUARE, radius),
                                "text",
                                () -> text(mark)))
                .get();
    }

    private static MarkBuilder.Figure dots(MarkBuilder mark, Symbol symbol, double radius) {
        return new MarkBuilder.Figure(
                new DotGlyph(mark.options(), symbol, radius), Ink.Usual.LINED, List.of("r", "symbol", "rotate"));
    }

    private static MarkBuilder.Figure text(MarkBuilder mark) {
        return new MarkBuilder.Figure(
                new TextGlyph(mark.options()), new Ink.Usual(true, 3), List.of("text", "rotate", "fontSize"));
    }

    private static MarkBuilder.Figure boxes(MarkBuilder mark, Optional<Direction> growth) {
        return new MarkBuilder.Figure(new RectGlyph(mark.options(), growth), Ink.Usual.FILLED);
    }

    private static MarkBuilder.Figure line(MarkBuilder mark, Optional<Direction> along) {
        return new MarkBuilder.Figure(
                new LineGlyph(mark.options(), along, mark.context().warnings()), Ink.Usual.LINED);
    }

    private static MarkBuilder.Figure area(MarkBuilder mark, Optional<Direction> along) {
        return new MarkBuilder.Figure(
                new AreaGlyph(mark.options(), along, mark.context().warnings()), Ink.Usual.FILLED);
    }

    private static MarkBuilder.Figure rule(MarkBuilder mark, Optional<Direction> position) {
        return new MarkBuilder.Figure(new RuleGlyph(mark.options(), position), Ink.Usual.RULED);
    }
}
