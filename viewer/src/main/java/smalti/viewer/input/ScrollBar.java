package smalti.viewer.input;

import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.awt.geom.RoundRectangle2D;
import java.util.function.DoubleConsumer;
import smalti.viewer.paint.Pen;
import smalti.viewer.paint.Theme;
import smalti.viewer.plot.Interactor;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Extent;

/**
 * The bar by which a table is scrolled along one direction.
 *
 * @param shown how much of {@code all} is in view
 */
record ScrollBar(Direction direction, Rectangle track, double shown, double all) {
    static final int THICKNESS = 10;

    private static final double SHORTEST = 24;

    /** The greatest offset. */
    double reach() {
        return Math.max(0, all - shown);
    }

    boolean isUnder(Point2D point) {
        return reach() > 0 && track.contains(point);
    }

    /** A press beside the knob brings its middle there. */
    Interactor.Gesture press(Point2D point, double offset, DoubleConsumer scrollTo) {
        double pressed = direction.pick(point.getX(), point.getY());
        double grip = knob(offset).contains(pressed) ? pressed - knob(offset).lo() : knobLength() / 2;
        Interactor.Gesture drag = moved -> scrollTo.accept((direction.pick(moved.getX(), moved.getY()) - grip - start())
                / Math.max(1, length() - knobLength())
                * reach());
        drag.drag(point);
        return drag;
    }

    void paint(Pen pen, double offset) {
        if (reach() > 0) {
            Extent knob = knob(offset);
            double size = THICKNESS - 4;
            pen.fill(
                    Theme.faded(pen.theme().muted(), 0.5),
                    direction == Direction.X
                            ? new RoundRectangle2D.Double(knob.lo(), track.y + 2, knob.span(), size, size, size)
                            : new RoundRectangle2D.Double(track.x + 2, knob.lo(), size, knob.span(), size, size));
        }
    }

    private Extent knob(double offset) {
        double from = start() + (length() - knobLength()) * offset / reach();
        return new Extent(from, from + knobLength());
    }

    private double knobLength() {
        return Math.min(length(), Math.max(SHORTEST, length() * shown / all));
    }

    private double start() {
        return direction.pick(track.x, track.y);
    }

    private double length() {
        return direction.pick(track.width, track.height);
    }
}
