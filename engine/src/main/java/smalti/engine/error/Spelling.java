package smalti.engine.error;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.similarity.LevenshteinDistance;
import smalti.engine.api.Internal;

/** Finds what a mistyped name was meant to be. */
@Internal
public final class Spelling {
    private static final int MOST_LISTED = 12;

    private Spelling() {}

    /** A message such as {@code unknown column "paralax"; did you mean "parallax"?}. */
    public static String unknown(String kind, String name, Collection<String> valid) {
        return "unknown " + kind + " \"" + name + "\"" + hint(name, valid);
    }

    /** The end of a message: the one name that is close, or else the nearest names there are. */
    public static String hint(String name, Collection<String> valid) {
        if (valid.isEmpty()) {
            return "";
        }
        return suggestion(name, valid).orElseGet(() -> {
            List<String> nearest = byDistance(name, valid);
            String listed = String.join(", ", nearest.subList(0, Math.min(MOST_LISTED, nearest.size())));
            return "; expected one of: " + listed + (nearest.size() > MOST_LISTED ? ", ..." : "");
        });
    }

    /** The end of a message that proposes a name, where one is close enough to be a slip. */
    public static Optional<String> suggestion(String name, Collection<String> valid) {
        return byDistance(name, valid).stream()
                .findFirst()
                .filter(nearest -> distance(name, nearest) <= Math.max(2, name.length() / 3))
                .map(nearest -> "; did you mean \"" + nearest + "\"?");
    }

    private static List<String> byDistance(String name, Collection<String> valid) {
        return valid.stream()
                .sorted(Comparator.<String>comparingInt(other -> distance(name, other))
                        .thenComparing(Comparator.naturalOrder()))
                .toList();
    }

    private static int distance(String one, String other) {
        return LevenshteinDistance.getDefaultInstance()
                .apply(one.toLowerCase(Locale.ROOT), other.toLowerCase(Locale.ROOT));
    }
}
