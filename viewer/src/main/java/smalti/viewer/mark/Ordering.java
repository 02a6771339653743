package smalti.viewer.mark;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import smalti.engine.error.Spelling;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Keys;
import smalti.viewer.spec.Node;
import smalti.viewer.spec.Params;
import smalti.viewer.spec.Warnings;
import smalti.viewer.supply.Column;
import smalti.viewer.supply.Rows;

/**
 * What the options {@code sort}, {@code reverse}, {@code filter} and {@code select} do to a mark's rows.
 *
 * @param domains the orders that it gives the categories of scales, by their names
 * @param by the column that the rows are drawn in the order of, if they have it
 * @param select which row of each series is kept, or "" for all
 */
record Ordering(Map<String, DomainSort> domains, String by, boolean isDescending, String select) {
    /** The column of the field that {@code sort} names, if it names one. */
    static final String SORT = "_sort";

    /** The field that the option {@code sort} names, which the mark must then read. */
    static Optional<Node> sortField(Keys options) {
        return options.peek("sort")
                .filter(sort -> !isOfDomains(sort) && !(sort instanceof Node.Mapping && new Keys(sort).has("channel")))
                .map(sort -> sort instanceof Node.Mapping
                        ? new Keys(sort).peek("value").orElse(sort)
                        : sort)
                .map(field -> field.isText()
                        ? Params.at(field.place(), Params.text(field.text().replaceFirst("^-", "")))
                        : field);
    }

    static Ordering read(Keys options, Set<String> channels, Warnings warnings) {
        String select = options.get("select")
                .map(node -> node.oneOf(
                        "selection of rows",
                        Stream.of("first last minX maxX minY maxY nearest nearestX nearestY".split(" "))
                                .collect(Collectors.toMap(name -> name, name -> name))))
                .orElse("");
        Optional<Node> sort = options.get("sort");
        if (sort.filter(Ordering::isOfDomains).isPresent()) {
            return new Ordering(DomainSort.read(new Keys(sort.get()), channels, warnings), SORT, false, select);
        }
        Optional<Keys> keys = sort.filter(Node.Mapping.class::isInstance).map(Keys::new);
        Optional<String> channel = keys.flatMap(own -> own.get("channel")).map(Node::text);
        boolean isDescending = keys.flatMap(own -> own.get("order"))
                .map(order -> order.isText("descending"))
                .orElse(channel.or(() -> sort.filter(Node::isText).map(Node::text))
                        .orElse("")
                        .startsWith("-"));
        String by = channel.map(name -> name.replaceFirst("^-", "")).orElse(SORT);
        if (channel.isPresent() && !channels.contains(by)) {
            throw sort.orElseThrow().place().error(Spelling.unknown("channel", by, channels));
        }
        return new Ordering(Map.of(), by, isDescending != (sort.isPresent() && options.flag("reverse")), select);
    }

    /** The directions along which the pointer picks the one row that is drawn. None for a mark that draws all. */
    List<Direction> pointerDirections() {
        return !select.startsWith("nearest")
                ? List.of()
                : Stream.of(Direction.values())
                        .filter(direction -> !select.endsWith(direction.other().name()))
                        .toList();
    }

    Rows apply(Rows all, List<String> series) {
        Rows kept = all.find("filter")
                .map(keeps -> all.where(row -> keeps.at(row) > 0))
                .orElse(all);
        Comparator<Integer> order = kept.order(List.of(by));
        Rows rows = kept.has(by) ? kept.sorted(isDescending ? order.reversed() : order) : kept;
        if (select.isEmpty() || select.startsWith("nearest")) {
            return rows;
        }
        Optional<Column> values = rows.find(select.substring(3).toLowerCase(Locale.ROOT));
        Comparator<Integer> rank = Comparator.comparingDouble(
                row -> values.map(column -> column.at(row)).orElse((double) row));
        return rows.take(
                rows
                        .groups(
                                rows.all().toArray(),
                                Stream.concat(series.stream(), Stream.of("fx", "fy"))
                                        .toList())
                        .stream()
                        .flatMap(own -> IntStream.of(own)
                                .filter(row -> values.filter(column -> Double.isNaN(column.at(row)))
                                        .isEmpty())
                                .boxed()
                                .min(select.matches("first|min.") ? rank : rank.reversed())
                                .stream())
                        .mapToInt(row -> row)
                        .toArray());
    }

    private static boolean isOfDomains(Node sort) {
        return sort instanceof Node.Mapping mapping
                && DomainSort.SCALES.stream().anyMatch(mapping.entries()::containsKey);
    }
}
