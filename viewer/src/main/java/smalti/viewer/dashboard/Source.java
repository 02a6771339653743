package smalti.viewer.dashboard;

import java.nio.file.Path;
import java.util.Optional;
import smalti.engine.table.Location;
import smalti.viewer.spec.DashboardSpec;

/** Something that can be opened as a dashboard: a specification, a data file or a demo. */
public interface Source {
    /** What to call it while it loads. */
    String label();

    /** May be slow, and is never called on the Swing thread. */
    DashboardSpec describe(Loading loading);

    /** Where it is, if it can be opened again from there. */
    default Optional<Location> location() {
        return Optional.empty();
    }

    /** A specification or a data file, whichever it turns out to be. */
    static Source of(Location location) {
        return new FileSource(location);
    }

    static Source ofFile(Path file) {
        return of(Location.of(file));
    }
}
