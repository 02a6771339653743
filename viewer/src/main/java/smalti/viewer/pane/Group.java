package smalti.viewer.pane;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import smalti.viewer.spec.Direction;

/** Trees side by side. They lie in {@code direction}, or if that is empty, in the one that suits their charts. */
public record Group(List<PaneTree> children, Optional<Direction> direction, double weight) implements PaneTree {
    public Group {
        children = List.copyOf(children);
        if (children.isEmpty()) {
            throw new IllegalArgumentException("a group needs a child");
        }
    }

    public static Group of(List<? extends PaneTree> children) {
        return new Group(List.copyOf(children), Optional.empty(), 1);
    }

    public Group with(List<PaneTree> others) {
        return new Group(others, direction, weight);
    }

    /** Held in a direction, with its room shared in proportion to these sizes. */
    public Group sized(Direction along, List<Double> sizes) {
        double each = sizes.stream().mapToDouble(size -> size).sum() / size();
        return new Group(
                IntStream.range(0, children.size())
                        .mapToObj(index -> children.get(index)
                                .weighted(sizes.get(index) / children.get(index).size() / each))
                        .toList(),
                Optional.of(along),
                weight);
    }

    @Override
    public Group weighted(double other) {
        return new Group(children, direction, other);
    }

    @Override
    public List<Pane> panes() {
        return children.stream().flatMap(child -> child.panes().stream()).toList();
    }

    @Override
    public PaneTree map(Function<Pane, PaneTree> change) {
        return with(children.stream().map(child -> child.map(change)).toList());
    }
}
