package smalti.viewer.spec;

import java.nio.file.Path;
import java.util.Optional;

/** A named data file, and the place that names it if a specification does. */
public record TableSpec(String name, Path file, Optional<Place> place) {}
