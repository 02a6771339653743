package smalti.viewer.shell;

import java.awt.Dimension;
import java.util.Optional;
import smalti.viewer.dashboard.OpenOptions;
import smalti.viewer.dashboard.RendererChoice;
import smalti.viewer.paint.Theme;

/**
 * How a window starts.
 *
 * @param size of the plots' area; empty to choose one that suits the dashboard and the screen
 * @param scale of the whole interface; empty to follow the desktop
 * @param memory where the user's choices are kept, if they are
 */
public record WindowOptions(
        Theme theme,
        Optional<Dimension> size,
        Optional<Double> scale,
        RendererChoice renderers,
        OpenOptions opening,
        Optional<WindowMemory> memory) {}
