package smalti.viewer.mark;

import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import smalti.engine.scale.Transform;
import smalti.viewer.plot.Mark;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Keys;
import smalti.viewer.spec.MarkSpec;
import smalti.viewer.spec.Place;

/** The kinds of mark, by their names in a specification. */
public final class Marks {
    private static final Map<String, BiFunction<Keys, MarkContext, Mark>> KINDS = Map.of(
            "raster",
            RasterMark::new,
            "rasterTile",
            RasterMark::new,
            "rectY",
            (options, context) -> new HistogramMark(Direction.X, options, context),
            "rectX",
            (options, context) -> new HistogramMark(Direction.Y, options, context),
            "barY",
            (options, context) -> new BarMark(Direction.X, options, context),
            "barX",
            (options, context) -> new BarMark(Direction.Y, options, context),
            "errorbarY",
            (options, context) -> new ErrorBarMark(Direction.X, options, context),
            "errorbarX",
            (options, context) -> new ErrorBarMark(Direction.Y, options, context),
            "regressionY",
            RegressionMark::new);

    private Marks() {}

    /** May query the table for its extent, so it is never called on the Swing thread. */
    public static Mark create(MarkSpec spec, MarkContext context) {
        Set<String> params = ParamOptions.namesIn(spec.options());
        return params.isEmpty()
                ? make(spec, context)
                : spec.type().place().blame(() -> new ParamMark(params, context, bound -> make(spec, bound)));
    }

    private static Mark make(MarkSpec spec, MarkContext context) {
        Keys options = new Keys(ParamOptions.bind(spec.options(), context));
        Mark mark =
                spec.type().place().blame(() -> spec.type().oneOf("mark", KINDS).apply(options, context));
        options.finish(spec.type().text() + " option");
        return mark;
    }

    /** A mark over a recording or an image. It reads a sample of the file, so it is never called on the Swing thread. */
    public static Mark create(MarkSpec spec, ArrayContext context) {
        Place place = spec.type().place();
        boolean isRaster = spec.type().isText("raster") || spec.type().isText("rasterTile");
        if (!isRaster
                || spec.filterBy().isPresent()
                || !spec.options().entries().isEmpty()) {
            throw place.error("a recording or an image is shown by a raster with no options and no filter");
        }
        if (!Stream.of(Direction.values())
                .allMatch(side -> context.plot().axis(side).transform().equals(Transform.LINEAR))) {
            throw place.error("a recording or an image needs linear axes");
        }
        return place.blame(() -> new ArrayMark(context));
    }
}
