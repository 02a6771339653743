package smalti.viewer.interactor;

import java.awt.Color;
import java.awt.Cursor;
import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import smalti.viewer.axis.Scale;
import smalti.viewer.paint.Pen;
import smalti.viewer.paint.Theme;
import smalti.viewer.plot.AxisView;
import smalti.viewer.plot.Interactor;
import smalti.viewer.plot.PlotFrame;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Extent;

/** The interactor {@code overview}: its plot stays at home, and shows and moves the part that linked plots look at. */
final class Locator implements Interactor {
    private static final double NARROWEST = 3;

    private final AxisView view;
    private final Runnable onMove;

    Locator(InteractorContext context) {
        this.view = context.require("x").view();
        this.onMove = context.onMove();
        Stream.of(Direction.values())
                .forEach(direction -> context.plot().navigator().allow(direction, false, false));
    }

    /** A press in the box takes hold of it, and one beside it brings it there. While all is in view, a drag picks a part. */
    @Override
    public Gesture press(PlotFrame frame, Point2D pressed) {
        Scale scale = frame.x();
        Extent all = scale.domain();
        double at = scale.toValue(pressed.getX());
        Optional<Extent> held = view.extent().filter(extent -> extent.span() < all.span());
        Consumer<Point2D> drag = point -> {
            double now = scale.toValue(point.getX());
            if (held.isPresent()) {
                double span = held.get().span();
                double grip = at >= held.get().lo() && at <= held.get().hi()
                        ? at - held.get().lo()
                        : span / 2;
                double lo = Math.max(all.lo(), Math.min(all.hi() - span, now - grip));
                show(new Extent(lo, lo + span));
            } else if (Math.abs(point.getX() - pressed.getX()) >= NARROWEST) {
                show(new Extent(Math.min(at, now), Math.max(at, now)));
            }
        };
        drag.accept(pressed);
        return drag::accept;
    }

    @Override
    public int cursorAt(PlotFrame frame, Point2D point) {
        return view.extent().isPresent() ? Cursor.HAND_CURSOR : Cursor.CROSSHAIR_CURSOR;
    }

    @Override
    public void paint(Pen pen, PlotFrame frame, boolean isOnDark) {
        view.extent().ifPresent(extent -> {
            Rectangle inner = frame.inner();
            double one = frame.x().toPixelWithin(extent.lo());
            double other = frame.x().toPixelWithin(extent.hi());
            double half = Math.max(NARROWEST, Math.abs(other - one)) / 2;
            double from = (one + other) / 2 - half;
            double to = from + 2 * half;
            Color veil = Theme.faded(pen.theme().paper(), 0.45);
            pen.fill(veil, Math.min(from, inner.getMinX()), inner.getMinY(), from, inner.getMaxY());
            pen.fill(veil, to, inner.getMinY(), Math.max(to, inner.getMaxX()), inner.getMaxY());
            for (int ring = 1; ring <= 2; ring++) {
                pen.outline(
                        pen.theme().ink(),
                        new Rectangle2D.Double(
                                from - ring, inner.y - ring, to - from + 2 * ring, inner.height + 2.0 * ring));
            }
        });
    }

    private void show(Extent extent) {
        view.set(Optional.of(extent));
        onMove.run();
    }
}
