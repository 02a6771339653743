package smalti.viewer.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.AWTEvent;
import java.awt.AWTException;
import java.awt.MouseInfo;
import java.awt.Point;
import java.awt.Robot;
import java.awt.Toolkit;
import java.awt.event.AWTEventListener;
import java.awt.event.InputEvent;
import java.awt.event.MouseEvent;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javax.swing.SwingUtilities;

/** The real pointer. Each move or click returns once the window has handled it. */
final class Hand implements AutoCloseable {
    final Robot robot;
    private final BlockingQueue<MouseEvent> events = new LinkedBlockingQueue<>();
    private volatile boolean isActing;
    // An event that is kept would keep its page in memory.
    private final AWTEventListener listener = event -> {
        if (isActing) {
            events.add((MouseEvent) event);
        }
    };

    Hand() throws AWTException {
        robot = new Robot();
        robot.mouseMove(0, 0);
        Toolkit.getDefaultToolkit()
                .addAWTEventListener(
                        listener,
                        AWTEvent.MOUSE_EVENT_MASK | AWTEvent.MOUSE_MOTION_EVENT_MASK | AWTEvent.MOUSE_WHEEL_EVENT_MASK);
    }

    static <T> T onSwing(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, SwingUtilities::invokeLater).join();
    }

    /** Asks on the Swing thread until the answer is yes, or the test's time is up. */
    static void await(Supplier<Boolean> condition) {
        while (!onSwing(condition)) {
            LockSupport.parkNanos(10_000_000);
            assertThat(Thread.currentThread().isInterrupted()).isFalse();
        }
    }

    void moveTo(Point point) {
        if (!MouseInfo.getPointerInfo().getLocation().equals(point)) {
            act(
                    () -> robot.mouseMove(point.x, point.y),
                    event -> event.getLocationOnScreen().equals(point));
        }
    }

    void press() {
        act(() -> robot.mousePress(InputEvent.BUTTON1_DOWN_MASK), event -> event.getID() == MouseEvent.MOUSE_PRESSED);
    }

    void release() {
        act(
                () -> robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK),
                event -> event.getID() == MouseEvent.MOUSE_RELEASED);
    }

    @Override
    public void close() {
        Toolkit.getDefaultToolkit().removeAWTEventListener(listener);
    }

    /** Robot.waitForIdle would wait for the status bar's timer to stop, which it never does. */
    private void act(Runnable action, Predicate<MouseEvent> isEffect) {
        isActing = true;
        action.run();
        await(() -> events.stream().anyMatch(isEffect));
        isActing = false;
        events.clear();
    }

    void turnWheel(int notches) {
        act(() -> robot.mouseWheel(notches), event -> event.getID() == MouseEvent.MOUSE_WHEEL);
    }
}
