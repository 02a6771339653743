package smalti.viewer.mark;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import smalti.engine.selection.Identity;
import smalti.tiles.array.storage.ValueSink;
import smalti.viewer.axis.Category;
import smalti.viewer.paint.Pen;
import smalti.viewer.plot.Encoding;
import smalti.viewer.plot.Look;
import smalti.viewer.plot.Mark;
import smalti.viewer.plot.MarkStatus;
import smalti.viewer.plot.PlotFrame;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Extent;
import smalti.viewer.spec.Keys;

/** Mosaic's {@code barY} or {@code barX}: an aggregate for each category, as filtered bars over a faint unfiltered total. */
final class BarMark implements Mark {
    /** The share of a band that is left free on each side of its bar. */
    private static final double PADDING = 0.08;

    /** The direction of the categories. The bars grow in the other. */
    private final Direction across;

    private final Aggregation aggregation;
    private final BarStyle style;
    private final Grouping grouping;

    BarMark(Direction across, Keys options, MarkContext context) {
        this.across = across;
        this.aggregation = Aggregation.read(options.require(across.other().id()), context);
        this.style = new BarStyle(across, aggregation, options, context);
        this.grouping = new Grouping(across, List.of(aggregation.value()), options, context);
    }

    @Override
    public Optional<Identity> client() {
        return Optional.of(grouping.client());
    }

    @Override
    public Encoding encoding(Direction direction, Look look) {
        if (direction == across) {
            return grouping.encoding();
        }
        return style.encoding(Stream.concat(
                        grouping.selected().stream(), grouping.total().filter(all -> look.showsTotals()).stream())
                .flatMapToDouble(groups ->
                        grouping.bands().categories().stream().mapToDouble(category -> valueOf(groups, category))));
    }

    @Override
    public void request(PlotFrame frame) {
        grouping.request();
    }

    @Override
    public MarkStatus status() {
        return grouping.status();
    }

    @Override
    public void paint(Pen pen, PlotFrame frame, Look look) {
        if (look.showsTotals() && grouping.isFiltered()) {
            grouping.total().ifPresent(groups -> paintBars(pen, frame, groups, style.color(look, true)));
        }
        grouping.selected().ifPresent(groups -> paintBars(pen, frame, groups, style.color(look, false)));
    }

    @Override
    public Optional<String> read(PlotFrame frame, Point2D point) {
        return grouping.selected()
                .flatMap(groups -> grouping.at(frame, point)
                        .map(category -> aggregation.describe(
                                valueOf(groups, category),
                                valueOf(grouping.total().orElse(groups), category))));
    }

    @Override
    public void writeValues(ValueSink sink) {
        Groups groups = grouping.selected().orElseThrow();
        sink.header("x", "y");
        grouping.forEach(groups, (category, band) -> {
            double value = valueOf(groups, category);
            sink.row(across.pick(new double[] {band, value}, new double[] {value, band}));
        });
    }

    private double valueOf(Groups groups, Category category) {
        return groups.rows(category) == 0 ? aggregation.ofNothing() : groups.value(category, 0);
    }

    private void paintBars(Pen pen, PlotFrame frame, Groups groups, Color color) {
        grouping.forEachShown(
                frame,
                groups,
                (category, band) -> style.paint(
                        pen, frame, color, new Extent(band + PADDING, band + 1 - PADDING), valueOf(groups, category)));
    }
}
