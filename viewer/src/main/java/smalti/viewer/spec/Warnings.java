package smalti.viewer.spec;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What a specification asks for and does not get, each with its place. Thread-safe. */
public final class Warnings {
    private final Set<String> messages = new LinkedHashSet<>();

    public synchronized void add(Place place, String message) {
        messages.add(place + ": " + message);
    }

    /** {@code what} names an option or a value that Mosaic has. */
    public void ignore(Place place, String what) {
        add(place, what + " has no effect in Smalti");
    }

    public synchronized List<String> all() {
        return List.copyOf(messages);
    }
}
