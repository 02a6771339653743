package smalti.viewer.shell;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import java.awt.Frame;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.util.Map;
import java.util.Optional;
import java.util.prefs.Preferences;
import javax.swing.JFrame;
import smalti.viewer.paint.Theme;

/** The theme and the size of the window that the user last chose, kept in the user's preferences. Owned by the Swing thread. */
public final class WindowMemory {
    private final Preferences stored = Stored.node("window/v1");

    /** As the program has set it. Only another size is the user's choice. */
    private Dimension own = new Dimension();

    public Optional<Theme> theme() {
        return Optional.ofNullable(
                Map.of("dark", Theme.DARK, "light", Theme.LIGHT).get(stored.get("theme", "")));
    }

    void rememberTheme(Theme theme) {
        stored.put("theme", theme.isDark() ? "dark" : "light");
        Stored.flush(stored);
    }

    boolean hasSize() {
        return stored.getInt("width", 0) > 0 && stored.getInt("height", 0) > 0;
    }

    /** As far as the screen has room. */
    void restoreSize(JFrame frame) {
        if (hasSize()) {
            Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
            WindowSize.centre(
                    frame,
                    Math.min(screen.width, UIScale.scale(stored.getInt("width", 0))),
                    Math.min(screen.height, UIScale.scale(stored.getInt("height", 0))));
            frame.setExtendedState(stored.getBoolean("maximised", false) ? Frame.MAXIMIZED_BOTH : Frame.NORMAL);
        }
        own = frame.getSize();
    }

    void noteOwnSize(Dimension size) {
        own = size;
    }

    /** {@code widening} is what side panels have added for now. */
    void rememberSize(JFrame frame, int widening) {
        boolean isMaximised = frame.getExtendedState() == Frame.MAXIMIZED_BOTH;
        Dimension size = isMaximised ? own : new Dimension(frame.getWidth() - widening, frame.getHeight());
        if (isMaximised || !size.equals(own)) {
            stored.putInt("width", UIScale.unscale(size.width));
            stored.putInt("height", UIScale.unscale(size.height));
        }
        stored.putBoolean("maximised", isMaximised);
        Stored.flush(stored);
    }
}
