package smalti.viewer.interactor;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import smalti.engine.db.ColumnInfo;
import smalti.engine.error.SmaltiException;
import smalti.engine.selection.Identity;
import smalti.engine.selection.TimeField;
import smalti.viewer.axis.Bands;
import smalti.viewer.axis.Notation;
import smalti.viewer.axis.Times;
import smalti.viewer.plot.Encoding;
import smalti.viewer.plot.Field;
import smalti.viewer.plot.Mark;
import smalti.viewer.plot.Plot;
import smalti.viewer.plot.Usage;
import smalti.viewer.spec.Aesthetic;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Keys;
import smalti.viewer.spec.Node;
import smalti.viewer.spec.Warnings;

/**
 * What an interactor is made with, besides its options.
 *
 * @param mark the one that it works on
 * @param links what the keys {@code as}, {@code x} and {@code y} refer to, where they are given
 * @param onMove to be run after the interactor has changed what some plot shows
 */
public record InteractorContext(
        Plot plot, Optional<Mark> mark, Map<String, Link> links, Runnable onMove, Warnings warnings) {
    Link require(String key) {
        Link link = links.get(key);
        if (link == null || links.size() > 1) {
            throw new SmaltiException("this interactor takes one selection, as in \"" + key + ": $name\"");
        }
        return link;
    }

    /** The clients that cross-filtering leaves alone: the plot's, or with {@code peers: false} only its own mark's. */
    Set<Identity> clients(Keys options) {
        Stream<Mark> marks = options.get("peers").map(Node::bool).orElse(true) ? plot.marks().stream() : mark.stream();
        return marks.flatMap(each -> each.client().stream()).collect(Collectors.toSet());
    }

    /** What its mark reads in a channel just now. */
    Field field(String channel) {
        return mark.flatMap(own -> own.field(channel))
                .orElseThrow(() ->
                        new SmaltiException("the mark before it shows no column as " + channel + " to select by"));
    }

    /** The categories that the plot shows for a channel, if it has a scale of them. */
    Optional<Bands> categories(String channel) {
        if (channel.matches("[xy]")) {
            return plot.frame()
                    .scale(channel.equals("x") ? Direction.X : Direction.Y)
                    .bands();
        }
        return Stream.of(Aesthetic.values())
                .filter(scale -> scale.id().equals(channel) || scale.channels().contains(channel))
                .findFirst()
                .flatMap(plot.scales()::usage)
                .flatMap(Usage::bands);
    }

    /** What to filter by a range along a direction: the column given, or else what its mark, or else the plot, shows there just now. */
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
                .or(() -> mark.flatMap(own -> own.field(direction.id())))
                .or(() -> shown.flatMap(Encoding::field))
                .orElseThrow(() ->
                        new SmaltiException("the plot shows no column along " + direction.id() + " to select by"));
        link.filtered().forEach(field::requireIn);
        return field;
    }
}
