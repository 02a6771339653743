package smalti.viewer.glyph;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.OptionalInt;
import smalti.viewer.axis.Scale;
import smalti.viewer.paint.Pen;
import smalti.viewer.paint.Symbol;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Extent;
import smalti.viewer.spec.Keys;

/** A mean as a dot, on the line of its interval. */
public final class ErrorBarGlyph implements Glyph {
    private static final double TICK_REACH = 4;
    private static final double DOT_RADIUS = 2;

    /** The direction of the categories. The intervals lie in the other. */
    private final Direction across;

    private final Markers markers;

    public ErrorBarGlyph(Keys options, Direction across) {
        this.across = across;
        this.markers = Markers.read(options);
    }

    @Override
    public void paint(Pen pen, Placed placed) {
        Direction along = across.other();
        Scale values = placed.frame().scale(along);
        Extent axis = Extent.between(values.start(), values.end());
        for (int row : placed.shown()) {
            double middle = placed.points(across)[row];
            if (Double.isNaN(middle)) {
                continue;
            }
            Color color = new Color(placed.stroke(row), true);
            // In whole device pixels, so that all bars are equally thick.
            double half = Math.max(1, Math.floor(placed.width(row) * pen.scale())) * pen.devicePixel() / 2;
            Extent interval = placed.span(along, row);
            if (!interval.isEmpty()) {
                pen.fill(
                        color,
                        across.pick(middle - half, interval.lo()),
                        across.pick(interval.lo(), middle - half),
                        across.pick(middle + half, interval.hi()),
                        across.pick(interval.hi(), middle + half));
                double[] ends = {placed.ends(along, 1)[row], placed.ends(along, 2)[row]};
                double[] middles = {middle, middle};
                markers.paint(pen, placed, across.pick(middles, ends), across.pick(ends, middles), end -> row);
            }
            double mean = placed.points(along)[row];
            double edge = Math.max(axis.lo(), Math.min(axis.hi(), mean));
            if (Math.abs(mean - edge) > 0.5) {
                paintPointer(pen, color, middle, edge, Math.signum(mean - edge));
            } else if (Double.isFinite(mean)) {
                pen.fill(
                        color,
                        Symbol.CIRCLE.at(
                                across.pick(middle, mean),
                                across.pick(mean, middle),
                                Math.max(DOT_RADIUS, placed.width(row) * 1.5)));
            }
        }
    }

    /** Anywhere in its band. */
    @Override
    public OptionalInt at(Placed placed, Point2D point) {
        return placed.nearest(point, List.of(across), 100).stream()
                .filter(row -> placed.span(across, row).contains(across.pick(point.getX(), point.getY())))
                .findFirst();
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
}
