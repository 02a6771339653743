package smalti.viewer.pane;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import smalti.viewer.spec.Direction;

/**
 * Slice and dice: each group cuts its room among its children in proportion to their columns, in the direction that
 * brings its charts nearest to the shapes that they like.
 */
public final class PaneLayout {
    /**
     * Where a tree lies.
     *
     * @param path its positions in the groups above it
     * @param cell its share of the room. Those of a group's children fill the group's exactly.
     * @param frame what is drawn around it: within its cell, and within the frames of the groups above
     * @param direction in which its children lie, if it is a group
     */
    public record Placed(
            PaneTree tree,
            List<Integer> path,
            Rectangle cell,
            Rectangle frame,
            Direction direction,
            List<Placed> children) {
        /** Itself, then what it holds, in reading order. */
        public Stream<Placed> all() {
            return Stream.concat(Stream.of(this), children.stream().flatMap(Placed::all));
        }

        public List<Placed> panes() {
            return all().filter(placed -> placed.tree instanceof Pane).toList();
        }
    }

    /** Half the gap between two frames, and half of that between a group's frame and its children's. */
    private static final int GAP = 2;

    /** How many levels of groups a choice of direction looks down. */
    private static final int LOOK_AHEAD = 4;

    private final ToDoubleFunction<Pane> aspects;

    /** {@code aspects} says how many times as wide as high each pane's chart likes to be. */
    public PaneLayout(ToDoubleFunction<Pane> aspects) {
        this.aspects = aspects;
    }

    public Placed place(PaneTree tree, Rectangle room) {
        return place(tree, List.of(), room, room);
    }

    private Placed place(PaneTree tree, List<Integer> path, Rectangle cell, Rectangle within) {
        Rectangle frame = path.isEmpty() && tree instanceof Group ? cell : shrunk(cell.intersection(within));
        if (!(tree instanceof Group group)) {
            return new Placed(tree, path, cell, frame, Direction.X, List.of());
        }
        Direction direction = Collections.min(
                directions(group), Comparator.comparingDouble(along -> misfit(group, cell, along, LOOK_AHEAD)));
        List<Rectangle> cells = slices(group, cell, direction);
        return new Placed(
                tree,
                path,
                cell,
                frame,
                direction,
                IntStream.range(0, cells.size())
                        .mapToObj(index -> place(
                                group.children().get(index),
                                Stream.concat(path.stream(), Stream.of(index)).toList(),
                                cells.get(index),
                                path.isEmpty() ? frame : shrunk(frame)))
                        .toList());
    }

    /** The sum over its panes of the squared logarithm of how far each is from its shape. */
    private double misfit(Group group, Rectangle cell, Direction direction, int levels) {
        List<Rectangle> cells = slices(group, cell, direction);
        return IntStream.range(0, cells.size())
                .mapToDouble(index -> {
                    PaneTree child = group.children().get(index);
                    Rectangle own = cells.get(index);
                    if (child instanceof Pane pane) {
                        return Math.pow(
                                Math.log((own.width + 1.0) / (own.height + 1.0) / aspects.applyAsDouble(pane)), 2);
                    }
                    return levels == 0
                            ? 0
                            : directions((Group) child).stream()
                                    .mapToDouble(along -> misfit((Group) child, own, along, levels - 1))
                                    .min()
                                    .orElseThrow();
                })
                .sum();
    }

    private static List<Direction> directions(Group group) {
        return group.direction().map(List::of).orElse(List.of(Direction.values()));
    }

    private static List<Rectangle> slices(Group group, Rectangle cell, Direction direction) {
        double total = group.children().stream()
                .mapToDouble(child -> child.size() * child.weight())
                .sum();
        List<Rectangle> slices = new ArrayList<>();
        double before = 0;
        for (PaneTree child : group.children()) {
            int from = (int) Math.round(before / total * direction.pick(cell.width, cell.height));
            before += child.size() * child.weight();
            int to = (int) Math.round(before / total * direction.pick(cell.width, cell.height));
            slices.add(direction.pick(
                    new Rectangle(cell.x + from, cell.y, to - from, cell.height),
                    new Rectangle(cell.x, cell.y + from, cell.width, to - from)));
        }
        return slices;
    }

    private static Rectangle shrunk(Rectangle box) {
        return new Rectangle(
                box.x + GAP, box.y + GAP, Math.max(0, box.width - 2 * GAP), Math.max(0, box.height - 2 * GAP));
    }
}
