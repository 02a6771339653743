package smalti.viewer.shell;

import java.util.List;
import java.util.prefs.Preferences;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import smalti.engine.table.Location;

/** The sources that were last opened, newest first, kept in the user's preferences. Thread-safe. */
final class RecentFiles {
    private static final String NODE = "recent/v1";
    private static final int MOST = 10;

    private RecentFiles() {}

    static synchronized List<Location> list() {
        Preferences stored = Stored.node(NODE);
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
        Preferences stored = Stored.node(NODE);
        IntStream.range(0, MOST)
                .forEach(index -> stored.put(
                        Integer.toString(index),
                        index < sources.size() ? sources.get(index).text() : ""));
        Stored.flush(stored);
    }
}
