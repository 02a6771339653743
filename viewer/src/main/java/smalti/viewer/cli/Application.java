package smalti.viewer.cli;

import java.nio.file.Path;
import javax.swing.JComponent;
import smalti.engine.table.UserFiles;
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
        UserFiles.requireExisting(Path.of(text));
        return Source.ofFile(Path.of(text));
    }
}
