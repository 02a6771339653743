package smalti.viewer.interactor;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.function.Consumer;
import smalti.engine.selection.Interval;
import smalti.viewer.plot.Interactor;

/**
 * One press on a plot with a brush: it draws, moves or resizes the brush, and a click beside the brush clears it.
 * Owned by the UI thread.
 */
final class BrushDrag implements Interactor.Gesture {
    /** A hand that clicks moves a little too. */
    private static final double CLICK_TOLERANCE = 2;

    private final List<Grip> grips;
    private final Point2D pressed;
    private final Consumer<List<Interval>> publish;
    private final Runnable clear;
    private boolean isDragging;
    private boolean isEmpty;

    BrushDrag(List<Grip> grips, Point2D pressed, Consumer<List<Interval>> publish, Runnable clear) {
        this.grips = grips;
        this.pressed = pressed;
        this.publish = publish;
        this.clear = clear;
        this.isEmpty = grips.get(0).part() == Grip.Part.NOTHING;
    }

    @Override
    public void drag(Point2D point) {
        isDragging |= point.distance(pressed) >= CLICK_TOLERANCE;
        if (isDragging) {
            boolean isMoving = grips.stream().allMatch(grip -> grip.part() == Grip.Part.BODY);
            List<Interval> intervals =
                    grips.stream().map(grip -> grip.draggedTo(point, isMoving)).toList();
            isEmpty = intervals.stream().anyMatch(interval -> interval.from() == interval.to());
            publish.accept(intervals);
        }
    }

    @Override
    public void release() {
        if (isEmpty) {
            clear.run();
        }
    }
}
