package smalti.viewer.mark;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.Optional;
import smalti.engine.scale.Bins;
import smalti.engine.scale.Transform;
import smalti.engine.selection.Identity;
import smalti.engine.sql.Sql;
import smalti.tiles.array.storage.ValueSink;
import smalti.viewer.axis.Figures;
import smalti.viewer.axis.RoundStep;
import smalti.viewer.axis.Scale;
import smalti.viewer.paint.Pen;
import smalti.viewer.paint.Theme;
import smalti.viewer.plot.Encoding;
import smalti.viewer.plot.Look;
import smalti.viewer.plot.Mark;
import smalti.viewer.plot.MarkStatus;
import smalti.viewer.plot.PlotFrame;
import smalti.viewer.plot.Roaming;
import smalti.viewer.spec.CssColors;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Extent;
import smalti.viewer.spec.Keys;
import smalti.viewer.spec.Node;

/** Mosaic's {@code rectY} or {@code rectX} with a bin and a count: filtered bars over a faint unfiltered total. */
final class HistogramMark implements Mark {
    private static final double USUAL_STEPS = 25;
    private static final int MOST_BINS = 4000;
    private static final double TOTAL_OPACITY = 0.22;

    /** The direction of the bins. The bars grow in the other. */
    private final Direction binned;

    private final String column;
    private final String table;
    private final Transform transform;
    private final double step;
    private final Encoding along;
    private final Optional<Extent> countDomain;
    private final Optional<Color> fill;
    private final double opacity;
    private final double inset;

    /** A log axis has no zero, and its bars stand on a half so that a count of one shows. */
    private final double base;

    private final Supply<BinCounts> selected;
    private final Supply<BinCounts> total;

    HistogramMark(Direction binned, Keys options, MarkContext context) {
        Node channel = options.require(binned.id());
        if (!(channel instanceof Node.Mapping)) {
            throw channel.expected("bins such as {bin: " + channel.describe() + "}");
        }
        Keys binning = new Keys(channel);
        this.binned = binned;
        this.column = context.numericColumn(binning.require("bin"));
        this.table = context.table().name();
        this.transform = context.plot().axis(binned).transform();
        Extent extent = context.extent(binned, column);
        this.step = step(binning, transform.apply(extent.hi()) - transform.apply(extent.lo()));
        Bins bins = channel.place().blame(() -> Bins.ofStep(transform, extent.lo(), extent.hi(), step));
        Extent home = context.plot().axis(binned).domain().orElse(new Extent(bins.lo(), bins.hi()));
        this.along = new Encoding(column, Optional.of(column), home, false, Optional.of(Roaming.within(reach(bins))));
        this.countDomain = context.plot().axis(binned.other()).domain();
        MarkContext.requireCount(options.require(binned.other().id()));
        this.fill = options.get("fill")
                .filter(color -> !color.isText("currentColor"))
                .map(CssColors::read);
        this.opacity =
                options.get("fillOpacity").map(node -> node.between(0, 1)).orElse(1.0);
        this.inset = options.get("inset").map(Node::number).orElse(0.0);
        this.base = context.plot().axis(binned.other()).transform() instanceof Transform.Log ? 0.5 : 0;
        this.selected = context.filtered();
        this.total = context.filter().isPresent() ? context.unfiltered() : selected;
    }

    private static double step(Keys binning, double span) {
        double steps = binning.get("steps").map(Node::positive).orElse(USUAL_STEPS);
        double least = binning.get("minstep").map(Node::number).orElse(0.0);
        double step = binning.get("step")
                .map(Node::positive)
                .orElseGet(() ->
                        RoundStep.atLeast(Math.max(least, span / steps)).size().doubleValue());
        binning.finish("bin option");
        return step;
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
        if (direction == binned) {
            return along;
        }
        long largest = Math.max(largest(selected), look.showsTotals() ? largest(total) : 0);
        return new Encoding(
                "count",
                Optional.empty(),
                countDomain.orElse(new Extent(base, (double) Math.max(1, largest))),
                true,
                Optional.empty());
    }

    @Override
    public void request(PlotFrame frame) {
        Extent covered = along.extent().union(frame.scale(binned).domain());
        BinCounts.Question question = new BinCounts.Question(
                table, Sql.bin(Sql.column(column), Bins.ofStep(transform, covered.lo(), covered.hi(), step)));
        selected.ask(question);
        total.ask(question);
    }

    @Override
    public MarkStatus status() {
        return selected.status(BinCounts::leftOut);
    }

    @Override
    public void paint(Pen pen, PlotFrame frame, Look look) {
        Color color = Theme.faded(fill.orElse(look.theme().ink()), opacity);
        if (look.showsTotals() && !total.equals(selected)) {
            total.data().ifPresent(counts -> paintBars(pen, frame, counts, Theme.faded(color, TOTAL_OPACITY)));
        }
        selected.data().ifPresent(counts -> paintBars(pen, frame, counts, color));
    }

    @Override
    public Optional<String> read(PlotFrame frame, Point2D point) {
        double value = frame.scale(binned).toValue(binned.pick(point.getX(), point.getY()));
        return selected.data()
                .filter(counts -> counts.bins().indexOf(value) >= 0)
                .map(counts -> {
                    int bin = counts.bins().indexOf(value);
                    long all = total.data()
                            .filter(totals -> totals.bins().equals(counts.bins()))
                            .orElse(counts)
                            .in(bin);
                    String share = all == counts.in(bin) ? "" : Figures.count(counts.in(bin)) + " of ";
                    return share + Figures.rows(all) + " in " + Figures.range(counts.bins(), bin, bin + 1);
                });
    }

    @Override
    public void writeValues(ValueSink sink) {
        BinCounts counts = selected.data().orElseThrow();
        Bins bins = counts.bins();
        sink.header(binned.pick(new String[] {"x1", "x2", "y"}, new String[] {"x", "y1", "y2"}));
        for (int bin = 0; bin < bins.count(); bin++) {
            double count = (double) counts.in(bin);
            if (count > 0 && binned == Direction.X) {
                sink.row(bins.edge(bin), bins.edge(bin + 1), count);
            } else if (count > 0) {
                sink.row(count, bins.edge(bin), bins.edge(bin + 1));
            }
        }
    }

    private static long largest(Supply<BinCounts> supply) {
        return supply.data().map(BinCounts::largest).orElse(0L);
    }

    private void paintBars(Pen pen, PlotFrame frame, BinCounts counts, Color color) {
        Bins bins = counts.bins();
        Scale axis = frame.scale(binned);
        Scale height = frame.scale(binned.other());
        double foot = height.toPixelWithin(base);
        for (int bin = 0; bin < bins.count(); bin++) {
            if (counts.in(bin) == 0
                    || bins.edge(bin + 1) <= axis.domain().lo()
                    || bins.edge(bin) >= axis.domain().hi()) {
                continue;
            }
            double one = axis.toPixelWithin(bins.edge(bin));
            double other = axis.toPixelWithin(bins.edge(bin + 1));
            double gap = Math.abs(other - one) >= 3 ? inset : 0;
            double from = Math.min(one, other) + gap;
            double to = Math.max(one, other) - gap;
            // One row among millions still shows.
            double length = Math.max(pen.hairline(), Math.abs(height.toPixelWithin((double) counts.in(bin)) - foot));
            double tip = foot + Math.copySign(length, height.end() - height.start());
            if (binned == Direction.X) {
                pen.fill(color, from, foot, to, tip);
            } else {
                pen.fill(color, foot, from, tip, to);
            }
        }
    }
}
