package smalti.viewer.mark;

import java.util.List;
import java.util.Map;
import smalti.engine.error.Spelling;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Sql;
import smalti.engine.sql.SqlType;
import smalti.viewer.axis.Figures;
import smalti.viewer.plot.Field;
import smalti.viewer.spec.Node;

/** The aggregate in a channel, such as {@code {count: }} or {@code {avg: COLUMN}}. */
record Aggregation(String label, Expr value, boolean isCount) {
    static final Aggregation COUNT = new Aggregation("count", Sql.count(), true);

    /** From Mosaic's names to SQL's. */
    private static final Map<String, String> FUNCTIONS = Map.ofEntries(
            Map.entry("count", "count"),
            Map.entry("sum", "sum"),
            Map.entry("avg", "avg"),
            Map.entry("mean", "avg"),
            Map.entry("min", "min"),
            Map.entry("max", "max"),
            Map.entry("median", "median"),
            Map.entry("product", "product"),
            Map.entry("geomean", "geomean"),
            Map.entry("stddev", "stddev_samp"),
            Map.entry("stddevPop", "stddev_pop"),
            Map.entry("variance", "var_samp"),
            Map.entry("varPop", "var_pop"),
            Map.entry("sql", ""));

    static Aggregation read(Node channel, MarkContext context) {
        if (!(channel instanceof Node.Mapping mapping) || mapping.entries().size() != 1) {
            throw channel.expected("an aggregate such as {count: } or {avg: COLUMN}");
        }
        Map.Entry<String, Node.Entry> entry =
                mapping.entries().entrySet().iterator().next();
        String name = entry.getKey();
        Node argument = entry.getValue().value();
        String function = FUNCTIONS.get(name);
        if (function == null) {
            throw entry.getValue().place().error(Spelling.unknown("aggregate", name, FUNCTIONS.keySet()));
        }
        if (name.equals("sql")) {
            Field field = Channels.requireNumbers(Channels.sql(argument, context, true), argument, context);
            return new Aggregation(
                    field.label(),
                    field.type().matches("DOUBLE|BIGINT") ? field.value() : Sql.cast(field.value(), SqlType.DOUBLE),
                    false);
        }
        boolean isCount = name.equals("count");
        if (isCount
                && (argument.isNull()
                        || argument.isText("")
                        || argument.equals(new Node.Sequence(argument.place(), List.of())))) {
            return COUNT;
        }
        Field field = isCount ? Channels.any(argument, context) : Channels.number(argument, context);
        return new Aggregation(
                (name.equals("avg") ? "mean" : name) + " " + field.label(),
                Sql.aggregate(function, isCount ? field.value() : field.finite()),
                isCount);
    }

    /** What it comes to over no rows. */
    double ofNothing() {
        return isCount ? 0 : Double.NaN;
    }

    /** A value under a filter, beside the one over all rows, in words. */
    String describe(double selected, double total) {
        if (equals(COUNT)) {
            return (selected == total ? "" : Figures.count((long) selected) + " of ") + Figures.rows((long) total);
        }
        return label + " " + figure(selected)
                + (Double.compare(selected, total) == 0 ? "" : " (" + figure(total) + " over all rows)");
    }

    private static String figure(double value) {
        return Double.isNaN(value) ? "none" : Figures.significant(value);
    }
}
