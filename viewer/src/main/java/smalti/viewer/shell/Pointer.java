package smalti.viewer.shell;

import java.awt.Cursor;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.geom.Point2D;
import java.util.Optional;
import javax.swing.JComponent;
import smalti.viewer.dashboard.Dashboard;
import smalti.viewer.plot.Interactor;
import smalti.viewer.plot.Plot;

/** Passes the mouse's events to the plot under it. */
final class Pointer extends MouseAdapter {
    /** A brush's edge can be taken from just outside the data. */
    private static final int REACH = 5;

    private final Dashboard dashboard;
    private final JComponent canvas;
    private final double zoom;
    private Point2D position = new Point2D.Double();
    private Optional<Plot> hovered = Optional.empty();
    private Optional<Interactor.Gesture> gesture = Optional.empty();

    Pointer(Dashboard dashboard, JComponent canvas, double zoom) {
        this.dashboard = dashboard;
        this.canvas = canvas;
        this.zoom = zoom;
        canvas.addMouseListener(this);
        canvas.addMouseMotionListener(this);
    }

    /** The coordinates and the value under the pointer, or nothing. */
    String describe() {
        return hovered.filter(plot -> plot.frame().inner().contains(position))
                .map(plot -> plot.read(position))
                .orElse("");
    }

    /** For when the plots' pixels have changed under a resting pointer. */
    void reactivate() {
        hovered.ifPresent(Pointer::activate);
    }

    @Override
    public void mouseEntered(MouseEvent event) {
        mouseMoved(event);
    }

    @Override
    public void mouseMoved(MouseEvent event) {
        position = positionOf(event);
        if (gesture.isPresent()) {
            return;
        }
        Optional<Plot> under = plotWithin(0).or(() -> plotWithin(REACH));
        if (!under.equals(hovered)) {
            hovered = under;
            reactivate();
        }
        int cursor = hovered.flatMap(plot -> interactorOf(plot).map(it -> it.cursorAt(plot.frame(), position)))
                .orElse(Cursor.DEFAULT_CURSOR);
        canvas.setCursor(Cursor.getPredefinedCursor(cursor));
    }

    @Override
    public void mouseExited(MouseEvent event) {
        if (gesture.isEmpty()) {
            hovered = Optional.empty();
        }
    }

    @Override
    public void mousePressed(MouseEvent event) {
        mouseMoved(event);
        if (!showMenu(event) && event.getButton() == MouseEvent.BUTTON1) {
            gesture = hovered.flatMap(plot -> interactorOf(plot).map(it -> it.press(plot.frame(), position)));
        }
    }

    @Override
    public void mouseDragged(MouseEvent event) {
        position = positionOf(event);
        gesture.ifPresent(held -> held.drag(position));
    }

    @Override
    public void mouseReleased(MouseEvent event) {
        if (event.getButton() == MouseEvent.BUTTON1) {
            gesture.ifPresent(Interactor.Gesture::release);
            gesture = Optional.empty();
            mouseMoved(event);
        }
        showMenu(event);
    }

    private boolean showMenu(MouseEvent event) {
        if (event.isPopupTrigger() && gesture.isEmpty()) {
            hovered.ifPresent(plot -> PlotMenus.popup(dashboard, plot).show(canvas, event.getX(), event.getY()));
        }
        return event.isPopupTrigger();
    }

    private Optional<Plot> plotWithin(int reach) {
        return dashboard.plots().stream()
                .filter(plot -> {
                    Rectangle area = new Rectangle(plot.frame().inner());
                    area.grow(reach, reach);
                    return area.contains(position);
                })
                .findFirst();
    }

    private Point2D positionOf(MouseEvent event) {
        return new Point2D.Double(event.getX() / zoom, event.getY() / zoom);
    }

    private static Optional<Interactor> interactorOf(Plot plot) {
        return plot.interactors().stream().findFirst();
    }

    private static void activate(Plot plot) {
        interactorOf(plot).ifPresent(interactor -> interactor.activate(plot.frame()));
    }
}
