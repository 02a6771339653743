package smalti.viewer.pane;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * Some columns, and the chart that shows them.
 *
 * @param name tells it from the other panes through all edits, and names its plot
 * @param options those of its chart that are not as usual
 */
public record Pane(String name, String type, List<String> columns, Map<String, String> options, double weight)
        implements PaneTree {
    /** The type of a pane that shows no chart. */
    public static final String BLANK = "none";

    /** The type of a pane whose chart is yet to be suggested. */
    public static final String AUTO = "auto";

    public Pane {
        columns = columns.stream().distinct().toList();
        options = Collections.unmodifiableMap(new TreeMap<>(options));
        if (columns.isEmpty()) {
            throw new IllegalArgumentException("a pane needs a column");
        }
    }

    /** With a name that is yet to be made unique. */
    public static Pane of(String type, List<String> columns) {
        return new Pane("", type, columns, Map.of(), 1);
    }

    public Pane named(String other) {
        return new Pane(other, type, columns, options, weight);
    }

    /** Options belong to a chart, and go with it. */
    public Pane showing(String other, List<String> others) {
        return new Pane(name, other, others, other.equals(type) ? options : Map.of(), weight);
    }

    public Pane with(String option, String value) {
        Map<String, String> more = new HashMap<>(options);
        more.put(option, value);
        return new Pane(name, type, columns, more, weight);
    }

    @Override
    public Pane weighted(double other) {
        return new Pane(name, type, columns, options, other);
    }

    @Override
    public List<Pane> panes() {
        return List.of(this);
    }

    @Override
    public PaneTree map(Function<Pane, PaneTree> change) {
        return change.apply(this);
    }
}
