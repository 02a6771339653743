package smalti.viewer.mark;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import smalti.engine.db.ColumnInfo;
import smalti.engine.db.Session;
import smalti.engine.selection.TimeField;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Query;
import smalti.engine.sql.Sql;
import smalti.engine.sqltext.SqlText;
import smalti.viewer.axis.Notation;
import smalti.viewer.plot.Field;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Keys;
import smalti.viewer.spec.Node;
import smalti.viewer.spec.Params;

/** Reads a mark's channels against its table: a column's name, {@code {column: NAME}} or {@code {sql: TEXT}}. */
final class Channels {
    private Channels() {}

    static Field any(Node channel, MarkContext context) {
        if (channel instanceof Node.Scalar) {
            ColumnInfo column = channel.place().blame(() -> context.table().column(channel.text()));
            String unit = context.table().meaning(column).unit();
            return Field.of(column)
                    .labelled(column.name() + (unit.isEmpty() || !column.isNumeric() ? "" : " (" + unit + ")"));
        }
        if (!(channel instanceof Node.Mapping)) {
            throw channel.expected("the name of a column");
        }
        Keys keys = new Keys(channel);
        String kind = keys.requireOneOf(List.of("column", "sql"));
        Optional<String> label = keys.get("label").map(Node::text);
        keys.finish("channel option");
        Field field = kind.equals("sql") ? sql(keys.require(kind), context, false) : any(keys.require(kind), context);
        return label.map(field::labelled).orElse(field);
    }

    static Field number(Node channel, MarkContext context) {
        return requireNumbers(any(channel, context), channel, context);
    }

    /** Numbers, or a column of times as numbers. */
    static Field position(Direction direction, Node channel, MarkContext context) {
        Field field = any(channel, context);
        if (!(field.value() instanceof Expr.Column name)
                || !TimeField.isTime(context.table().column(name.name()))) {
            return requireNumbers(field, channel, context);
        }
        ColumnInfo column = context.table().column(name.name());
        Instant near = context.listedTimes(direction).map(ends -> ends.get(0)).orElseGet(() -> {
            TimeField rough = new TimeField(column, Instant.EPOCH);
            double first = context.range(Field.of(rough), false).lo();
            return Double.isNaN(first) ? Instant.EPOCH : rough.toInstant(first);
        });
        return Field.of(new TimeField(column, context.origins().apply(direction, near)))
                .labelled(field.label());
    }

    /** An expression over each row, or else over groups of rows. The database says which it is, and of what type. */
    static Field sql(Node text, MarkContext context, boolean isAggregate) {
        return text.place().blame(() -> {
            Map<String, Expr> params = new HashMap<>();
            SqlText.paramsOf(text.text()).forEach(name -> params.put(name, Params.toSql(context.param(name))));
            try (Session session = context.engine().connect()) {
                Expr value = SqlText.expression(session, text.text(), params);
                Query probe = Query.from(context.table().name()).select("value", value);
                List<ColumnInfo> columns = session.describe(
                        isAggregate ? probe.select("rows", Sql.count()) : probe.where(Sql.isNull(value)));
                return new Field(text.text().strip(), value, columns.get(0).type(), Notation.plain());
            }
        });
    }

    static Field requireNumbers(Field field, Node channel, MarkContext context) {
        if (field.value() instanceof Expr.Column column) {
            channel.place().check(() -> context.table().numericColumn(column.name()));
        }
        if (!field.isNumeric()) {
            throw channel.place().error(field.label() + " gives " + field.type() + ", not numbers");
        }
        return field;
    }
}
