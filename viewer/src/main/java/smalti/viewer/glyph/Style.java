package smalti.viewer.glyph;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import smalti.viewer.spec.Keys;

/**
 * How a mark's rows look.
 *
 * @param dimmed for those that a highlight leaves out
 * @param overridden the channels whose place the constants of {@code dimmed} take
 */
public record Style(Ink ink, Ink dimmed, Set<String> overridden) {
    public Style {
        overridden = Set.copyOf(overridden);
    }

    public static Style of(Ink ink) {
        return new Style(ink, ink, Set.of());
    }

    /** With the options of a highlight. */
    public Style highlighted(Keys options) {
        return new Style(
                ink,
                ink.dimmed(options),
                Stream.of("fill", "stroke").filter(options::has).collect(Collectors.toSet()));
    }
}
