package smalti.viewer.shell;

import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.prefs.BackingStoreException;
import java.util.prefs.Preferences;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import smalti.engine.table.Location;

/** The sources that were last opened, newest first, kept in the user's preferences. Thread-safe. */
final class RecentFiles {
    private static final int VERSION = 1;
    private static final int MOST = 10;

    /** Held, because a logger that nobody holds forgets its level. It would say on standard error that it made a folder. */
    private static final Logger LOG = Logger.getLogger("java.util.prefs");

    private RecentFiles() {}

    static synchronized List<Location> list() {
        Preferences stored = stored();
        return IntStream.range(0, MOST)
                .mapToObj(index -> stored.get(Integer.toString(index), ""))
                .filter(text -> !text.isEmpty())
                .map(Location::new)
                .toList();
    }

    static synchronized void add(Location source) {
        store(Stream.concat(Stream.of(source.absolute()), list().stream())
                .filter(each -> each.text().length() <= Preferences.MAX_VALUE_LENGTH)
                .distinct()
                .limit(MOST)
                .toList());
    }

    static synchronized void clear() {
        store(List.of());
    }

    private static void store(List<Location> sources) {
        try {
            Preferences stored = stored();
            stored.clear();
            IntStream.range(0, sources.size())
                    .forEach(index -> stored.put(
                            Integer.toString(index), sources.get(index).text()));
            stored.flush();
        } catch (BackingStoreException readOnly) {
            // The list then lasts only for this run.
        }
    }

    private static Preferences stored() {
        LOG.setLevel(Level.OFF);
        return Preferences.userRoot().node("smalti/recent/v" + VERSION);
    }
}
