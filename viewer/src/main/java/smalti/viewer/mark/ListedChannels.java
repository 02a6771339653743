package smalti.viewer.mark;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import smalti.engine.db.ColumnInfo;
import smalti.engine.table.Table;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Node;
import smalti.viewer.spec.Params;
import smalti.viewer.spec.Place;

/** The channels that go without saying where a mark lists plain values or pairs as its data, as in {@code data: [0]}. */
final class ListedChannels {
    private ListedChannels() {}

    static Node.Mapping addTo(Node.Mapping options, String kind, Table listed) {
        Map<String, String> implied = new HashMap<>();
        List<String> columns = listed.columns().stream().map(ColumnInfo::name).toList();
        if (columns.equals(List.of("index", "value"))) {
            Stream.of(Direction.values())
                    .filter(direction -> kind.endsWith(direction.name()))
                    .forEach(direction -> {
                        implied.put(direction.id(), "value");
                        if (kind.matches("(line|area|bar).")) {
                            implied.put(direction.other().id(), "index");
                        }
                    });
            if (kind.startsWith("text")) {
                implied.put("text", "value");
            }
        } else if (columns.contains("0") && columns.contains("1")) {
            implied.putAll(Map.of("x", "0", "y", "1"));
        }
        Map<String, Node.Entry> entries = new LinkedHashMap<>(options.entries());
        implied.forEach((channel, column) ->
                entries.putIfAbsent(channel, new Node.Entry(options.place(), unlabelled(column, options.place()))));
        return new Node.Mapping(options.place(), entries);
    }

    private static Node unlabelled(String column, Place place) {
        return new Node.Mapping(
                place,
                Map.of(
                        "column",
                        new Node.Entry(place, Params.at(place, Params.text(column))),
                        "label",
                        new Node.Entry(place, Params.text(""))));
    }
}
