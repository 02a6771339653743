package smalti.viewer.interactor;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import smalti.engine.error.SmaltiException;
import smalti.engine.selection.Identity;
import smalti.engine.selection.Selection;
import smalti.engine.table.Table;
import smalti.viewer.plot.AxisView;
import smalti.viewer.plot.Encoding;
import smalti.viewer.plot.Plot;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Node;

/**
 * What an interactor is made with, besides its options.
 *
 * @param links what the keys {@code as}, {@code x} and {@code y} refer to, where they are given
 * @param onMove to be run after the interactor has changed what some plot shows
 */
public record InteractorContext(Plot plot, Map<String, Link> links, Runnable onMove) {
    /**
     * All that goes by one {@code $name}.
     *
     * @param view the axis of the plots that are linked under the name
     * @param mover the source of the clause that says what that axis shows
     * @param filtered the tables that the selection filters, each of which must have the columns of its clauses
     */
    public record Link(Selection selection, AxisView view, Identity mover, List<Table> filtered) {}

    Link require(String key) {
        Link link = links.get(key);
        if (link == null || links.size() > 1) {
            throw new SmaltiException("this interactor takes one selection, as in \"" + key + ": $name\"");
        }
        return link;
    }

    /** The plot's own clients, which cross-filtering leaves alone. */
    Set<Identity> clients() {
        return plot.marks().stream().flatMap(mark -> mark.client().stream()).collect(Collectors.toSet());
    }

    /** The column to filter along a direction: the one given, or else the one that the plot shows. */
    String column(Direction direction, Optional<Node> field, Link link) {
        String column = field.map(Node::text)
                .or(() -> plot.encoding(direction).flatMap(Encoding::column))
                .orElseThrow(() ->
                        new SmaltiException("the plot shows no column along " + direction.id() + " to select by"));
        link.filtered().forEach(table -> table.numericColumn(column));
        return column;
    }
}
