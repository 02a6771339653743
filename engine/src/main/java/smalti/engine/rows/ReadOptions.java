package smalti.engine.rows;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** What a user has said about how to read a table. Whatever is not said is worked out from the file. */
public record ReadOptions(Map<ReadOption, String> given) {
    public static final ReadOptions NONE = new ReadOptions(Map.of());

    /** Throws at a value that its option cannot have. */
    public ReadOptions {
        given.forEach(ReadOption::check);
        given = Collections.unmodifiableSortedMap(new TreeMap<>(given));
    }

    public Optional<String> get(ReadOption option) {
        return Optional.ofNullable(given.get(option));
    }

    public boolean is(ReadOption option, String value) {
        return value.equals(given.get(option));
    }

    public ReadOptions with(ReadOption option, String value) {
        return with(new ReadOptions(Map.of(option, value)));
    }

    /** These, but for what the others say. */
    public ReadOptions with(ReadOptions others) {
        Map<ReadOption, String> both = new TreeMap<>(given);
        both.putAll(others.given);
        return new ReadOptions(both);
    }
}
