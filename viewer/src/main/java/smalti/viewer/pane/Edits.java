package smalti.viewer.pane;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import smalti.engine.error.SmaltiException;

/** The changes that a user makes to a tree. Each gives a new tree, in which every pane has a name of its own. */
public final class Edits {
    public static final int MOST_PANES = 64;
    public static final int DEEPEST = 24;

    private Edits() {}

    /** Moves some of a pane's columns into a new pane, and makes a group of the two. */
    public static PaneTree split(PaneTree tree, String name, List<String> columns) {
        return named(change(tree, name, pane -> Group.of(parted(pane, columns)).weighted(pane.weight())));
    }

    /** Moves some of a pane's columns into a new pane beside it, in the same group. */
    public static PaneTree subdivide(PaneTree tree, String name, List<String> columns) {
        return tree instanceof Pane
                ? split(tree, name, columns)
                : named(rebuilt(
                                tree,
                                pane -> pane.name().equals(name)
                                        ? parted(pane, columns).stream()
                                                .map(part -> part.weighted(pane.weight()))
                                                .toList()
                                        : List.of(pane))
                        .orElseThrow());
    }

    /** Makes one pane of the lowest group that holds all these panes. */
    public static PaneTree merge(PaneTree tree, Set<String> names) {
        if (!(tree instanceof Group group)) {
            return tree;
        }
        Predicate<PaneTree> holdsAll =
                child -> names.stream().allMatch(name -> child.find(name).isPresent());
        return group.children().stream().anyMatch(holdsAll)
                ? group.with(group.children().stream()
                        .map(child -> holdsAll.test(child) ? merge(child, names) : child)
                        .toList())
                : new Pane(group.panes().get(0).name(), Pane.AUTO, group.columns(), Map.of(), group.weight());
    }

    /** Empty if it was the last pane. A group that is left with one child gives way to it. */
    public static Optional<PaneTree> close(PaneTree tree, String name) {
        return rebuilt(tree, pane -> pane.name().equals(name) ? List.of() : List.of(pane));
    }

    public static PaneTree change(PaneTree tree, String name, Function<Pane, PaneTree> change) {
        return tree.map(pane -> pane.name().equals(name) ? change.apply(pane) : pane);
    }

    /** Replaces the group at a path of positions from the root. */
    public static PaneTree changeAt(PaneTree tree, List<Integer> path, UnaryOperator<Group> change) {
        Group group = (Group) tree;
        if (path.isEmpty()) {
            return change.apply(group);
        }
        List<PaneTree> children = new ArrayList<>(group.children());
        children.set(path.get(0), changeAt(children.get(path.get(0)), path.subList(1, path.size()), change));
        return group.with(children);
    }

    /** Names the panes that have no name, or another's, after their first columns. Throws at a tree that is too large. */
    public static PaneTree named(PaneTree tree) {
        if (tree.panes().size() > MOST_PANES || depth(tree) > DEEPEST) {
            throw new SmaltiException("a workspace can have " + MOST_PANES + " panes, in groups " + DEEPEST + " deep");
        }
        Set<String> reserved = tree.panes().stream().map(Pane::name).collect(Collectors.toSet());
        Set<String> taken = new HashSet<>();
        return tree.map(pane -> {
            // A name that is a number would hide the plot at that position.
            Predicate<String> isFree = name -> !name.matches("\\d*") && !taken.contains(name);
            String wanted = pane.columns().get(0).matches("\\d*")
                    ? "pane"
                    : pane.columns().get(0);
            String name = isFree.test(pane.name())
                    ? pane.name()
                    : Stream.iterate(1, number -> number + 1)
                            .map(number -> number == 1 ? wanted : wanted + " " + number)
                            .filter(other -> isFree.test(other) && !reserved.contains(other))
                            .findFirst()
                            .orElseThrow();
            taken.add(name);
            return pane.named(name);
        });
    }

    private static int depth(PaneTree tree) {
        return tree instanceof Group group
                ? 1 + group.children().stream().mapToInt(Edits::depth).max().orElseThrow()
                : 0;
    }

    /** A pane that would be left with no column keeps them all. */
    private static List<PaneTree> parted(Pane pane, List<String> moved) {
        List<String> left = pane.columns().stream()
                .filter(column -> !moved.contains(column))
                .toList();
        return List.of(
                (left.isEmpty() ? pane : pane.showing(pane.type().equals(Pane.BLANK) ? Pane.BLANK : Pane.AUTO, left))
                        .weighted(1),
                Pane.of(Pane.AUTO, moved));
    }

    /** With each pane replaced by any number in its group. */
    private static Optional<PaneTree> rebuilt(PaneTree tree, Function<Pane, List<PaneTree>> change) {
        if (tree instanceof Pane pane) {
            return change.apply(pane).stream().findFirst();
        }
        Group group = (Group) tree;
        List<PaneTree> children = group.children().stream()
                .flatMap(child ->
                        child instanceof Pane pane ? change.apply(pane).stream() : rebuilt(child, change).stream())
                .toList();
        return children.size() > 1 || children.size() == group.children().size()
                ? Optional.of(group.with(children))
                : children.stream().findFirst().map(only -> only.weighted(group.weight()));
    }
}
