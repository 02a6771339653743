package smalti.viewer.mark;

import java.awt.Color;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.DoubleStream;
import smalti.engine.scale.Transform;
import smalti.viewer.axis.Scale;
import smalti.viewer.paint.Pen;
import smalti.viewer.paint.Theme;
import smalti.viewer.plot.Encoding;
import smalti.viewer.plot.Look;
import smalti.viewer.plot.PlotFrame;
import smalti.viewer.spec.AxisSpec;
import smalti.viewer.spec.CssColors;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Extent;
import smalti.viewer.spec.Keys;
import smalti.viewer.spec.Node;

/** How the bars of one mark look, and the axis that they grow along. Immutable. */
final class BarStyle {
    private static final double TOTAL_OPACITY = 0.22;

    /** The direction in which the bars stand side by side. */
    private final Direction across;

    private final Aggregation aggregation;
    private final Optional<Extent> domain;
    private final Optional<Color> fill;
    private final double opacity;
    private final double inset;
    private final boolean isLog;

    BarStyle(Direction across, Aggregation aggregation, Keys options, MarkContext context) {
        AxisSpec axis = context.plot().axis(across.other());
        this.across = across;
        this.aggregation = aggregation;
        this.domain = axis.domain();
        this.fill = options.get("fill")
                .filter(color -> !color.isText("currentColor"))
                .map(CssColors::read);
        this.opacity =
                options.get("fillOpacity").map(node -> node.between(0, 1)).orElse(1.0);
        this.inset = options.get("inset").map(Node::number).orElse(0.0);
        this.isLog = axis.transform() instanceof Transform.Log;
    }

    /** An axis with room for these values. A log axis has no zero, and starts at a half or less so that a count of one shows. */
    Encoding encoding(DoubleStream values) {
        DoubleSummaryStatistics range = values.filter(this::hasPlace).summaryStatistics();
        double lo = isLog ? Math.min(0.5, range.getMin() / 2) : Math.min(0, range.getMin());
        double hi = Math.max(isLog || aggregation.isCount() ? 1 : 0, range.getMax());
        return new Encoding(
                aggregation.label(),
                Optional.empty(),
                domain.orElse(new Extent(lo, hi > lo ? hi : 1)),
                aggregation.isCount(),
                Optional.empty());
    }

    Color color(Look look, boolean isTotal) {
        Color color = Theme.faded(fill.orElse(look.theme().ink()), opacity);
        return isTotal ? Theme.faded(color, TOTAL_OPACITY) : color;
    }

    /** One bar, between two values of the axis that it stands on. */
    void paint(Pen pen, PlotFrame frame, Color color, Extent side, double value) {
        if (!hasPlace(value) || (value == 0 && aggregation.isCount())) {
            return;
        }
        Scale height = frame.scale(across.other());
        double one = frame.scale(across).toPixelWithin(side.lo());
        double other = frame.scale(across).toPixelWithin(side.hi());
        double gap = Math.abs(other - one) >= 3 ? inset : 0;
        double from = Math.min(one, other) + gap;
        double to = Math.max(one, other) - gap;
        double foot = height.toPixelWithin(isLog && aggregation.isCount() ? 0.5 : 0);
        // One row among millions still shows.
        double length = Math.max(pen.hairline(), Math.abs(height.toPixelWithin(value) - foot));
        double tip = foot + Math.copySign(length, (height.end() - height.start()) * (value < 0 ? -1 : 1));
        if (across == Direction.X) {
            pen.fill(color, from, foot, to, tip);
        } else {
            pen.fill(color, foot, from, tip, to);
        }
    }

    private boolean hasPlace(double value) {
        return Double.isFinite(value) && (!isLog || value > 0);
    }
}
