package smalti.viewer.mark;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import smalti.engine.error.Spelling;
import smalti.viewer.axis.Bands;
import smalti.viewer.axis.Category;
import smalti.viewer.spec.Keys;
import smalti.viewer.spec.Node;
import smalti.viewer.spec.Warnings;
import smalti.viewer.supply.Rows;

/**
 * An order of a scale's categories by what a mark has for each, as {@code sort: {x: -y}} asks.
 *
 * @param by the channel whose values rank the categories
 * @param reduce how several values of one category become one
 * @param isUnfiltered whether it goes by all rows, whatever the filter is
 */
record DomainSort(
        String by,
        boolean isDescending,
        Slice limit,
        ToDoubleFunction<DoubleSummaryStatistics> reduce,
        boolean isUnfiltered) {
    /** The categories that are kept, by their positions. A negative one counts from the end. */
    record Slice(int from, int to) {
        static final Slice ALL = new Slice(0, Integer.MAX_VALUE);

        static Slice read(Node limit) {
            ToIntFunction<Node> position = end -> (int) end.between(-Integer.MAX_VALUE, Integer.MAX_VALUE);
            if (limit instanceof Node.Sequence) {
                return new Slice(
                        position.applyAsInt(limit.list(2).get(0)),
                        position.applyAsInt(limit.list(2).get(1)));
            }
            return limit.number() < 0
                    ? new Slice(position.applyAsInt(limit), Integer.MAX_VALUE)
                    : new Slice(0, position.applyAsInt(limit));
        }

        <T> List<T> of(List<T> all) {
            IntUnaryOperator within = end -> end < 0 ? Math.max(0, all.size() + end) : Math.min(all.size(), end);
            return all.subList(Math.min(within.applyAsInt(from), within.applyAsInt(to)), within.applyAsInt(to));
        }
    }

    static final List<String> SCALES = List.of("x", "y", "fx", "fy", "color", "symbol");

    private static final Map<String, ToDoubleFunction<DoubleSummaryStatistics>> REDUCERS = Map.of(
            "max",
            DoubleSummaryStatistics::getMax,
            "min",
            DoubleSummaryStatistics::getMin,
            "sum",
            DoubleSummaryStatistics::getSum,
            "mean",
            DoubleSummaryStatistics::getAverage,
            "count",
            values -> (double) values.getCount());

    /** By the names of the scales. Options beside them hold for all. */
    static Map<String, DomainSort> read(Keys sort, Set<String> channels, Warnings warnings) {
        Map<String, DomainSort> sorts = new HashMap<>();
        for (String scale : SCALES) {
            sort.get(scale).ifPresent(node -> {
                Keys own = new Keys(
                        node instanceof Node.Mapping
                                ? node
                                : new Node.Mapping(node.place(), Map.of("value", new Node.Entry(node.place(), node))));
                Function<String, Optional<Node>> option = key -> {
                    Optional<Node> general = sort.get(key);
                    return own.get(key).or(() -> general);
                };
                Node value = own.require("value");
                String by = value.text()
                        .replaceFirst("^-", "")
                        .replace("width", "x")
                        .replace("height", "y");
                if (by.equals("data")) {
                    warnings.ignore(value.place(), "a sort by data");
                } else if (!channels.contains(by)) {
                    throw value.place().error(Spelling.unknown("channel", by, channels));
                }
                boolean isDescending = option.apply("order")
                        .map(order -> order.oneOf("order", Map.of("ascending", false, "descending", true)))
                        .orElse(value.text().startsWith("-"));
                sorts.put(
                        scale,
                        new DomainSort(
                                by,
                                isDescending
                                        != option.apply("reverse")
                                                .map(Node::bool)
                                                .orElse(false),
                                option.apply("limit").map(Slice::read).orElse(Slice.ALL),
                                option.apply("reduce")
                                        .map(name -> name.oneOf("reducer", REDUCERS))
                                        .orElse(DoubleSummaryStatistics::getMax),
                                option.apply("unfiltered").map(Node::bool).orElse(false)));
                own.finish("sort option");
            });
        }
        sort.finish("sort option");
        return sorts;
    }

    /** Ties are settled by the later of {@code rankings}. A category that has no value comes last. */
    Bands apply(Bands all, String channel, List<Rows> rankings) {
        Comparator<Category> natural = Category.order(all.areNumbers());
        Comparator<Category> order = by.equals(channel)
                ? isDescending ? natural.reversed() : natural
                : rankings.stream()
                        .skip(isUnfiltered ? rankings.size() - 1 : 0)
                        .map(rows -> ranking(rows, channel))
                        .reduce(Comparator::thenComparing)
                        .map(ranks -> ranks.thenComparing(natural))
                        .orElse(natural);
        return all.ordered(
                limit.of(all.categories().stream().sorted(order).toList()),
                limit.equals(Slice.ALL) ? Bands.Order.RANKED : Bands.Order.CLOSED);
    }

    private Comparator<Category> ranking(Rows rows, String channel) {
        Map<Category, DoubleSummaryStatistics> values = new HashMap<>();
        // A stack counts by its full height.
        rows.find("_" + by + 2)
                .or(() -> rows.find(by))
                .filter(unused -> rows.has(channel))
                .ifPresent(column -> rows.all()
                        .filter(row -> !Double.isNaN(column.at(row)))
                        .forEach(row -> values.computeIfAbsent(
                                        rows.column(channel).category(row), unused -> new DoubleSummaryStatistics())
                                .accept(column.at(row))));
        return Comparator.comparingDouble(category -> Optional.ofNullable(values.get(category))
                .map(own -> (isDescending ? -1 : 1) * reduce.applyAsDouble(own))
                .orElse(Double.NaN));
    }
}
