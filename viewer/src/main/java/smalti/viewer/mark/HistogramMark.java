package smalti.viewer.mark;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Optional;
import smalti.engine.scale.Bins;
import smalti.engine.scale.Transform;
import smalti.engine.selection.Identity;
import smalti.engine.sql.Sql;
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
import smalti.viewer.spec.CssColors;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Extent;
import smalti.viewer.spec.Keys;
import smalti.viewer.spec.Node;

/** Mosaic's {@code rectY} or {@code rectX} with a bin and a count: filtered bars over a faint unfiltered total. */
final class HistogramMark implements Mark {
    private static final double USUAL_STEPS = 25;
    private static final double TOTAL_OPACITY = 0.22;

    /** The direction of the bins. The bars grow in the other. */
    private final Direction binned;

    private final String column;
    private final Bins bins;
    private final BinCounts.Question question;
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
        this.bins = channel.place()
                .blame(() -> bins(binning, context.plot().axis(binned).transform(), context.extent(binned, column)));
        this.question = new BinCounts.Question(context.table().name(), Sql.bin(Sql.column(column), bins));
        requireCount(options.require(binned.other().id()));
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

    private static Bins bins(Keys binning, Transform transform, Extent extent) {
        double span = transform.apply(extent.hi()) - transform.apply(extent.lo());
        double steps = binning.get("steps").map(Node::positive).orElse(USUAL_STEPS);
        double least = binning.get("minstep").map(Node::number).orElse(0.0);
        double step = binning.get("step")
                .map(Node::positive)
                .orElseGet(() ->
                        RoundStep.atLeast(Math.max(least, span / steps)).size().doubleValue());
        binning.finish("bin option");
        return Bins.ofStep(transform, extent.lo(), extent.hi(), step);
    }

    private static void requireCount(Node channel) {
        if (!(channel instanceof Node.Mapping)) {
            throw channel.expected("{count: }");
        }
        Keys aggregate = new Keys(channel);
        Optional<Node> argument = aggregate.find("count");
        aggregate.finish("aggregate");
        if (argument.filter(node ->
                        node.isNull() || node.isText("") || node.equals(new Node.Sequence(node.place(), List.of())))
                .isEmpty()) {
            throw argument.orElse(channel).expected("{count: } with no column");
        }
    }

    @Override
    public Identity client() {
        return selected.identity();
    }

    @Override
    public Encoding encoding(Direction direction, Look look) {
        if (direction == binned) {
            return new Encoding(column, Optional.of(column), new Extent(bins.lo(), bins.hi()), false);
        }
        long largest = Math.max(largest(selected), look.showsTotals() ? largest(total) : 0);
        return new Encoding("count", Optional.empty(), new Extent(base, (double) Math.max(1, largest)), true);
    }

    @Override
    public void request(PlotFrame frame) {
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
        int bin = bins.indexOf(frame.scale(binned).toValue(binned.pick(point.getX(), point.getY())));
        return selected.data().filter(counts -> bin >= 0).map(counts -> {
            long all = total.data().orElse(counts).in(bin);
            String share = all == counts.in(bin) ? "" : Figures.count(counts.in(bin)) + " of ";
            return share + Figures.rows(all) + " in " + Figures.range(bins, bin, bin + 1);
        });
    }

    @Override
    public void writeValues(ValueSink sink) {
        BinCounts counts = selected.data().orElseThrow();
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
        Scale along = frame.scale(binned);
        Scale height = frame.scale(binned.other());
        double foot = height.toPixelWithin(base);
        for (int bin = 0; bin < bins.count(); bin++) {
            if (counts.in(bin) == 0) {
                continue;
            }
            double one = along.toPixel(bins.edge(bin));
            double other = along.toPixel(bins.edge(bin + 1));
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
