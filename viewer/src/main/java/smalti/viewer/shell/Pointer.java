package smalti.viewer.shell;

import java.awt.Cursor;
import java.awt.KeyEventDispatcher;
import java.awt.KeyboardFocusManager;
import java.awt.Rectangle;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.awt.geom.Point2D;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JComponent;
import smalti.viewer.dashboard.Dashboard;
import smalti.viewer.input.Control;
import smalti.viewer.input.Prompts;
import smalti.viewer.plot.Interactor;
import smalti.viewer.plot.Plot;
import smalti.viewer.plot.PlotFrame;
import smalti.viewer.spec.Direction;

/**
 * Passes the mouse's events to the plot under it: to its brush, or to pan and zoom it. Or to an input or a legend.
 * Owned by the UI thread.
 */
final class Pointer extends MouseAdapter {
    /** A brush's edge can be taken from just outside the data. */
    private static final int REACH = 5;

    private final Dashboard dashboard;
    private final Steering steering;
    private final JComponent canvas;
    private final double zoom;
    private final Prompts prompts;
    private Point2D position = new Point2D.Double();
    private Optional<Plot> hovered = Optional.empty();
    private Optional<Control> control = Optional.empty();
    private Optional<Interactor.Gesture> gesture = Optional.empty();
    private int gestureButton;
    private boolean isPanTool;
    private boolean isLassoTool;
    private boolean isSpaceDown;

    Pointer(Dashboard dashboard, Steering steering, JComponent canvas, double zoom) {
        this.dashboard = dashboard;
        this.steering = steering;
        this.canvas = canvas;
        this.zoom = zoom;
        this.prompts = new Popups(canvas, zoom);
        canvas.addMouseListener(this);
        canvas.addMouseMotionListener(this);
        canvas.addMouseWheelListener(this);
        followSpaceBar();
        // A view that has moved has new interactive pixels, which its brush must prepare for.
        steering.onRest(this::activate);
    }

    /** The coordinates and the value under the pointer, or nothing. */
    String describe() {
        return hovered.filter(plot -> plot.frameAt(position).inner().contains(position))
                .map(plot -> plot.read(position))
                .orElse("");
    }

    boolean isPanTool() {
        return isPanTool;
    }

    boolean isLassoTool() {
        return isLassoTool;
    }

    void setLassoTool(boolean next) {
        isLassoTool = next;
    }

    /** Lets go of whatever is being dragged. */
    void dropGesture() {
        gesture = Optional.empty();
    }

    /** With the pan tool, dragging pans even in a plot that has a brush. */
    void setPanTool(boolean next) {
        isPanTool = next;
        activate();
        showCursor();
    }

    @Override
    public void mouseEntered(MouseEvent event) {
        mouseMoved(event);
    }

    @Override
    public void mouseMoved(MouseEvent event) {
        position = positionOf(event);
        if (gesture.isEmpty()) {
            hoverControl(dashboard.controls().all().stream()
                    .filter(under -> under.bounds().contains(position))
                    .findFirst());
            hover(plotWithin(0).or(() -> plotWithin(REACH)));
        }
    }

    @Override
    public void mouseExited(MouseEvent event) {
        if (gesture.isEmpty()) {
            hoverControl(Optional.empty());
            hover(Optional.empty());
            // The key may be let go in another window.
            isSpaceDown = false;
        }
    }

    @Override
    public void mousePressed(MouseEvent event) {
        mouseMoved(event);
        if (!showMenu(event) && gesture.isEmpty() && event.getButton() <= MouseEvent.BUTTON2) {
            gestureButton = event.getButton();
            gesture = hovered.map(plot -> gestureButton != MouseEvent.BUTTON1
                            ? panning(plot)
                            : ClickOrDrag.around(
                                    interactorOf(plot)
                                            .map(interactor ->
                                                    ClickOrDrag.of(plot, interactor, position, event.isShiftDown()))
                                            .orElseGet(() -> panning(plot)),
                                    plot,
                                    position))
                    .or(() -> control.filter(under -> gestureButton == MouseEvent.BUTTON1)
                            .flatMap(under -> under.press(position, event.isShiftDown(), prompts)));
            canvas.repaint();
        }
    }

    @Override
    public void mouseDragged(MouseEvent event) {
        position = positionOf(event);
        gesture.ifPresent(held -> held.drag(position));
        control.ifPresent(held -> canvas.repaint());
    }

    @Override
    public void mouseReleased(MouseEvent event) {
        if (event.getButton() == gestureButton) {
            gesture.ifPresent(Interactor.Gesture::release);
            gesture = Optional.empty();
            mouseMoved(event);
        }
        showMenu(event);
    }

    @Override
    public void mouseWheelMoved(MouseWheelEvent event) {
        mouseMoved(event);
        hovered.filter(plot -> gesture.isEmpty()).ifPresent(plot -> steering.wheel(plot, event, position));
        control.ifPresent(under -> {
            under.scroll(event.isShiftDown() ? Direction.X : Direction.Y, event.getPreciseWheelRotation());
            canvas.repaint();
        });
    }

    private Interactor.Gesture panning(Plot plot) {
        Point2D last = new Point2D.Double(position.getX(), position.getY());
        plot.setPointer(Optional.empty());
        return point -> {
            steering.pan(plot, last.getX() - point.getX(), last.getY() - point.getY());
            last.setLocation(point);
        };
    }

    private void hoverControl(Optional<Control> under) {
        boolean isAnother = !under.equals(control);
        boolean changes = isAnother
                && control.filter(left -> left.hover(Optional.empty())).isPresent();
        control = under;
        under.filter(unused -> isAnother).ifPresent(Control::activate);
        if (under.filter(entered -> entered.hover(Optional.of(position))).isPresent() || changes) {
            canvas.repaint();
        }
    }

    private void hover(Optional<Plot> under) {
        for (Plot plot : dashboard.plots()) {
            if (!under.equals(Optional.of(plot)) && !hovered.equals(Optional.of(plot))) {
                continue;
            }
            Optional<Point2D> point = Optional.of(position)
                    .filter(at ->
                            under.equals(Optional.of(plot)) && plot.whole().contains(at));
            PlotFrame frame = plot.frameAt(position);
            plot.interactors().forEach(interactor -> interactor.hover(frame, point));
            if (plot.setPointer(point)) {
                canvas.repaint();
            }
        }
        if (!under.equals(hovered)) {
            hovered = under;
            under.ifPresent(steering::aimAt);
            activate();
        }
        showCursor();
    }

    /** Key bindings would miss the key while a button has the focus, or while the mouse is held. */
    private void followSpaceBar() {
        KeyEventDispatcher watcher = event -> {
            if (event.getKeyCode() == KeyEvent.VK_SPACE) {
                isSpaceDown = event.getID() == KeyEvent.KEY_PRESSED;
                showCursor();
            }
            return false;
        };
        canvas.addHierarchyListener(event -> {
            KeyboardFocusManager keyboard = KeyboardFocusManager.getCurrentKeyboardFocusManager();
            keyboard.removeKeyEventDispatcher(watcher);
            if (canvas.isShowing()) {
                keyboard.addKeyEventDispatcher(watcher);
            }
        });
    }

    private void showCursor() {
        int cursor = hovered.map(plot -> interactorOf(plot)
                        .map(interactor -> interactor.cursorAt(plot.frameAt(position), position))
                        .orElse(plot.navigator().canMove() ? Cursor.HAND_CURSOR : Cursor.DEFAULT_CURSOR))
                .or(() -> control.map(under -> under.cursorAt(position)))
                .orElse(Cursor.DEFAULT_CURSOR);
        canvas.setCursor(Cursor.getPredefinedCursor(cursor));
    }

    private void activate() {
        hovered.ifPresent(plot -> Stream.concat(
                        interactorOf(plot).stream(),
                        plot.interactors().stream().filter(interactor -> !interactor.takesPresses()))
                .forEach(interactor -> interactor.activate(plot.frame())));
    }

    private boolean showMenu(MouseEvent event) {
        if (event.isPopupTrigger() && gesture.isEmpty()) {
            hovered.ifPresent(
                    plot -> PlotMenus.popup(dashboard, steering, plot).show(canvas, event.getX(), event.getY()));
        }
        return event.isPopupTrigger();
    }

    private Optional<Plot> plotWithin(int reach) {
        return dashboard.plots().stream()
                .filter(plot -> {
                    Rectangle area = plot.whole();
                    area.grow(reach, reach);
                    return !plot.marks().isEmpty() && area.contains(position);
                })
                .findFirst();
    }

    private Point2D positionOf(MouseEvent event) {
        return new Point2D.Double(event.getX() / zoom, event.getY() / zoom);
    }

    /** What a drag would work, unless it would pan. */
    private Optional<Interactor> interactorOf(Plot plot) {
        boolean pans = (isPanTool || isSpaceDown) && plot.navigator().canMove();
        return pans
                ? Optional.empty()
                : plot.interactors().stream().filter(Interactor::takesPresses).min(Tool.preference(isLassoTool));
    }
}
