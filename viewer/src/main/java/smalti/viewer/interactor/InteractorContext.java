package smalti.viewer.interactor;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import smalti.engine.db.ColumnInfo;
import smalti.engine.error.SmaltiException;
import smalti.engine.selection.Identity;
import smalti.engine.selection.Selection;
import smalti.engine.selection.TimeField;
import smalti.engine.table.Table;
import smalti.viewer.axis.Bands;
import smalti.viewer.axis.Notation;
import smalti.viewer.axis.Times;
import smalti.viewer.plot.AxisView;
import smalti.viewer.plot.Encoding;
import smalti.viewer.plot.Field;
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

    /** What to filter by a range along a direction: the column given, or else what the plot shows there just now. */
    Field field(Direction direction, Optional<Node> given, Link link) {
        Optional<Encoding> shown = plot.encoding(direction);
        Notation notation = shown.map(Encoding::notation).orElse(Notation.plain());
        if (notation instanceof Bands) {
            throw new SmaltiException("the plot shows categories along " + direction.id() + ", which a toggle selects");
        }
        Field field = given.map(Node::text)
                .map(name -> notation instanceof Times times
                        ? Field.of(new TimeField(
                                link.filtered().stream()
                                        .findFirst()
                                        .map(table -> table.column(name))
                                        .orElse(new ColumnInfo(name, "TIMESTAMP")),
                                times.field().origin()))
                        : Field.of(new ColumnInfo(name, "DOUBLE")))
                .or(() -> shown.flatMap(Encoding::field))
                .orElseThrow(() ->
                        new SmaltiException("the plot shows no column along " + direction.id() + " to select by"));
        link.filtered().forEach(field::requireIn);
        return field;
    }
}
