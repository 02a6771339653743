package smalti.viewer.shell;

import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.InputEvent;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JComponent;
import smalti.viewer.dashboard.Dashboard;
import smalti.viewer.input.Control;

/**
 * A pointer that the keys move. It sends the canvas a mouse's events, so whatever a mouse can work needs no keys of its
 * own. Owned by the UI thread.
 */
final class KeyPointer extends KeyAdapter {
    private static final int STEP = 10;

    private final Dashboard dashboard;
    private final JComponent canvas;
    private final double zoom;
    private final Crosshair crosshair = new Crosshair();
    private Point position = new Point();
    private int stop;
    private boolean isOn;
    private boolean isHeld;

    KeyPointer(Dashboard dashboard, JComponent canvas, double zoom) {
        this.dashboard = dashboard;
        this.canvas = canvas;
        this.zoom = zoom;
        canvas.addKeyListener(this);
        canvas.addHierarchyListener(event -> {
            if (isOn && !canvas.isShowing()) {
                toggle();
            }
        });
        canvas.addComponentListener(new ComponentAdapter() {
            @Override
            public void componentResized(ComponentEvent event) {
                if (isOn) {
                    moveTo(position.x, position.y);
                }
            }
        });
        canvas.addFocusListener(new FocusAdapter() {
            @Override
            public void focusLost(FocusEvent event) {
                // Shift may be let go in another window.
                release();
            }
        });
    }

    boolean isOn() {
        return isOn;
    }

    void toggle() {
        isOn = !isOn && canvas.isShowing();
        canvas.setFocusTraversalKeysEnabled(!isOn);
        if (isOn) {
            canvas.requestFocusInWindow();
            jump(0);
        } else {
            release();
            send(MouseEvent.MOUSE_EXITED, 0, MouseEvent.NOBUTTON);
            crosshair.takeAway();
        }
    }

    @Override
    public void keyPressed(KeyEvent event) {
        if (!isOn || event.isControlDown() || event.isMetaDown()) {
            return;
        }
        boolean isShiftF10 = event.getKeyCode() == KeyEvent.VK_F10 && event.isShiftDown();
        switch (isShiftF10 ? KeyEvent.VK_CONTEXT_MENU : event.getKeyCode()) {
            case KeyEvent.VK_LEFT -> step(event, -1, 0);
            case KeyEvent.VK_RIGHT -> step(event, 1, 0);
            case KeyEvent.VK_UP -> step(event, 0, -1);
            case KeyEvent.VK_DOWN -> step(event, 0, 1);
            case KeyEvent.VK_TAB -> jump(event.isShiftDown() ? -1 : 1);
            case KeyEvent.VK_ENTER -> click(event.getModifiersEx(), MouseEvent.BUTTON1);
            case KeyEvent.VK_CONTEXT_MENU -> click(0, MouseEvent.BUTTON3);
            case KeyEvent.VK_PAGE_UP -> turnWheel(event, -1);
            case KeyEvent.VK_PAGE_DOWN -> turnWheel(event, 1);
            default -> {
                return;
            }
        }
        event.consume();
    }

    @Override
    public void keyReleased(KeyEvent event) {
        if (event.getKeyCode() == KeyEvent.VK_SHIFT) {
            release();
        }
    }

    private void step(KeyEvent event, int right, int down) {
        if (event.isShiftDown() && !isHeld) {
            isHeld = true;
            send(MouseEvent.MOUSE_PRESSED, InputEvent.BUTTON1_DOWN_MASK, MouseEvent.BUTTON1);
        }
        int pixels = event.isAltDown() ? 1 : (int) Math.round(STEP * zoom);
        moveTo(position.x + right * pixels, position.y + down * pixels);
    }

    /** Goes to the middle of another plot or control, in reading order. */
    private void jump(int by) {
        release();
        List<Rectangle> stops = Stream.concat(
                        dashboard.plots().stream().map(plot -> plot.frame().inner()),
                        dashboard.controls().all().stream().map(Control::bounds))
                .sorted(Comparator.comparingDouble(Rectangle::getY).thenComparingDouble(Rectangle::getX))
                .toList();
        if (!stops.isEmpty()) {
            stop = Math.floorMod(stop + by, stops.size());
            Rectangle area = stops.get(stop);
            moveTo((int) (area.getCenterX() * zoom), (int) (area.getCenterY() * zoom));
        }
    }

    private void moveTo(int x, int y) {
        position = new Point(
                Math.max(0, Math.min(x, canvas.getWidth() - 1)), Math.max(0, Math.min(y, canvas.getHeight() - 1)));
        crosshair.showAt(canvas, position);
        send(
                isHeld ? MouseEvent.MOUSE_DRAGGED : MouseEvent.MOUSE_MOVED,
                isHeld ? InputEvent.BUTTON1_DOWN_MASK : 0,
                MouseEvent.NOBUTTON);
    }

    private void click(int modifiers, int button) {
        release();
        send(MouseEvent.MOUSE_PRESSED, modifiers | InputEvent.getMaskForButton(button), button);
        send(MouseEvent.MOUSE_RELEASED, modifiers, button);
    }

    private void release() {
        if (isHeld) {
            isHeld = false;
            send(MouseEvent.MOUSE_RELEASED, 0, MouseEvent.BUTTON1);
        }
    }

    private void turnWheel(KeyEvent event, int notches) {
        canvas.dispatchEvent(new MouseWheelEvent(
                canvas,
                MouseEvent.MOUSE_WHEEL,
                event.getWhen(),
                event.getModifiersEx(),
                position.x,
                position.y,
                0,
                false,
                MouseWheelEvent.WHEEL_UNIT_SCROLL,
                1,
                notches));
    }

    private void send(int kind, int modifiers, int button) {
        boolean opensMenu = kind == MouseEvent.MOUSE_RELEASED && button == MouseEvent.BUTTON3;
        canvas.dispatchEvent(new MouseEvent(
                canvas, kind, System.currentTimeMillis(), modifiers, position.x, position.y, 1, opensMenu, button));
    }
}
