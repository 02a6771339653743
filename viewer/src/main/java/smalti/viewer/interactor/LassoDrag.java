package smalti.viewer.interactor;

import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import smalti.engine.selection.Lasso;
import smalti.viewer.plot.Interactor;
import smalti.viewer.plot.PlotFrame;

/** One press on a plot with a lasso. Owned by the UI thread. */
sealed interface LassoDrag extends Interactor.Gesture {
    /** A hand that clicks moves a little too. Corners are also at least this far apart. */
    double LEAST_STEP = 2;

    /** Draws a new outline, closed by a straight line. A click, or an outline around nothing, clears the lasso. */
    final class Draw implements LassoDrag {
        private final LassoBrush lasso;
        private final PlotFrame frame;
        private final List<Lasso.Vertex> corners = new ArrayList<>();
        private Point2D last;

        Draw(LassoBrush lasso, PlotFrame frame, Point2D pressed) {
            this.lasso = lasso;
            this.frame = frame;
            this.last = inside(frame.inner(), pressed);
            corners.add(vertex(frame, last.getX(), last.getY()));
        }

        @Override
        public void drag(Point2D point) {
            Point2D next = inside(frame.inner(), point);
            if (next.distance(last) >= LEAST_STEP) {
                last = next;
                corners.add(vertex(frame, next.getX(), next.getY()));
                lasso.set(frame, corners);
            }
        }

        @Override
        public void release() {
            if (corners.size() < 3 || lasso.isEmpty()) {
                lasso.clear();
            }
        }

        private static Point2D inside(Rectangle box, Point2D point) {
            return new Point2D.Double(
                    Math.max(box.getMinX(), Math.min(box.getMaxX(), point.getX())),
                    Math.max(box.getMinY(), Math.min(box.getMaxY(), point.getY())));
        }
    }

    /** Moves an outline, which keeps its shape on screen and stops at the plot's edges. */
    final class Move implements LassoDrag {
        private final LassoBrush lasso;
        private final PlotFrame frame;
        private final Point2D pressed;
        private final List<Point2D> outline;
        private boolean isDragging;

        Move(LassoBrush lasso, PlotFrame frame, Point2D pressed, List<Point2D> outline) {
            this.lasso = lasso;
            this.frame = frame;
            this.pressed = pressed;
            this.outline = outline;
        }

        @Override
        public void drag(Point2D point) {
            isDragging |= point.distance(pressed) >= LEAST_STEP;
            if (isDragging) {
                Rectangle box = frame.inner();
                double right = shift(point, Point2D::getX, box.getMinX(), box.getMaxX());
                double down = shift(point, Point2D::getY, box.getMinY(), box.getMaxY());
                lasso.set(
                        frame,
                        outline.stream()
                                .map(corner -> vertex(frame, corner.getX() + right, corner.getY() + down))
                                .toList());
            }
        }

        /** An outline that a zoom has left across an edge goes no further out. */
        private double shift(Point2D point, ToDoubleFunction<Point2D> along, double min, double max) {
            DoubleSummaryStatistics span = outline.stream().mapToDouble(along).summaryStatistics();
            double wanted = along.applyAsDouble(point) - along.applyAsDouble(pressed);
            return Math.max(Math.min(0, min - span.getMin()), Math.min(Math.max(0, max - span.getMax()), wanted));
        }
    }

    private static Lasso.Vertex vertex(PlotFrame frame, double x, double y) {
        return new Lasso.Vertex(frame.x().toValue(x), frame.y().toValue(y));
    }
}
