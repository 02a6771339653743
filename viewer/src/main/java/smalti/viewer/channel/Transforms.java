package smalti.viewer.channel;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import smalti.engine.db.ColumnInfo;
import smalti.engine.db.Session;
import smalti.engine.error.SmaltiException;
import smalti.engine.error.Spelling;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Query;
import smalti.engine.sql.Sql;
import smalti.engine.sqltext.SqlText;
import smalti.viewer.axis.Notation;
import smalti.viewer.plot.Field;
import smalti.viewer.spec.Keys;
import smalti.viewer.spec.Node;
import smalti.viewer.spec.Params;
import smalti.viewer.spec.References;
import smalti.viewer.spec.Vocabulary;

/** Reads the value of a channel: a column, a constant, SQL, a part of a date, an aggregate or a window function. */
public record Transforms(MarkContext context) {
    private static final List<String> SOURCES = List.of("column", "sql", "agg", "value");
    private static final List<String> DATE_PARTS = List.of("dateMonth", "dateMonthDay", "dateDay");
    private static final List<String> SPATIAL = List.of("centroid", "centroidX", "centroidY", "geojson");

    /** A leap year that starts on a Sunday, in which Mosaic too places the parts of dates. */
    private static final int ANY_YEAR = 2012;

    public Channel read(Node node) {
        if (node instanceof Node.Sequence list) {
            return probed(
                    Sql.call(
                            "list_extract",
                            Params.toSql(list),
                            new Expr.Window("row_number", List.of(), List.of(), List.of())),
                    "",
                    Channel.Level.WINDOW,
                    node);
        }
        if (node instanceof Node.Scalar) {
            // A param's text is a constant, unless it names a column.
            boolean isColumn = node.isText()
                    && (context.table().find(node.text()).isPresent()
                            || context.values().values().stream().noneMatch(value -> value.isText(node.text())));
            return isColumn ? column(node) : probed(Params.toSql(node), "", Channel.Level.CONSTANT, node);
        }
        Keys keys = new Keys(node);
        Optional<String> label = keys.get("label").map(Node::text);
        String kind = kindOf(node.mapping());
        Node argument = keys.find(kind).orElseThrow();
        Channel channel = switch (kind) {
            case "column" -> column(argument);
            case "value" -> read(argument);
            case "sql", "agg" -> sql(argument);
            default ->
                DATE_PARTS.contains(kind)
                        ? datePart(kind, argument.items().stream().findFirst().orElse(argument))
                        : new Functions(this, keys).call(kind, argument);
        };
        keys.finish("channel option", Vocabulary.TRANSFORM, context.warnings());
        return label.map(channel::labelled).orElse(channel);
    }

    /** Throws unless it gives a number for each row. */
    public Field number(Node node) {
        return numeric(ofRow(node), node).field();
    }

    /** Throws unless it gives a value for each row. */
    public Channel ofRow(Node node) {
        Channel channel = read(node);
        if (channel.level().compareTo(Channel.Level.ROW) > 0) {
            throw node.expected("a value of each row, such as a column");
        }
        return channel;
    }

    Channel numeric(Channel channel, Node node) {
        if (channel.field().value() instanceof Expr.Column column) {
            node.place().check(() -> context.table().numericColumn(column.name()));
        }
        if (!channel.field().isNumeric()) {
            throw node.place()
                    .error(channel.field().label() + " gives " + channel.field().type() + ", not numbers");
        }
        return channel;
    }

    /** Asks the database for the type. Grouped by every column, any kind of expression is valid. */
    Channel probed(Expr value, String label, Channel.Level level, Node node) {
        Query probe = context.rows().select("value", value);
        for (ColumnInfo column :
                level == Channel.Level.AGGREGATE ? context.table().columns() : List.<ColumnInfo>of()) {
            probe = probe.groupBy(Sql.column(column.name()));
        }
        Query asked = probe;
        return Channel.of(new Field(label, value, node.place().blame(() -> describe(asked)), Notation.plain()), level);
    }

    private String kindOf(Node.Mapping mapping) {
        List<String> all = Stream.of(SOURCES, DATE_PARTS, Functions.names())
                .flatMap(Collection::stream)
                .toList();
        return mapping.entries().keySet().stream()
                .filter(all::contains)
                .findFirst()
                .orElseThrow(() -> mapping.entries().entrySet().stream()
                        .findFirst()
                        .map(entry -> entry.getValue()
                                .place()
                                .error(
                                        SPATIAL.contains(entry.getKey())
                                                ? entry.getKey() + " needs a DuckDB extension, and Smalti loads none"
                                                : entry.getKey().equals("bin")
                                                        ? "only x and y of a mark that draws its rows can be bins"
                                                        : Spelling.unknown("aggregate", entry.getKey(), all)))
                        .orElseGet(() -> mapping.expected("a column, or a transform such as {avg: COLUMN}")));
    }

    private Channel column(Node name) {
        ColumnInfo column = name.place().blame(() -> {
            References.nameOf(name)
                    .filter(unused -> context.table().find(name.text()).isEmpty())
                    .ifPresent(context::param);
            return context.table().column(name.text());
        });
        String unit = context.table().meaning(column).unit();
        return Channel.of(
                Field.of(column)
                        .labelled(column.name() + (unit.isEmpty() || !column.isNumeric() ? "" : " (" + unit + ")")),
                Channel.Level.ROW);
    }

    private Channel sql(Node text) {
        Expr value = text.place().blame(() -> {
            Map<String, Expr> params = new HashMap<>();
            SqlText.paramsOf(text.text()).forEach(name -> params.put(name, Params.toSql(context.param(name))));
            try (Session session = context.engine().connect()) {
                return SqlText.expression(session, text.text(), params);
            }
        });
        // Only a row's value can stand in WHERE, and an aggregate cannot stand beside a column.
        Query alone = context.rows().select("value", value);
        Channel.Level level = isValid(alone.where(Sql.isNull(value)))
                ? Channel.Level.ROW
                : isValid(alone.select(
                                "beside",
                                Sql.column(context.table().columns().get(0).name())))
                        ? Channel.Level.WINDOW
                        : Channel.Level.AGGREGATE;
        return probed(value, text.text().strip(), level, text);
    }

    private Channel datePart(String kind, Node argument) {
        Channel time = read(argument);
        if (!time.isTime()) {
            throw argument.place()
                    .error(time.field().label() + " holds " + time.field().type() + ", not times");
        }
        Expr utc = time.field().type().contains("ZONE")
                ? Sql.call("timezone", Sql.text("UTC"), time.field().value())
                : time.field().value();
        Expr date = Sql.call(
                "make_date",
                Sql.whole(ANY_YEAR),
                kind.equals("dateDay") ? Sql.whole(1) : Sql.call("month", utc),
                kind.equals("dateMonth") ? Sql.whole(1) : Sql.call("day", utc));
        return Channel.of(new Field(time.field().label(), date, "DATE", Notation.plain()), time.level());
    }

    private boolean isValid(Query query) {
        try {
            describe(query);
            return true;
        } catch (SmaltiException refused) {
            return false;
        }
    }

    private String describe(Query query) {
        try (Session session = context.engine().connect()) {
            return session.describe(query).get(0).type();
        }
    }
}
