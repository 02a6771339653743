package smalti.viewer.spec;

import java.util.Optional;

/** The key to one scale of the plot that {@code plot} names, and the selection that it sets. */
public record LegendSpec(Aesthetic scale, Node plot, Optional<String> target, Node.Mapping options)
        implements Layout.Control {}
