package smalti.viewer.spec;

import java.util.Optional;
import java.util.function.Supplier;
import smalti.engine.rows.ReadOption;
import smalti.engine.rows.ReadOptions;
import smalti.engine.table.Location;

/** A named table's data and how to read it, and the place that names it if a specification does. */
public record TableSpec(String name, Location file, ReadOptions options, Optional<Place> place) {
    public TableSpec(String name, Location file) {
        this(name, file, ReadOptions.NONE, Optional.empty());
    }

    /** Runs a step that reads the file, and blames its failure on the place that names it. */
    public <T> T blame(Supplier<T> step) {
        return place.map(at -> at.blame(step)).orElseGet(step);
    }

    /** Reads the options that stand beside a table's file. */
    public static ReadOptions readOptions(Keys table) {
        ReadOptions options = ReadOptions.NONE;
        for (ReadOption option : ReadOption.values()) {
            ReadOptions before = options;
            options = table.get(option.id())
                    .map(value -> value.place().blame(() -> before.with(option, value.text())))
                    .orElse(before);
        }
        return options;
    }
}
