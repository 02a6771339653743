package smalti.viewer.cli;

import javax.swing.JComponent;
import smalti.engine.table.FileSet;
import smalti.engine.table.Location;
import smalti.viewer.dashboard.Source;
import smalti.viewer.shell.Shell;

/** What the program around the viewer adds to it. */
public interface Application {
    /** The source that {@code demo:NAME} stands for. */
    Source demo(String name);

    /** The page that a window shows while no dashboard is open. */
    JComponent home(Shell shell);

    /** Reads the SOURCE of a command. */
    default Source source(String text) {
        String prefix = "demo:";
        if (text.startsWith(prefix)) {
            return demo(text.substring(prefix.length()));
        }
        Location location = new Location(text);
        if (!location.exists()) {
            // Throws with the reason, before a window has been opened for nothing.
            FileSet.at(location);
        }
        return Source.of(location);
    }
}
