package smalti.viewer.interactor;

import java.awt.Cursor;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Optional;
import smalti.engine.scale.Bins;
import smalti.engine.selection.Interval;
import smalti.engine.sql.Expr;
import smalti.viewer.axis.Scale;
import smalti.viewer.spec.Direction;

/** What a press holds of a brush along one direction, and so what dragging does to that interval. */
record Grip(Track track, Part part, Interval start, double pressed) {
    /** How far from an edge a press still takes it, in layout pixels. */
    private static final double REACH = 5;

    /** One direction of a brush. */
    record Track(Direction direction, Scale scale, Expr.Bin axis) {
        double pixelOf(Point2D point) {
            return direction.pick(point.getX(), point.getY());
        }

        int edgeAt(double pixel) {
            return axis.bins().nearestEdge(scale.toValue(pixel));
        }
    }

    /** The two edges are those of the lower and the higher value, wherever the scale draws them. */
    enum Part {
        NOTHING,
        LOW_EDGE,
        HIGH_EDGE,
        BODY
    }

    static Grip fresh(Track track, Point2D point) {
        double pixel = track.pixelOf(point);
        return new Grip(
                track, Part.NOTHING, new Interval(track.axis(), track.edgeAt(pixel), track.edgeAt(pixel)), pixel);
    }

    /** Empty if the point is neither in the interval nor near its edges. */
    static Optional<Grip> on(Track track, Interval interval, Point2D point) {
        double pixel = track.pixelOf(point);
        double low = track.scale().toPixel(interval.lo());
        double high = track.scale().toPixel(interval.hi());
        boolean isInside = pixel >= Math.min(low, high) && pixel <= Math.max(low, high);
        double toEdge = Math.min(Math.abs(pixel - low), Math.abs(pixel - high));
        // The middle of even a narrow brush moves it.
        boolean isOnEdge = toEdge <= (isInside ? Math.min(REACH, Math.abs(high - low) / 4) : REACH);
        Part edge = Math.abs(pixel - low) < Math.abs(pixel - high) ? Part.LOW_EDGE : Part.HIGH_EDGE;
        Interval start = Interval.snapped(track.axis(), interval.lo(), interval.hi());
        // Moving a brush that reaches out of view would cut it down to the view.
        boolean isInView = Math.min(low, high)
                        > Math.min(track.scale().start(), track.scale().end()) - 1
                && Math.max(low, high)
                        < Math.max(track.scale().start(), track.scale().end()) + 1;
        return isInView && (isInside || isOnEdge)
                ? Optional.of(new Grip(track, isOnEdge ? edge : Part.BODY, start, pixel))
                : Optional.empty();
    }

    /** The interval with the pointer at this point. {@code isMoving} says that the whole brush is held. */
    Interval draggedTo(Point2D point, boolean isMoving) {
        Bins bins = track.axis().bins();
        double pixel = track.pixelOf(point);
        if (part == Part.BODY) {
            double moved = track.scale().positionAt(pixel) - track.scale().positionAt(pressed);
            long wanted = isMoving ? Math.round(moved / bins.formula().width()) : 0;
            int shift = (int) Math.max(-start.from(), Math.min(bins.count() - start.to(), wanted));
            return new Interval(track.axis(), start.from() + shift, start.to() + shift);
        }
        int fixed = part == Part.LOW_EDGE ? start.to() : start.from();
        int moving = track.edgeAt(pixel);
        return new Interval(track.axis(), Math.min(fixed, moving), Math.max(fixed, moving));
    }

    static int cursorFor(List<Grip> grips) {
        int[][] bySide = {
            {Cursor.NW_RESIZE_CURSOR, Cursor.N_RESIZE_CURSOR, Cursor.NE_RESIZE_CURSOR},
            {Cursor.W_RESIZE_CURSOR, Cursor.MOVE_CURSOR, Cursor.E_RESIZE_CURSOR},
            {Cursor.SW_RESIZE_CURSOR, Cursor.S_RESIZE_CURSOR, Cursor.SE_RESIZE_CURSOR}
        };
        int[] sides = {1, 1};
        grips.forEach(grip -> sides[grip.track().direction().pick(0, 1)] = grip.side());
        return grips.get(0).part() == Part.NOTHING ? Cursor.CROSSHAIR_CURSOR : bySide[sides[1]][sides[0]];
    }

    /** 0 for the left or top edge, 1 for the body, 2 for the right or bottom edge. */
    private int side() {
        boolean isAscending = track.scale().start() < track.scale().end();
        return part == Part.BODY ? 1 : (part == Part.LOW_EDGE) == isAscending ? 0 : 2;
    }
}
