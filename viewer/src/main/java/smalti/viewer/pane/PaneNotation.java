package smalti.viewer.pane;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import smalti.engine.error.SmaltiException;

/**
 * Reads and writes the notation of "Visualization Mosaics", as in {@code G(T(scatter, a, b), T(hist, "body mass"))}. A name
 * is quoted as in SQL, with double or single quotes that are doubled within it. One instance reads one text.
 */
public final class PaneNotation {
    private static final Pattern BARE = Pattern.compile("[^\\s,()\"']+");
    private static final Pattern QUOTED = Pattern.compile("\"(?:[^\"]++|\"\")*+\"|'(?:[^']++|'')*+'");

    /** Has the last word on each type and column, and throws at one that does not exist. */
    public interface Names {
        Names ANY = new Names() {};

        default String type(String written) {
            return written;
        }

        default String column(String written) {
            return written;
        }

        /** Called when a whole pane has been read. */
        default void check(Pane pane) {}
    }

    private final String text;
    private final Names names;
    private int at;

    private PaneNotation(String text, Names names) {
        this.text = text;
        this.names = names;
    }

    public static PaneTree parse(String text, Names names) {
        PaneNotation reader = new PaneNotation(text, names);
        PaneTree tree = reader.tree(0);
        if (reader.next() < text.length()) {
            throw reader.expected("the end");
        }
        return Edits.named(tree);
    }

    /** Types and columns only. */
    public static String print(PaneTree tree) {
        if (tree instanceof Pane pane) {
            return Stream.concat(Stream.of(pane.type()), pane.columns().stream())
                    .map(name -> BARE.matcher(name).matches() ? name : '"' + name.replace("\"", "\"\"") + '"')
                    .collect(Collectors.joining(", ", "T(", ")"));
        }
        return ((Group) tree).children().stream().map(PaneNotation::print).collect(Collectors.joining(", ", "G(", ")"));
    }

    private PaneTree tree(int depth) {
        int start = next();
        if (depth > Edits.DEEPEST) {
            throw error(start, "groups may be " + Edits.DEEPEST + " deep");
        }
        boolean isGroup = take('G');
        if (!isGroup && !take('T')) {
            throw expected("G( or T(");
        }
        require('(', "(");
        if (isGroup) {
            return Group.of(listed(() -> tree(depth + 1)));
        }
        String type = name("a chart type", written -> written.equals("∅") ? Pane.BLANK : names.type(written));
        require(',', "a comma and a column");
        Pane pane = Pane.of(type, listed(() -> name("a column", names::column)));
        return blame(start, () -> {
            names.check(pane);
            return pane;
        });
    }

    private <T> List<T> listed(Supplier<T> item) {
        List<T> items = new ArrayList<>();
        do {
            items.add(item.get());
        } while (take(','));
        require(')', "a comma or )");
        return items;
    }

    private String name(String what, UnaryOperator<String> resolve) {
        int start = next();
        Matcher quoted = QUOTED.matcher(text).region(start, text.length());
        Matcher bare = BARE.matcher(text).region(start, text.length());
        if (quoted.lookingAt()) {
            at = quoted.end();
            String mark = text.substring(start, start + 1);
            return blame(
                    start,
                    () -> resolve.apply(
                            text.substring(start + 1, quoted.end() - 1).replace(mark + mark, mark)));
        }
        if (!bare.lookingAt()) {
            throw text.startsWith("\"", start) || text.startsWith("'", start)
                    ? error(start, "this quote is not closed")
                    : expected(what);
        }
        at = bare.end();
        return blame(start, () -> resolve.apply(bare.group()));
    }

    /** Skips spaces. */
    private int next() {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        return at;
    }

    private boolean take(char wanted) {
        boolean isThere = next() < text.length() && text.charAt(at) == wanted;
        at += isThere ? 1 : 0;
        return isThere;
    }

    private void require(char wanted, String what) {
        if (!take(wanted)) {
            throw expected(what);
        }
    }

    private <T> T blame(int position, Supplier<T> step) {
        try {
            return step.get();
        } catch (SmaltiException wrong) {
            throw error(position, SmaltiException.describe(wrong));
        }
    }

    private SmaltiException expected(String what) {
        return error(
                next(),
                "expected " + what + ", but found "
                        + (at < text.length()
                                ? '"' + StringUtils.abbreviate(text.substring(at), "…", 16) + '"'
                                : "the end"));
    }

    private SmaltiException error(int position, String message) {
        return new SmaltiException(
                "in the layout at position " + (text.codePointCount(0, position) + 1) + ": " + message);
    }
}
