package smalti.viewer.spec;

import java.util.Optional;

/** An input, the param or selection that it sets, and the rows that it reads. What {@code options} may hold is up to its kind. */
public record InputSpec(
        Node type,
        Optional<String> target,
        Optional<String> table,
        Optional<String> filterBy,
        Optional<String> highlightBy,
        Node.Mapping options)
        implements Layout.Control {}
