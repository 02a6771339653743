package smalti.viewer.mark;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import smalti.viewer.axis.Bands;
import smalti.viewer.channel.Channels;
import smalti.viewer.channel.Outputs;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Keys;
import smalti.viewer.spec.Node;
import smalti.viewer.spec.Params;
import smalti.viewer.spec.TickLabels;
import smalti.viewer.spec.Warnings;
import smalti.viewer.supply.Column;
import smalti.viewer.supply.Rows;

/**
 * What a mark's tip shows. A mark with a {@code title} has one too.
 *
 * @param directions along which the nearest row is looked for
 * @param formats for some channels, how they are spelt, or that they are left out
 */
record TipOptions(List<Direction> directions, Map<String, TickLabels> formats) {
    static final TipOptions ALL = new TipOptions(List.of(Direction.values()), Map.of());

    /** {@code usual} is the direction along which its rows lie, if they do. */
    static Optional<TipOptions> read(Keys options, Optional<Direction> usual, Warnings warnings) {
        Optional<Node> tip = options.get("tip").filter(node -> !node.isText("false"));
        Keys own = new Keys(
                tip.filter(Node.Mapping.class::isInstance).orElse(new Node.Mapping(options.place(), Map.of())));
        List<Direction> directions = own.get("pointer")
                .or(() -> tip.filter(Node::isText))
                .map(node -> node.oneOf(
                        "pointer", Map.of("x", List.of(Direction.X), "y", List.of(Direction.Y), "xy", ALL.directions)))
                .orElse(usual.map(List::of).orElse(ALL.directions));
        Map<String, TickLabels> formats = new HashMap<>();
        own.get("format")
                .ifPresent(each -> each.mapping().entries().forEach((channel, entry) -> {
                    Node format = entry.value();
                    (format.isText("true")
                                    ? Optional.<TickLabels>empty()
                                    : TickLabels.read(format.isText("false") ? Params.NOTHING : format, warnings))
                            .ifPresent(labels -> formats.put(channel, labels));
                }));
        own.rest().entries().forEach((key, entry) -> warnings.ignore(entry.place(), "the tip option \"" + key + "\""));
        return tip.isPresent() || options.has("title")
                ? Optional.of(new TipOptions(directions, formats))
                : Optional.empty();
    }

    /** A row's title, or else the label and the value of each of its channels. */
    List<Map.Entry<String, String>> lines(Outputs outputs, Rows rows, int row) {
        if (rows.has("title")) {
            return rows.column("title")
                    .describe(row)
                    .lines()
                    .map(line -> Map.entry("", line))
                    .toList();
        }
        Map<String, String> lines = new LinkedHashMap<>();
        outputs.channels().forEach((name, channel) -> {
            Optional<TickLabels> format = Optional.ofNullable(formats.get(name.replace(Channels.EXTRA, "")));
            List<Column> columns = (rows.has(name) ? Stream.of(name) : Stream.of(name + 1, name + 2))
                    .flatMap(each -> rows.find(each).stream())
                    .toList();
            if (!name.startsWith("_")
                    && !channel.field().label().isEmpty()
                    && !columns.isEmpty()
                    && !(format.orElse(null) instanceof TickLabels.None)) {
                lines.putIfAbsent(
                        channel.field().label(),
                        columns.stream()
                                .map(column -> spelt(column, row, format))
                                .collect(Collectors.joining(" to ")));
            }
        });
        return List.copyOf(lines.entrySet());
    }

    private static String spelt(Column column, int row, Optional<TickLabels> format) {
        return format.isEmpty()
                ? column.describe(row)
                : new Bands(List.of(), false).formatted(format).label(column.category(row));
    }
}
