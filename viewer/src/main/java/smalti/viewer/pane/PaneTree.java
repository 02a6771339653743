package smalti.viewer.pane;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A pane, or a group of trees. Immutable. */
public sealed interface PaneTree permits Pane, Group {
    /** How many times its usual room it has, once a border has been dragged. */
    double weight();

    PaneTree weighted(double weight);

    /** In reading order. */
    List<Pane> panes();

    /** Those of all its panes together, each once. */
    default List<String> columns() {
        return panes().stream()
                .flatMap(pane -> pane.columns().stream())
                .distinct()
                .toList();
    }

    /** What its usual room goes with: how many columns its panes have. One of very many must not crush the others. */
    default int size() {
        return panes().stream()
                .mapToInt(pane -> Math.min(pane.columns().size(), pane.type().equals(Pane.BLANK) ? 2 : 6))
                .sum();
    }

    default Optional<Pane> find(String name) {
        return panes().stream().filter(pane -> pane.name().equals(name)).findFirst();
    }

    /** With each pane replaced, in reading order. */
    PaneTree map(Function<Pane, PaneTree> change);
}
