package smalti.viewer.channel;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Frame;
import smalti.engine.sql.Query;
import smalti.engine.sql.Sql;
import smalti.viewer.axis.Notation;
import smalti.viewer.plot.Field;
import smalti.viewer.spec.Keys;
import smalti.viewer.spec.Node;
import smalti.viewer.spec.Numbers;
import smalti.viewer.spec.Params;

/** Reads one aggregate or window function, with the options beside it that make a window of it. */
record Functions(Transforms transforms, Keys options) {
    /** These work in DOUBLE, and skip NaN and the infinities. From Mosaic's names to SQL's. */
    private static final Map<String, String> OF_NUMBERS = pairs(
            "sum avg mean=avg product geomean stddev=stddev_samp stddevPop=stddev_pop variance=var_samp varPop=var_pop");

    /** These do so for numbers, and also take other types. */
    private static final Map<String, String> OF_ANYTHING = pairs("min max median quantile=quantile_cont");

    private static final Map<String, String> AS_THEY_ARE = pairs("count first last mode argmin=arg_min argmax=arg_max");
    private static final Map<String, String> WINDOWS =
            pairs("row_number rank dense_rank percent_rank cume_dist ntile lag lead first_value last_value nth_value");
    private static final Map<String, String> INTERVALS =
            pairs("years months days hours minutes seconds milliseconds microseconds");

    static List<String> names() {
        return Stream.of(OF_NUMBERS, OF_ANYTHING, AS_THEY_ARE, WINDOWS)
                .flatMap(names -> names.keySet().stream())
                .toList();
    }

    Channel call(String name, Node argument) {
        String function = Stream.of(OF_NUMBERS, OF_ANYTHING, AS_THEY_ARE, WINDOWS)
                .flatMap(names -> Stream.ofNullable(names.get(name)))
                .findFirst()
                .orElseThrow();
        List<Node> nodes = argument.isNull() || argument.isText("") ? List.of() : argument.items();
        List<Channel> given = nodes.stream().map(transforms::read).toList();
        List<Expr> arguments = new ArrayList<>(
                given.stream().map(channel -> channel.field().value()).toList());
        if (OF_NUMBERS.containsKey(name) && given.size() != 1) {
            throw argument.expected("one field");
        }
        if (OF_NUMBERS.containsKey(name)
                || (OF_ANYTHING.containsKey(name)
                        && !given.isEmpty()
                        && given.get(0).field().isNumeric())) {
            arguments.set(
                    0, transforms.numeric(given.get(0), nodes.get(0)).field().finite());
        }
        String label = ((name.equals("avg") ? "mean" : name) + " "
                        + given.stream()
                                .map(channel -> channel.field().label())
                                .findFirst()
                                .orElse(""))
                .strip();
        List<Channel> partition = fields("partitionby");
        List<Channel> order = fields("orderby");
        Optional<Frame> frame = frame();
        if (WINDOWS.containsKey(name) || !partition.isEmpty() || !order.isEmpty() || frame.isPresent()) {
            if (options.flag("distinct")) {
                throw options.place().error("a window takes no distinct here; write it as sql");
            }
            boolean isOverGroups = Stream.of(given, partition, order)
                    .flatMap(List::stream)
                    .anyMatch(channel -> channel.level() == Channel.Level.AGGREGATE);
            return transforms.probed(
                    new Expr.Window(
                            function,
                            arguments,
                            partition.stream()
                                    .map(key -> keyOf(key, isOverGroups))
                                    .toList(),
                            order.stream()
                                    .map(key -> Query.Order.by(keyOf(key, isOverGroups)))
                                    .toList(),
                            frame),
                    label,
                    isOverGroups ? Channel.Level.AGGREGATE : Channel.Level.WINDOW,
                    argument);
        }
        Expr value = new Expr.Aggregate(function, arguments, options.flag("distinct"), Sql.TRUE);
        if (value.equals(Sql.count())) {
            return Channel.COUNT;
        }
        // Asking the database takes a few milliseconds.
        if (name.equals("count")
                ? given.size() == 1
                : OF_NUMBERS.containsKey(name) && given.get(0).level() == Channel.Level.ROW) {
            return new Channel(
                    new Field(label, value, name.equals("count") ? "BIGINT" : "DOUBLE", Notation.plain()),
                    Channel.Level.AGGREGATE,
                    name.equals("count"),
                    false);
        }
        return new Channel(
                transforms
                        .probed(value, label, Channel.Level.AGGREGATE, argument)
                        .field(),
                Channel.Level.AGGREGATE,
                name.equals("count"),
                false);
    }

    /** A mark groups by the number that stands for a time, so a group's time itself must be an aggregate. */
    private static Expr keyOf(Channel key, boolean isOverGroups) {
        return isOverGroups && key.isTime() && key.level() == Channel.Level.ROW
                ? Sql.aggregate("min", key.field().value())
                : key.field().value();
    }

    private List<Channel> fields(String key) {
        return options.get(key).map(Node::items).orElse(List.of()).stream()
                .map(transforms::read)
                .toList();
    }

    private Optional<Frame> frame() {
        Frame.Exclusion exclusion = options.get("exclude")
                .map(node -> Params.at(node.place(), Params.text(node.text().toUpperCase(Locale.ROOT)))
                        .oneOf(
                                "exclusion",
                                Stream.of(Frame.Exclusion.values())
                                        .collect(Collectors.toMap(
                                                each -> each.name().replace('_', ' '), each -> each))))
                .orElse(Frame.Exclusion.NO_OTHERS);
        return Stream.of(Frame.Unit.values())
                .flatMap(unit -> options.get(unit.name().toLowerCase(Locale.ROOT)).stream()
                        .map(ends -> {
                            if (ends.list().size() != 2) {
                                throw ends.expected("two ends, as in [-6, 0]");
                            }
                            return new Frame(
                                    unit,
                                    offset(ends.list().get(0)),
                                    offset(ends.list().get(1)),
                                    exclusion);
                        }))
                .findFirst();
    }

    /** As in Mosaic, the first end lies before the row and the second after it, whatever their signs. */
    private static Optional<Expr> offset(Node end) {
        if (end instanceof Node.Mapping) {
            Keys interval = new Keys(end);
            String unit = interval.requireOneOf(List.copyOf(INTERVALS.keySet()));
            interval.finish("unit of time");
            return Optional.of(Sql.call("to_" + unit, size(interval.require(unit))));
        }
        return end.isNull() ? Optional.empty() : Optional.of(size(end));
    }

    private static Expr size(Node number) {
        return Params.toSql(Params.valueOf(Numbers.exact(Math.abs(number.number()))));
    }

    private static Map<String, String> pairs(String text) {
        return Stream.of(text.split(" "))
                .collect(Collectors.toUnmodifiableMap(
                        pair -> pair.replaceFirst("=.*", ""), pair -> pair.replaceFirst(".*=", "")));
    }
}
