package smalti.viewer.spec;

import java.util.Optional;

/** A mark, its table and its filter. What {@code options} may hold is up to the kind of mark. */
public record MarkSpec(Node type, String table, Optional<String> filterBy, Node.Mapping options) {}
