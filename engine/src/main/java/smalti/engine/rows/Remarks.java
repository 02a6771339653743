package smalti.engine.rows;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** What the user has to be told about the reading of a file: each row left out, and each guess. Thread-safe. */
public final class Remarks {
    private static final int LONGEST_QUOTE = 40;
    private static final int MOST_LISTED = 6;

    private final Set<String> all = new LinkedHashSet<>();

    public synchronized void add(String remark) {
        all.add(remark);
    }

    public synchronized List<String> all() {
        return List.copyOf(all);
    }

    /** A file's own text, fit to stand in one line of a message. */
    public static String quoted(String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text;
        return '"' + shown.replaceAll("[\\p{Cc}\\p{Zl}]", " ") + '"';
    }

    /** The first few of some names, and how many more there are. */
    public static String listed(Collection<String> names) {
        return names.stream().limit(MOST_LISTED).map(Remarks::quoted).collect(Collectors.joining(", "))
                + (names.size() > MOST_LISTED ? " and " + (names.size() - MOST_LISTED) + " more" : "");
    }

    /** Such as "1 row" or "1,024 rows". */
    public static String counted(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }
}
