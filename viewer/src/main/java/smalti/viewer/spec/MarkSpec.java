package smalti.viewer.spec;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * A mark. What {@code options} may hold is up to its kind.
 *
 * @param highlight the interactor that dims the rows of this mark which a selection leaves out
 */
public record MarkSpec(Node type, Optional<Data> data, Node.Mapping options, Optional<InteractorSpec> highlight) {
    /** How the names of the tables start that hold the rows which marks list themselves. */
    static final String LISTED = "(listed) ";

    /**
     * Where a mark's rows come from.
     *
     * @param tableParam the param that names the table, of which {@code table} is then the first value
     * @param optimize whether a line may be reduced to its extremes in each pixel; empty to decide by its length
     */
    public record Data(
            String table, Optional<String> tableParam, Optional<String> filterBy, Optional<Boolean> optimize) {
        public boolean isListed() {
            return table.startsWith(LISTED);
        }
    }

    /** Empty unless it reads one of the dashboard's named tables. */
    public Optional<String> table() {
        return data.filter(rows -> !rows.isListed()).map(Data::table);
    }

    public Optional<String> filterBy() {
        return data.flatMap(Data::filterBy);
    }

    /** Whether it needs categories along a direction, even of numbers. */
    boolean hasBands(Direction direction) {
        Optional<Node> channel = new Keys(options).peek(direction.id());
        return type.text().matches("cell[XY]?|(bar|tick|errorbar)" + direction.other())
                && channel.filter(node -> !(node instanceof Node.Mapping bins
                                && bins.entries().containsKey("bin")))
                        .isPresent();
    }

    MarkSpec highlighted(InteractorSpec by) {
        return new MarkSpec(type, data, options, Optional.of(by));
    }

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
        return new MarkSpec(type, data, new Node.Mapping(options.place(), entries), highlight);
    }
}
