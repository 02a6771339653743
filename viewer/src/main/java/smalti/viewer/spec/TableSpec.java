package smalti.viewer.spec;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;

/** A named data file, and the place that names it if a specification does. */
public record TableSpec(String name, Path file, Optional<Place> place) {
    /** Runs a step that reads the file, and blames its failure on the place that names it. */
    public <T> T blame(Supplier<T> step) {
        return place.map(at -> at.blame(step)).orElseGet(step);
    }
}
