package smalti.viewer.shell;

import java.awt.Cursor;
import java.awt.geom.Point2D;
import java.util.function.Function;
import smalti.viewer.interactor.Toggle;
import smalti.viewer.plot.Interactor;
import smalti.viewer.plot.Plot;
import smalti.viewer.plot.PlotFrame;

/** A press in a plot that has both a brush and a toggle: a click on something picks it, and a drag brushes. */
final class ClickOrDrag implements Interactor.Gesture {
    /** A hand that clicks moves a little too. */
    private static final double CLICK_TOLERANCE = 2;

    private final Interactor.Gesture brushing;
    private final Point2D pressed;
    private final boolean isOnSomething;
    private final Runnable click;
    private boolean isDragging;

    private ClickOrDrag(Interactor.Gesture brushing, Point2D pressed, boolean isOnSomething, Runnable click) {
        this.brushing = brushing;
        this.pressed = pressed;
        this.isOnSomething = isOnSomething;
        this.click = click;
    }

    /** What a press does in a plot whose drags go to {@code first}. */
    static Interactor.Gesture of(Plot plot, Interactor first, Point2D point, boolean isAdding) {
        PlotFrame frame = plot.frameAt(point);
        Function<Interactor, Interactor.Gesture> press =
                interactor -> isAdding ? interactor.pressAdding(frame, point) : interactor.press(frame, point);
        return plot.interactors().stream()
                .filter(other -> other instanceof Toggle && !(first instanceof Toggle))
                .findFirst()
                .<Interactor.Gesture>map(toggle -> new ClickOrDrag(
                        press.apply(first),
                        point,
                        toggle.cursorAt(frame, point) == Cursor.HAND_CURSOR,
                        () -> press.apply(toggle).release()))
                .orElseGet(() -> press.apply(first));
    }

    /** A drag that leaves a click to any interactor which has something at the point. */
    static Interactor.Gesture around(Interactor.Gesture dragging, Plot plot, Point2D point) {
        return plot.interactors().stream()
                .flatMap(interactor -> interactor.clickAt(plot.frameAt(point), point).stream())
                .findFirst()
                .<Interactor.Gesture>map(click -> new ClickOrDrag(dragging, point, true, click))
                .orElse(dragging);
    }

    @Override
    public void drag(Point2D point) {
        isDragging |= point.distance(pressed) >= CLICK_TOLERANCE;
        brushing.drag(point);
    }

    @Override
    public void release() {
        if (isDragging || !isOnSomething) {
            brushing.release();
        }
        if (!isDragging) {
            click.run();
        }
    }
}
