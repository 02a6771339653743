package smalti.viewer.glyph;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import smalti.viewer.paint.Pen;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Extent;
import smalti.viewer.spec.Keys;

/** A straight line for each row: a rule or a tick at its position along one direction, or a link between two points. */
public final class RuleGlyph implements Glyph {
    private final Optional<Direction> position;
    private final Extent insets;
    private final Markers markers;

    /** With no {@code position}, each line runs from x1, y1 to x2, y2. */
    public RuleGlyph(Keys options, Optional<Direction> position) {
        double inset = position.isPresent() ? options.number("inset", 0) : 0;
        this.position = position;
        this.insets = position.map(at -> new Extent(
                        options.number(at.pick("insetTop", "insetLeft"), inset),
                        options.number(at.pick("insetBottom", "insetRight"), inset)))
                .orElse(new Extent(0, 0));
        this.markers = Markers.read(options);
    }

    @Override
    public void paint(Pen pen, Placed placed) {
        for (int row : placed.shown()) {
            Line2D line = line(placed, row, pen.scale());
            if (Double.isFinite(line.getX1() + line.getY1() + line.getX2() + line.getY2()) && placed.width(row) > 0) {
                pen.stroke(
                        new Color(placed.stroke(row), true),
                        line,
                        Pen.strokeOf(
                                placed.width(row),
                                BasicStroke.CAP_BUTT,
                                placed.ink().dashes()));
                markers.paint(
                        pen,
                        placed,
                        new double[] {line.getX1(), line.getX2()},
                        new double[] {line.getY1(), line.getY2()},
                        end -> row);
            }
        }
    }

    @Override
    public OptionalInt at(Placed placed, Point2D point) {
        return IntStream.of(placed.shown())
                .filter(row -> line(placed, row, 1).ptSegDist(point) <= REACH / 2)
                .max();
    }

    private Line2D line(Placed placed, int row, double scale) {
        if (position.isEmpty()) {
            return new Line2D.Double(
                    placed.ends(Direction.X, 1)[row],
                    placed.ends(Direction.Y, 1)[row],
                    placed.ends(Direction.X, 2)[row],
                    placed.ends(Direction.Y, 2)[row]);
        }
        Direction direction = position.get();
        // On whole device pixels, so that it is sharp.
        double half = placed.width(row) * scale / 2;
        double at = (Math.rint(placed.points(direction)[row] * scale - half) + half) / scale;
        Extent span = placed.span(direction.other(), row);
        double from = span.isEmpty() ? Double.NaN : span.lo() + insets.lo();
        double to = span.hi() - insets.hi();
        return direction == Direction.X ? new Line2D.Double(at, to, at, from) : new Line2D.Double(from, at, to, at);
    }
}
