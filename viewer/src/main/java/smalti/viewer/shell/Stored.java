package smalti.viewer.shell;

import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.prefs.BackingStoreException;
import java.util.prefs.Preferences;

/** Smalti's part of Java's user preferences. Thread-safe. */
final class Stored {
    /** Held, because a logger that nobody holds forgets its level. It would say on standard error that it made a folder. */
    private static final Logger LOG = Logger.getLogger("java.util.prefs");

    private Stored() {}

    /** Its name ends in the version of its format. */
    static Preferences node(String name) {
        LOG.setLevel(Level.OFF);
        return Preferences.userRoot().node("smalti/" + name);
    }

    static void flush(Preferences node) {
        try {
            node.flush();
        } catch (BackingStoreException readOnly) {
            // What it holds then lasts only for this run.
        }
    }
}
