package smalti.viewer.interactor;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import smalti.engine.error.SmaltiException;
import smalti.engine.scale.Bins;
import smalti.engine.selection.Clause;
import smalti.engine.selection.Identity;
import smalti.engine.selection.Interval;
import smalti.engine.sql.Sql;
import smalti.viewer.plot.Encoding;
import smalti.viewer.plot.Field;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Extent;
import smalti.viewer.spec.Keys;
import smalti.viewer.spec.Node;

/**
 * Mosaic's {@code panZoom} and its kin. Every plot can be panned and zoomed without one; this limits how, links axes
 * between plots, and publishes what is in view as a clause.
 */
record PanZoom(List<Direction> directions, boolean zooms) implements BiConsumer<Keys, InteractorContext> {
    @Override
    public void accept(Keys options, InteractorContext context) {
        if (context.links().containsKey("as")) {
            throw new SmaltiException("this interactor takes its selections as x and y, not as \"as\"");
        }
        for (Direction direction : Direction.values()) {
            boolean moves = directions.contains(direction);
            context.plot().navigator().allow(direction, moves, moves && zooms);
            Optional<Node> field = options.get(direction.id() + "field");
            Link link = context.links().get(direction.id());
            if (link != null
                    && context.plot()
                            .encoding(direction)
                            .flatMap(Encoding::roaming)
                            .isPresent()) {
                context.plot()
                        .navigator()
                        .link(
                                direction,
                                link.view(),
                                publisher(direction, field, link, context, context.clients(options)));
            }
        }
    }

    private static Consumer<Optional<Extent>> publisher(
            Direction direction, Optional<Node> field, Link link, InteractorContext context, Set<Identity> exempt) {
        if (link.filtered().isEmpty() && link.value().isEmpty()) {
            return view -> {};
        }
        Supplier<Field> column = () -> context.field(direction, field, link);
        // A wrong column is refused now, not at the first move.
        context.field(direction, field, link);
        return view -> view.map(extent ->
                        Interval.whole(Sql.bin(column.get().value(), Bins.linear(extent.lo(), extent.hi(), 1))))
                .ifPresentOrElse(
                        interval -> link.publish(
                                new Clause(link.mover(), exempt, List.of(interval)),
                                () -> Link.valueOf(interval, column.get())),
                        () -> link.clear(link.mover()));
    }
}
