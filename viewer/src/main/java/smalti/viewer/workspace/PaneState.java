package smalti.viewer.workspace;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import smalti.viewer.axis.Notation;
import smalti.viewer.input.TableInput;
import smalti.viewer.plot.Plot;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Extent;
import smalti.viewer.spec.Keys;
import smalti.viewer.spec.Node;
import smalti.viewer.spec.Nodes;

/** Where one pane is zoomed and what it selects, as it is stored. {@code table} is present for a pane that is one. */
public record PaneState(Plot plot, Optional<TableInput> table) {
    /** Empty for a pane that is at home and selects nothing. */
    public Optional<Node> capture() {
        Map<String, Object> state = new LinkedHashMap<>();
        for (Direction direction : Direction.values()) {
            Notation notation = plot.frame().scale(direction).notation();
            plot.navigator()
                    .shown(direction)
                    .ifPresent(extent -> state.put(
                            direction.id(), List.of(notation.write(extent.lo()), notation.write(extent.hi()))));
        }
        plot.interactors().forEach(interactor -> state.putAll(interactor.state()));
        table.ifPresent(input -> state.putAll(input.state()));
        return state.isEmpty() ? Optional.empty() : Optional.of(Nodes.of(state));
    }

    /** Returns the keys that nothing in the pane takes any more. */
    public Set<String> restore(Node stored) {
        Keys state = new Keys(stored);
        stored.place().check(() -> {
            for (Direction direction : Direction.values()) {
                Notation notation = plot.frame().scale(direction).notation();
                if (plot.navigator().canMove(direction)) {
                    state.get(direction.id())
                            .ifPresent(ends -> plot.navigator()
                                    .show(
                                            direction,
                                            Extent.of(ends.list(2).stream()
                                                    .mapToDouble(end -> notation.parse(end.text())))));
                }
            }
            plot.interactors().forEach(interactor -> interactor.restore(state));
            table.ifPresent(input -> input.restore(state));
        });
        return state.rest().entries().keySet();
    }
}
