package smalti.viewer.dashboard;

import java.nio.file.Path;
import smalti.viewer.spec.DashboardSpec;

/** Something that can be opened as a dashboard: a specification, a data file or a demo. */
public interface Source {
    /** What to call it while it loads. */
    String label();

    /** May be slow, and is never called on the Swing thread. */
    DashboardSpec describe(Loading loading);

    /** A specification if the file's name says so, and otherwise a data file. */
    static Source ofFile(Path file) {

        String name = String.valueOf(file.getFileName());
        return name.matches("(?i).*\\.(ya?ml|json)") ? new SpecFile(file) : new DataFile(file);
    }
}
