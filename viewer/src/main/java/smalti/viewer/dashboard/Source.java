package smalti.viewer.dashboard;

import java.nio.file.Path;
import java.util.Optional;
import smalti.engine.error.SmaltiException;
import smalti.engine.table.Location;
import smalti.viewer.spec.DashboardSpec;
import smalti.viewer.spec.SpecReader;
import smalti.viewer.workspace.Workspace;

/** Something that can be opened as a dashboard: a specification, a data file or a demo. */
public interface Source {
    /** What to call it while it loads. */
    String label();

    /** May be slow, and is never called on the Swing thread. */
    DashboardSpec describe(Loading loading);

    /** The same table in the panes that a layout names. */
    default Source arranged(String layout) {
        throw new SmaltiException("--layout arranges the columns of a data file, and " + label() + " is none");
    }

    /** Whether it is a text that stands in for what was opened. */
    default boolean isEdited() {
        return false;
    }

    /** Where it is, if it can be opened again from there. */
    default Optional<Location> location() {
        return Optional.empty();
    }

    /** A specification or a data file, whichever it turns out to be. */
    static Source of(Location location) {
        return new FileSource(location, Optional.empty());
    }

    static Source ofFile(Path file) {
        return of(Location.of(file));
    }

    /** A specification's text in place of what {@code original} holds. Its files are looked for beside {@code source}. */
    static Source edited(Source original, Location source, String text) {
        return new Source() {
            @Override
            public String label() {
                return original.label();
            }

            @Override
            public boolean isEdited() {
                return true;
            }

            @Override
            public DashboardSpec describe(Loading loading) {
                return SpecReader.parse(source, text);
            }
        };
    }

    static Source of(Workspace workspace) {
        return new WorkspaceSource(workspace);
    }
}
