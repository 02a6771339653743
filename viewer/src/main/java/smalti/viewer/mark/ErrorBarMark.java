package smalti.viewer.mark;

import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import smalti.engine.scale.Transform;
import smalti.engine.selection.Identity;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Sql;
import smalti.tiles.array.storage.ValueSink;
import smalti.viewer.axis.Category;
import smalti.viewer.axis.Figures;
import smalti.viewer.axis.Scale;
import smalti.viewer.paint.Pen;
import smalti.viewer.plot.Encoding;
import smalti.viewer.plot.Field;
import smalti.viewer.plot.Look;
import smalti.viewer.plot.Mark;
import smalti.viewer.plot.MarkStatus;
import smalti.viewer.plot.PlotFrame;
import smalti.viewer.spec.AxisSpec;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Extent;
import smalti.viewer.spec.Keys;

/** Mosaic's {@code errorbarX} or {@code errorbarY}: for each category, the normal confidence interval of a mean. */
final class ErrorBarMark implements Mark {
    private static final double TICK_REACH = 4;
    private static final double DOT_RADIUS = 2;

    /** The ends are NaN for fewer than two values. */
    private record Estimate(double mean, double lo, double hi) {}

    /** The direction of the categories. The intervals lie in the other. */
    private final Direction across;

    private final Field field;
    private final AxisSpec axis;
    private final LineStyle style;
    private final double quantile;
    private final boolean hasTicks;
    private final Grouping grouping;

    ErrorBarMark(Direction across, Keys options, MarkContext context) {
        this.across = across;
        this.field = Channels.number(options.require(across.other().id()), context);
        this.axis = context.plot().axis(across.other());
        this.style = LineStyle.read(options);
        this.quantile = NormalDistribution.of(0, 1).inverseSurvivalProbability(style.tail());
        this.hasTicks = options.get("marker")
                .map(node -> node.oneOf("marker", Map.of("tick", true, "none", false)))
                .orElse(false);
        this.grouping = new Grouping(
                across,
                Stream.of("avg", "stddev_samp", "count")
                        .<Expr>map(function -> Sql.aggregate(function, field.finite()))
                        .toList(),
                options,
                context);
    }

    @Override
    public Optional<Identity> client() {
        return Optional.of(grouping.client());
    }

    @Override
    public Encoding encoding(Direction direction, Look look) {
        return direction == across
                ? grouping.encoding()
                : new Encoding(
                        "mean " + field.label(),
                        Optional.empty(),
                        axis.domain().orElseGet(this::extent),
                        false,
                        Optional.empty());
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
        grouping.selected()
                .ifPresent(groups -> grouping.forEachShown(
                        frame,
                        groups,
                        (category, band) -> paintBar(pen, frame, style.color(look), band, estimate(groups, category))));
    }

    @Override
    public Optional<String> read(PlotFrame frame, Point2D point) {
        return grouping.selected()
                .flatMap(groups -> grouping.at(frame, point).map(category -> {
                    Estimate estimate = estimate(groups, category);
                    String interval = Double.isNaN(estimate.lo())
                            ? ""
                            : " (" + Figures.significant(estimate.lo()) + " to " + Figures.significant(estimate.hi())
                                    + ")";
                    return Double.isNaN(estimate.mean())
                            ? "no data"
                            : "mean " + Figures.significant(estimate.mean()) + interval + " of "
                                    + Figures.rows((long) groups.value(category, 2));
                }));
    }

    @Override
    public void writeValues(ValueSink sink) {
        Groups groups = grouping.selected().orElseThrow();
        sink.header(across.pick(new String[] {"x", "y", "y1", "y2"}, new String[] {"x", "x1", "x2", "y"}));
        grouping.forEach(groups, (category, band) -> {
            Estimate of = estimate(groups, category);
            sink.row(across.pick(
                    new double[] {band, of.mean(), of.lo(), of.hi()},
                    new double[] {of.mean(), of.lo(), of.hi(), band}));
        });
    }

    private Estimate estimate(Groups groups, Category category) {
        double mean = groups.value(category, 0);
        double reach = quantile * groups.value(category, 1) / Math.sqrt(groups.value(category, 2));
        return new Estimate(mean, mean - reach, mean + reach);
    }

    /** Room for the intervals with and without the filter, and a little more so that their ends show. */
    private Extent extent() {
        Transform transform = axis.transform();
        DoubleSummaryStatistics range = Stream.concat(grouping.selected().stream(), grouping.total().stream())
                .flatMap(groups -> grouping.bands().categories().stream().map(category -> estimate(groups, category)))
                .flatMapToDouble(estimate -> DoubleStream.of(estimate.lo(), estimate.mean(), estimate.hi()))
                .map(transform::apply)
                .filter(Double::isFinite)
                .summaryStatistics();
        double margin = (range.getMax() - range.getMin()) * 0.03;
        return MarkContext.widened(
                range.getCount() == 0 ? Double.NaN : transform.invert(range.getMin() - margin),
                transform.invert(range.getMax() + margin),
                transform instanceof Transform.Log);
    }

    private void paintBar(Pen pen, PlotFrame frame, Color color, int band, Estimate estimate) {
        Scale values = frame.scale(across.other());
        Scale bands = frame.scale(across);
        double middle = bands.toPixel(band + 0.5);
        // In whole device pixels, so that all bars are equally thick.
        double half = Math.max(1, Math.floor(style.width() / pen.devicePixel())) * pen.devicePixel() / 2;
        if (estimate.hi() >= values.domain().lo()
                && estimate.lo() <= values.domain().hi()) {
            fill(pen, color, middle, half, values.toPixelWithin(estimate.lo()), values.toPixelWithin(estimate.hi()));
            double reach =
                    Math.min(TICK_REACH, 0.4 * bands.length() / bands.domain().span());
            DoubleStream.of(estimate.lo(), estimate.hi())
                    .map(values::toPixel)
                    .filter(end -> hasTicks && Double.isFinite(end))
                    .forEach(end -> fill(pen, color, middle, reach, end - half, end + half));
        }
        double mean = values.toPixel(estimate.mean());
        double edge = values.toPixelWithin(estimate.mean());
        if (Math.abs(mean - edge) > 0.5) {
            paintPointer(pen, color, middle, edge, Math.signum(mean - edge));
        } else if (Double.isFinite(mean)) {
            double radius = Math.max(DOT_RADIUS, style.width() * 1.5);
            pen.fill(
                    color,
                    new Ellipse2D.Double(
                            across.pick(middle, mean) - radius,
                            across.pick(mean, middle) - radius,
                            2 * radius,
                            2 * radius));
        }
    }

    /** A mean beyond the axis must not look like a category with no rows. */
    private void paintPointer(Pen pen, Color color, double middle, double edge, double outwards) {
        Path2D head = new Path2D.Double();
        head.moveTo(across.pick(middle, edge), across.pick(edge, middle));
        double back = edge - outwards * 2 * TICK_REACH;
        for (double side : new double[] {middle - TICK_REACH, middle + TICK_REACH}) {
            head.lineTo(across.pick(side, back), across.pick(back, side));
        }
        pen.fill(color, head);
    }

    private void fill(Pen pen, Color color, double middle, double half, double from, double to) {
        if (across == Direction.X) {
            pen.fill(color, middle - half, from, middle + half, to);
        } else {
            pen.fill(color, from, middle - half, to, middle + half);
        }
    }
}
