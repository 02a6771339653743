package smalti.viewer.mark;

import java.util.Map;
import java.util.function.BiFunction;
import smalti.viewer.plot.Mark;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Keys;
import smalti.viewer.spec.MarkSpec;

/** The kinds of mark, by their names in a specification. */
public final class Marks {
    private static final Map<String, BiFunction<Keys, MarkContext, Mark>> KINDS = Map.of(
            "raster", RasterMark::new,
            "rectY", (options, context) -> new HistogramMark(Direction.X, options, context),
            "rectX", (options, context) -> new HistogramMark(Direction.Y, options, context));

    private Marks() {}

    /** May query the table for its extent, so it is never called on the Swing thread. */
    public static Mark create(MarkSpec spec, MarkContext context) {
        Keys options = new Keys(spec.options());
        Mark mark =
                spec.type().place().blame(() -> spec.type().oneOf("mark", KINDS).apply(options, context));
        options.finish(spec.type().text() + " option");
        return mark;
    }
}
