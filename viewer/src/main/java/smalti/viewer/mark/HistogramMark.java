package smalti.viewer.mark;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import smalti.engine.scale.Bins;
import smalti.engine.scale.Transform;
import smalti.engine.selection.Identity;
import smalti.tiles.array.storage.ValueSink;
import smalti.viewer.axis.Times;
import smalti.viewer.paint.Pen;
import smalti.viewer.plot.Encoding;
import smalti.viewer.plot.Field;
import smalti.viewer.plot.Look;
import smalti.viewer.plot.Mark;
import smalti.viewer.plot.MarkStatus;
import smalti.viewer.plot.PlotFrame;
import smalti.viewer.plot.Roaming;
import smalti.viewer.spec.AxisSpec;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Extent;
import smalti.viewer.spec.Keys;
import smalti.viewer.spec.Node;

/** Mosaic's {@code rectY} or {@code rectX} with a bin and an aggregate: filtered bars over a faint unfiltered total. */
final class HistogramMark implements Mark {
    private static final int MOST_BINS = 4000;

    /** The direction of the bins. The bars grow in the other. */
    private final Direction binned;

    private final String table;
    private final Binning binning;
    private final Encoding along;
    private final Aggregation aggregation;
    private final BarStyle style;
    private final Supply<BinValues> selected;
    private final Supply<BinValues> total;

    HistogramMark(Direction binned, Keys options, MarkContext context) {
        Node channel = options.require(binned.id());
        if (!(channel instanceof Node.Mapping)) {
            throw channel.expected("bins such as {bin: " + channel.describe() + "}");
        }
        Keys keys = new Keys(channel);
        AxisSpec axis = context.plot().axis(binned);
        Field field = Channels.position(binned, keys.require("bin"), context);
        Extent extent = context.extent(binned, field);
        this.binned = binned;
        this.table = context.table().name();
        this.binning = Binning.read(keys, field, axis.transform(), extent);
        keys.finish("bin option");
        // The last day of a table is a day like any other, and must not join the one before.
        Extent data = field.notation() instanceof Times times && axis.listed().isEmpty()
                ? new Extent(extent.lo(), extent.hi() + times.resolution())
                : extent;
        Bins bins = channel.place().blame(() -> binning.covering(data).bins());
        Extent edges = new Extent(binning.edge(bins, 0), binning.edge(bins, bins.count()));
        Extent reach = binning instanceof Binning.Even
                ? reach(bins)
                : reach(Bins.linear(edges.lo(), edges.hi(), bins.count()));
        this.along = new Encoding(
                field.label(),
                Optional.of(field),
                axis.listed().isPresent() ? extent : edges,
                false,
                Optional.of(Roaming.within(reach)));
        this.aggregation = Aggregation.read(options.require(binned.other().id()), context);
        this.style = new BarStyle(binned, aggregation, options, context);
        this.selected = context.wiring().filtered();
        this.total = context.wiring().unfiltered(selected);
    }

    /** Panning adds bins of the same width on either side, up to a number that is still quick to draw. */
    private static Extent reach(Bins home) {
        long more = Math.max(0, (MOST_BINS - home.count()) / 2);
        Transform transform = home.transform();
        while (!Double.isFinite(transform.apply(home.lattice().edge(0, home.count() + more + 1))
                        - transform.apply(home.lattice().edge(0, -more - 1)))
                && more > 0) {
            more /= 2;
        }
        return new Extent(home.lattice().edge(0, -more), home.lattice().edge(0, home.count() + more));
    }

    @Override
    public Optional<Identity> client() {
        return Optional.of(selected.identity());
    }

    @Override
    public Encoding encoding(Direction direction, Look look) {
        return direction == binned
                ? along
                : style.encoding(Stream.of(selected, look.showsTotals() ? total : selected)
                        .flatMap(supply -> supply.data().stream())
                        .flatMapToDouble(BinValues::values));
    }

    @Override
    public void request(PlotFrame frame) {
        BinValues.Question question = new BinValues.Question(
                table, binning.covering(along.extent().union(frame.scale(binned).domain())), aggregation);
        selected.ask(question);
        total.ask(question);
    }

    @Override
    public MarkStatus status() {
        MarkStatus ofAll = total.status(BinValues::leftOut);
        return ofAll instanceof MarkStatus.Partial ? ofAll : selected.status(BinValues::leftOut);
    }

    @Override
    public void paint(Pen pen, PlotFrame frame, Look look) {
        if (look.showsTotals() && !total.equals(selected)) {
            total.data().ifPresent(values -> paintBars(pen, frame, values, style.color(look, true)));
        }
        selected.data().ifPresent(values -> paintBars(pen, frame, values, style.color(look, false)));
    }

    @Override
    public Optional<String> read(PlotFrame frame, Point2D point) {
        double at = frame.scale(binned).toValue(binned.pick(point.getX(), point.getY()));
        return selected.data()
                .flatMap(values -> IntStream.range(0, values.bins().count())
                        .filter(bin -> at >= side(values, bin).lo()
                                && at <= side(values, bin).hi())
                        .boxed()
                        .reduce((lower, upper) -> upper)
                        .map(bin -> {
                            double all = total.data()
                                    .filter(totals -> totals.bins().equals(values.bins()))
                                    .orElse(values)
                                    .in(bin);
                            Extent side = side(values, bin);
                            return aggregation.describe(values.in(bin), all) + " in "
                                    + along.notation().range(Bins.linear(side.lo(), side.hi(), 1), 0, 1);
                        }));
    }

    @Override
    public void writeValues(ValueSink sink) {
        BinValues values = selected.data().orElseThrow();
        sink.header(binned.pick(new String[] {"x1", "x2", "y"}, new String[] {"x", "y1", "y2"}));
        IntStream.range(0, values.bins().count()).filter(values::hasRows).forEach(bin -> {
            Extent side = side(values, bin);
            sink.row(binned.pick(
                    new double[] {side.lo(), side.hi(), values.in(bin)},
                    new double[] {values.in(bin), side.lo(), side.hi()}));
        });
    }

    private Extent side(BinValues values, int bin) {
        return new Extent(binning.edge(values.bins(), bin), binning.edge(values.bins(), bin + 1));
    }

    private void paintBars(Pen pen, PlotFrame frame, BinValues values, Color color) {
        Extent view = frame.scale(binned).domain();
        for (int bin = 0; bin < values.bins().count(); bin++) {
            Extent side = side(values, bin);
            if (side.hi() > view.lo() && side.lo() < view.hi()) {
                style.paint(pen, frame, color, side, values.in(bin));
            }
        }
    }
}
