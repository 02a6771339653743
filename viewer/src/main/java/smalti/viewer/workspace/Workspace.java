package smalti.viewer.workspace;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import smalti.engine.rows.ReadOptions;
import smalti.engine.table.Location;
import smalti.viewer.pane.Pane;
import smalti.viewer.pane.PaneTree;
import smalti.viewer.spec.Node;

/**
 * A table, its panes, and where each is zoomed and what it selects.
 *
 * @param states by the names of the panes that have any
 */
public record Workspace(Location data, ReadOptions reading, PaneTree panes, Map<String, Node> states) {
    /** The options that change what a pane's axes mean. */
    private static final List<String> OF_AXES = List.of("xScale", "yScale", "projection", "frame");

    public Workspace {
        states = Collections.unmodifiableMap(new LinkedHashMap<>(states));
    }

    /** A pane keeps its state while it shows the same columns on the same axes. */
    public Workspace with(PaneTree others) {
        Function<Pane, List<Object>> axes = pane -> List.of(
                pane.type(),
                pane.columns(),
                OF_AXES.stream()
                        .map(key -> pane.options().getOrDefault(key, "auto"))
                        .toList());
        Map<String, Node> kept = new LinkedHashMap<>(states);
        kept.keySet()
                .removeIf(name ->
                        !others.find(name).map(axes).equals(panes.find(name).map(axes)));
        return new Workspace(data, reading, others, kept);
    }
}
