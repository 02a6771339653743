package smalti.viewer.mark;

import java.util.List;
import java.util.Optional;
import smalti.viewer.channel.Channel;
import smalti.viewer.channel.Outputs;
import smalti.viewer.glyph.Glyph;
import smalti.viewer.glyph.RectGlyph;
import smalti.viewer.glyph.Style;
import smalti.viewer.reduce.RowSource;
import smalti.viewer.supply.Rows;

/**
 * What a mark that draws rows is made of.
 *
 * @param largestRadius of a dot, where the plot leaves that open; NaN to go by the values
 * @param clips whether even its small shapes are cut off at the frame
 */
record Drawing(
        RowSource source,
        Glyph glyph,
        Style style,
        Ordering ordering,
        Optional<Stacking> stacking,
        Optional<TipOptions> tip,
        double largestRadius,
        boolean clips) {
    /** The rows of an answer that the mark has, as {@code values} prints them. */
    Rows rows(Rows answer) {
        Rows derived = source.derive(answer);
        List<String> series = style.ink().seriesOf(derived);
        Rows rows = ordering.apply(derived, series);
        return stacking.map(stacks -> stacks.apply(rows, series)).orElse(rows);
    }

    /** Whether it is one aggregate for each bin or category, so that the bars of all rows can stand behind. */
    boolean hasTotals() {
        Outputs outputs = source.outputs();
        return glyph instanceof RectGlyph
                && outputs.keys().size() == 1
                && outputs.channels().size() == 3
                && stacking.map(stacks -> outputs.channels().get(stacks.growth().id()))
                        .filter(value -> value.level() == Channel.Level.AGGREGATE)
                        .isPresent();
    }

    /** The channels whose categories are on a scale, where each keeps its place under any filter. */
    Outputs scaledCategories() {
        return source.outputs()
                .only((name, channel) -> channel.isCategorical()
                        && channel.level() == Channel.Level.ROW
                        && name.matches("[xy][12]?|f[xy]|fill|stroke|symbol"));
    }
}
