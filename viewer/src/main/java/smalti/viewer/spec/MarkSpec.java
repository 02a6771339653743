package smalti.viewer.spec;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** A mark, its table and its filter. What {@code options} may hold is up to the kind of mark. */
public record MarkSpec(Node type, String table, Optional<String> filterBy, Node.Mapping options) {
    /** With an option set to a column of its table, under a label. */
    public MarkSpec withColumn(String channel, String column, String label) {
        Place place = type.place();
        Function<String, Node.Entry> text = word -> new Node.Entry(place, Params.at(place, Params.text(word)));
        Map<String, Node.Entry> entries = new LinkedHashMap<>(options.entries());
        entries.put(
                channel,
                new Node.Entry(
                        place,
                        new Node.Mapping(place, Map.of("column", text.apply(column), "label", text.apply(label)))));
        return new MarkSpec(type, table, filterBy, new Node.Mapping(options.place(), entries));
    }
}
