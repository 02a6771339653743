package smalti.viewer.plot;

import java.awt.Cursor;
import java.awt.geom.Point2D;
import java.util.Map;
import java.util.Optional;
import smalti.viewer.paint.Pen;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Keys;
import smalti.viewer.spec.Node;

/** Turns the pointer's work in a plot into clauses. Called on the UI thread; points are in layout pixels. */
public interface Interactor {
    /** One press of the button, from its start to its release. */
    interface Gesture {
        void drag(Point2D point);

        default void release() {}
    }

    /** The pointer has entered the plot, so a clause may follow. */
    default void activate(PlotFrame frame) {}

    /** False for one that only follows the pointer, and leaves presses to others. */
    default boolean takesPresses() {
        return true;
    }

    /** The pointer is at a point in the plot with no button held, or has left it. */
    default void hover(PlotFrame frame, Optional<Point2D> point) {}

    default Gesture press(PlotFrame frame, Point2D point) {
        return moved -> {};
    }

    /** For one that takes no presses: what a click would do, if there is something of its own at the point. */
    default Optional<Runnable> clickAt(PlotFrame frame, Point2D point) {
        return Optional.empty();
    }

    /** A press with Shift held. */
    default Gesture pressAdding(PlotFrame frame, Point2D point) {
        return press(frame, point);
    }

    /** A param has changed what the plot shows along a direction, so what was selected there means nothing now. */
    default void fieldChanged(Direction direction) {
        clear();
    }

    /** One of {@link Cursor}'s types, which tells what a press here would do. */
    default int cursorAt(PlotFrame frame, Point2D point) {
        return Cursor.DEFAULT_CURSOR;
    }

    default void clear() {}

    /** Takes over the selection of an interactor from before a refresh, if that is of its kind and on the same fields. */
    default void adopt(Interactor earlier) {}

    /** What is selected, to be stored, under a key of its own. Nothing if nothing is. */
    default Map<String, Node> state() {
        return Map.of();
    }

    /** Selects what its key of a stored state holds, if that has it. */
    default void restore(Keys state) {}

    /** What is selected, in words. */
    default Optional<String> describe() {
        return Optional.empty();
    }

    /** {@code isOnDark} says whether what lies beneath is dark. */
    void paint(Pen pen, PlotFrame frame, boolean isOnDark);
}
