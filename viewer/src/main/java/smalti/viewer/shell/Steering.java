package smalti.viewer.shell;

import java.awt.event.MouseWheelEvent;
import java.awt.geom.Point2D;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javax.swing.Timer;
import smalti.engine.error.SmaltiException;
import smalti.viewer.dashboard.Dashboard;
import smalti.viewer.plot.Plot;
import smalti.viewer.spec.Direction;

/**
 * Pans and zooms a dashboard's plots for the mouse and the keys, and tells when the motion has come to rest.
 * Owned by the UI thread.
 */
final class Steering {
    private static final int REST_MILLIS = 250;
    private static final double ZOOM_PER_NOTCH = 1.25;

    private final Dashboard dashboard;
    private final Consumer<Throwable> fail;
    private final Timer rest = new Timer(REST_MILLIS, event -> rest());
    private Runnable onRest = () -> {};
    private Optional<Plot> target;
    private boolean hasSize;

    Steering(Dashboard dashboard, Consumer<Throwable> fail) {
        this.dashboard = dashboard;
        this.fail = fail;
        this.target = dashboard.plots().stream()
                .filter(plot -> plot.navigator().canMove())
                .findFirst();
        rest.setRepeats(false);
    }

    void onRest(Runnable listener) {
        onRest = listener;
    }

    /** The plot that keys act on: the last one under the pointer that can move. */
    Optional<Plot> target() {
        return target;
    }

    void aimAt(Plot plot) {
        if (plot.navigator().canMove()) {
            target = Optional.of(plot);
        }
    }

    /** Asks for the first data at once, and later only when the plots' size has stopped changing. */
    void resized() {
        if (!hasSize) {
            hasSize = true;
            request();
        }
        rest.restart();
    }

    void pan(Plot plot, double right, double down) {
        steer(() -> plot.navigator().pan(plot.frame(), right, down));
    }

    /** Shift zooms x alone, and Alt y alone. Trackpads send fractions of a notch. */
    void wheel(Plot plot, MouseWheelEvent event, Point2D about) {
        Set<Direction> directions = event.isShiftDown()
                ? Set.of(Direction.X)
                : event.isAltDown() ? Set.of(Direction.Y) : plot.navigator().usualDirections();
        double factor = Math.pow(ZOOM_PER_NOTCH, -event.getPreciseWheelRotation());
        steer(() -> plot.navigator().zoom(plot.frame(), directions, factor, about));
    }

    /** Moves the target by shares of its size. */
    void step(double right, double down) {
        target.ifPresent(plot -> pan(
                plot, right * plot.frame().inner().width, down * plot.frame().inner().height));
    }

    void zoom(double factor) {
        target.ifPresent(plot -> steer(() -> plot.navigator().zoom(plot.frame(), factor)));
    }

    void reset() {
        steer(() -> dashboard.plots().forEach(plot -> plot.navigator().reset()));
    }

    /** Changes some view, then asks for its data and repaints. */
    void steer(Runnable change) {
        change.run();
        dashboard.plots().forEach(plot -> plot.setMoving(true));
        request();
        rest.restart();
    }

    /** Takes the step that has marks follow their params, and asks for their data. */
    void follow(Runnable step) {
        guarded(() -> {
            step.run();
            dashboard.request();
        });
    }

    void catchUp() {
        if (hasSize) {
            guarded(dashboard::catchUp);
        }
    }

    private void rest() {
        dashboard.plots().forEach(plot -> plot.setMoving(false));
        request();
        onRest.run();
    }

    private void request() {
        guarded(dashboard::request);
    }

    private void guarded(Runnable work) {
        try {
            work.run();
        } catch (SmaltiException failure) {
            fail.accept(failure);
        }
    }
}
