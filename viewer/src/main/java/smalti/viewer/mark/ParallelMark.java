package smalti.viewer.mark;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import smalti.engine.coordinator.Scope;
import smalti.engine.db.Batch;
import smalti.engine.scale.Bins;
import smalti.engine.selection.Identity;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Query;
import smalti.engine.sql.Sql;
import smalti.glrender.layer.Layer;
import smalti.glrender.layer.Placement;
import smalti.glrender.layer.RasterLayer;
import smalti.tiles.grid.Grid;
import smalti.viewer.axis.Bands;
import smalti.viewer.axis.Category;
import smalti.viewer.axis.Notation;
import smalti.viewer.axis.Tick;
import smalti.viewer.channel.Channel;
import smalti.viewer.channel.Channels;
import smalti.viewer.channel.MarkContext;
import smalti.viewer.channel.Outputs;
import smalti.viewer.paint.Fonts;
import smalti.viewer.paint.Pen;
import smalti.viewer.paint.Theme;
import smalti.viewer.plot.AxisTicks;
import smalti.viewer.plot.Encoding;
import smalti.viewer.plot.Field;
import smalti.viewer.plot.Look;
import smalti.viewer.plot.Mark;
import smalti.viewer.plot.MarkStatus;
import smalti.viewer.plot.ParallelAxis;
import smalti.viewer.plot.PlotFrame;
import smalti.viewer.spec.AxisGuide;
import smalti.viewer.spec.CssColors;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Extent;
import smalti.viewer.spec.Keys;
import smalti.viewer.spec.Node;
import smalti.viewer.supply.Rows;
import smalti.viewer.supply.Supply;

/**
 * The mark {@code parcoord}: a line for each row across an axis for each column. Each pair of neighbouring axes is one
 * count of rows by their bins on both, which can be pre-aggregated. Few rows have fine bins and are drawn as lines, and
 * many as the density of their lines. Owned by the UI thread.
 */
final class ParallelMark implements Mark {
    private static final int MOST_LINES = 3000;
    private static final int FINE_BINS = 1024;
    private static final int COARSE_BINS = 128;

    /** The lines between two axes, by the bins that they join. */
    private record Pair(Query rows, Outputs outputs) implements Supply.Question<Rows> {
        @Override
        public Query query(Expr filter) {
            return outputs.query(rows.where(filter));
        }

        @Override
        public Rows read(Batch answer, Scope scope) {
            Rows all = outputs.read(answer);
            return all.dropping(row ->
                    Double.isNaN(all.column("from").at(row) + all.column("to").at(row)));
        }
    }

    private record Density(List<Optional<Rows>> pairs, Dimension size, Grid grid) {}

    private final List<ParallelAxis> axes;
    private final int bins;
    private final List<Pair> pairs;
    private final List<Supply<Rows>> supplies;
    private final Color stroke;
    private final boolean isOverlay;
    private @Nullable Density density;

    ParallelMark(Keys options, MarkContext context) {
        List<Node> columns = options.require("columns").list();
        if (columns.size() < 2) {
            throw options.require("columns").expected("two columns or more");
        }
        Optional<List<Node>> domains = options.get("domains").map(node -> node.list(columns.size()));
        this.axes = IntStream.range(0, columns.size())
                .mapToObj(index -> {
                    Field field = new Channels(options, context).measured(Direction.Y, columns.get(index));
                    return new ParallelAxis(
                            index,
                            field,
                            domains.map(all -> all.get(index))
                                    .filter(ends -> !ends.isNull())
                                    .map(ends -> Extent.of(ends.list(2).stream()
                                                    .mapToDouble(end ->
                                                            field.notation().parse(end.text())))
                                            .widened(false))
                                    .orElseGet(() -> context.extent(Direction.Y, field)));
                })
                .toList();
        this.isOverlay = options.flag("overlay");
        this.stroke = options.get("stroke").map(CssColors::read).orElse(new Color(0x4c93d6));
        this.bins = isOverlay || context.table().rows() <= MOST_LINES ? FINE_BINS : COARSE_BINS;
        IntFunction<Channel> binned =
                index -> Channel.own(Sql.bin(axes.get(index).field().value(), cut(index)), Channel.Level.ROW);
        this.pairs = IntStream.range(1, axes.size())
                .mapToObj(next -> new Pair(
                        context.rows(),
                        new Outputs(Map.of("from", binned.apply(next - 1)))
                                .with("to", binned.apply(next))
                                .counted()))
                .toList();
        this.supplies = IntStream.range(0, pairs.size())
                .mapToObj(pair -> context.wiring().twin(pair).<Rows>filtered())
                .toList();
    }

    @Override
    public Optional<Identity> client() {
        return Optional.empty();
    }

    @Override
    public Optional<Encoding> encoding(Direction direction, Look look) {
        // A zero-width space tells apart two axes of the same name.
        List<String> labels = new ArrayList<>();
        axes.forEach(axis -> labels.add(axis.field().label()
                + "\u200b".repeat((int) axes.stream()
                        .limit(axis.position())
                        .filter(other ->
                                other.field().label().equals(axis.field().label()))
                        .count())));
        Bands names = new Bands(List.of(), false)
                .ordered(labels.stream().map(label -> Category.of(label, false)).toList(), Bands.Order.CLOSED);
        return direction == Direction.X
                ? Optional.of(new Encoding("", Optional.empty(), names.extent(), false, Optional.empty(), names))
                : Optional.empty();
    }

    @Override
    public List<ParallelAxis> parallelAxes() {
        return axes;
    }

    @Override
    public void request(PlotFrame frame) {
        IntStream.range(0, pairs.size()).forEach(pair -> supplies.get(pair).ask(pairs.get(pair)));
    }

    @Override
    public MarkStatus status() {
        return Collections.max(
                supplies.stream().map(supply -> supply.status(Rows::leftOut)).toList(),
                Comparator.comparingLong(
                        status -> status instanceof MarkStatus.Ready ready ? ready.leftOut() : Long.MAX_VALUE));
    }

    @Override
    public List<Layer> layers(PlotFrame frame, Look look, double scale) {
        if (bins == FINE_BINS) {
            return List.of();
        }
        double left = axes.get(0).pixel(frame);
        double right = axes.get(axes.size() - 1).pixel(frame);
        Dimension size = new Dimension(
                (int) Math.max(1, Math.abs(right - left) / pairs.size() / 2), Math.max(1, frame.inner().height / 2));
        List<Optional<Rows>> data = supplies.stream().map(Supply::data).toList();
        if (density == null || !density.pairs().equals(data) || !density.size().equals(size)) {
            density = new Density(data, size, LineDensity.of(data, bins, size));
        }
        return List.of(new RasterLayer(
                density.grid(),
                new Placement(
                        left * scale,
                        frame.inner().getMaxY() * scale,
                        right * scale,
                        frame.inner().getMinY() * scale),
                frame.innerOnSurface(scale),
                look.colorsFor(List.of(density.grid()), false)));
    }

    @Override
    public void paint(Pen pen, PlotFrame frame, Look look) {
        for (int pair = 0; pair < pairs.size() && bins == FINE_BINS; pair++) {
            ParallelAxis from = axes.get(pair);
            ParallelAxis to = axes.get(pair + 1);
            DoubleUnaryOperator height = bin -> frame.inner().getMaxY() - (bin + 0.5) / bins * frame.inner().height;
            supplies.get(pair).data().ifPresent(lines -> {
                double faint = isOverlay ? 1 : Math.min(0.8, 5 / Math.sqrt((double) lines.weightOf(row -> true)));
                lines.all()
                        .forEach(row -> pen.stroke(
                                Theme.faded(
                                        stroke,
                                        1
                                                - Math.pow(
                                                        1 - faint,
                                                        lines.column(Rows.WEIGHT)
                                                                .at(row))),
                                new Line2D.Double(
                                        from.pixel(frame),
                                        height.applyAsDouble(
                                                lines.column("from").at(row)),
                                        to.pixel(frame),
                                        height.applyAsDouble(lines.column("to").at(row))),
                                new BasicStroke(isOverlay ? 2 : 1)));
            });
        }
        axes.stream().filter(unused -> !isOverlay).forEach(axis -> paintAxis(pen, frame, axis));
    }

    @Override
    public Optional<String> read(PlotFrame frame, Point2D point) {
        return axes.stream()
                .filter(unused -> !isOverlay)
                .min(Comparator.comparingDouble(axis -> Math.abs(axis.pixel(frame) - point.getX())))
                .map(axis -> axis.field().label() + " " + axis.scale(frame).describe(point.getY()));
    }

    /** For each pair of axes, the lower edges of the bins that lines join, and how many do. */
    @Override
    public void writeValues(ValueSink sink) {
        sink.header(List.of("axis", "from", "to", "count"), Collections.nCopies(4, Notation.plain()));
        for (int pair = 0; pair < pairs.size(); pair++) {
            Rows read = supplies.get(pair).data().orElseThrow();
            Rows lines = read.sorted(read.order(List.of("from", "to")));
            for (int row = 0; row < lines.size(); row++) {
                sink.row(
                        pair + 1,
                        cut(pair).edge((int) lines.column("from").at(row)),
                        cut(pair + 1).edge((int) lines.column("to").at(row)),
                        lines.column(Rows.WEIGHT).at(row));
            }
        }
    }

    private Bins cut(int axis) {
        return Bins.linear(axes.get(axis).domain().lo(), axes.get(axis).domain().hi(), bins);
    }

    private static void paintAxis(Pen pen, PlotFrame frame, ParallelAxis axis) {
        double x = axis.pixel(frame);
        Rectangle inner = frame.inner();
        pen.fill(pen.theme().muted(), x, inner.y, x + pen.hairline(), inner.getMaxY());
        for (Tick tick : new AxisTicks(
                        axis.scale(frame),
                        Direction.Y,
                        new AxisGuide.Ticks(Optional.empty(), Double.NaN, 38),
                        Optional.empty(),
                        axis.field().isWhole(),
                        new Extent(inner.y, inner.getMaxY()),
                        Double.MAX_VALUE)
                .choose()
                .ticks()) {
            double width = Fonts.width(Fonts.NOTE, tick.label());
            double middle = (tick.from() + tick.to()) / 2;
            pen.plate(x - width - 8, middle - 6, width + 5, 12);
            pen.fill(pen.theme().muted(), x - 3, tick.pixel(), x, tick.pixel() + pen.hairline());
            pen.text(Fonts.NOTE, pen.theme().ink(), tick.label(), x - width - 5.5, middle);
        }
    }
}
