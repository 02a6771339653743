package smalti.viewer.shell;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import java.awt.Frame;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JFrame;

/** Chooses the window's size. */
final class WindowSize {
    private static final Dimension FIRST = new Dimension(1180, 760);
    private static final double SHARE_OF_SCREEN = 0.92;
    private static final double MOST_ENLARGED = 1.3;

    private WindowSize() {}

    static void start(JFrame frame) {
        Dimension wanted = UIScale.scale(FIRST);
        Dimension room = room();
        centre(frame, Math.min(wanted.width, room.width), Math.min(wanted.height, room.height));
    }

    /**
     * Returns the size that it gave. The frame cannot be asked: until the window manager has answered, it may tell the size before. For the
     * same reason the size and the place are set in one step.
     */
    static Dimension centre(JFrame frame, int width, int height) {
        Dimension least = frame.getMinimumSize();
        Dimension size = new Dimension(Math.max(least.width, width), Math.max(least.height, height));
        Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
        frame.setBounds(
                screen.x + Math.max(0, screen.width - size.width) / 2,
                screen.y + Math.max(0, screen.height - size.height) / 2,
                size.width,
                size.height);
        return size;
    }

    /** Gives the canvas the size that was asked for, or else the dashboard's own proportions. Returns the frame's size, if it set one. */
    static Optional<Dimension> fit(JFrame frame, JComponent canvas, Dimension natural, Optional<Dimension> asked) {
        if (frame.getExtendedState() != Frame.NORMAL) {
            return Optional.empty();
        }
        frame.validate();
        int extraWidth = frame.getWidth() - canvas.getWidth();
        int extraHeight = frame.getHeight() - canvas.getHeight();
        Dimension wanted = UIScale.scale(asked.orElse(natural));
        Dimension room = room();
        double fitting = Math.min(
                (double) (room.width - extraWidth) / wanted.width,
                (double) (room.height - extraHeight) / wanted.height);
        double factor = asked.isPresent() ? 1 : Math.min(MOST_ENLARGED, fitting);
        // A screen that is too low is no reason to crowd the heading or a table.
        double across = asked.isPresent()
                ? 1
                : Math.min(Math.max(1, factor), (double) (room.width - extraWidth) / wanted.width);
        Dimension size =
                centre(frame, (int) (wanted.width * across) + extraWidth, (int) (wanted.height * factor) + extraHeight);
        // At once, so that the first data is asked for at this size and not the one before.
        frame.validate();
        return Optional.of(size);
    }

    /** Makes room for a side panel as far as the screen allows, so that the plots keep their size. Returns the gain. */
    static int widen(JFrame frame, int wanted) {
        Rectangle screen = frame.getGraphicsConfiguration().getBounds();
        if (frame.getExtendedState() != Frame.NORMAL || (frame.getWidth() >= screen.width && wanted > 0)) {
            return 0;
        }
        Rectangle bounds = frame.getBounds();
        int gain = Math.min(wanted, screen.width - bounds.width);
        bounds.width += gain;
        if (gain > 0) {
            bounds.x = Math.min(bounds.x, screen.x + screen.width - bounds.width);
        }
        frame.setBounds(bounds);
        return gain;
    }

    private static Dimension room() {
        Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
        return new Dimension((int) (screen.width * SHARE_OF_SCREEN), (int) (screen.height * SHARE_OF_SCREEN));
    }
}
