package smalti.viewer.channel;

import java.time.Instant;
import java.util.Map;
import java.util.function.BiFunction;
import smalti.engine.Engine;
import smalti.engine.db.Batch;
import smalti.engine.db.WorkHandle;
import smalti.engine.error.SmaltiException;
import smalti.engine.error.Spelling;
import smalti.engine.scale.Transform;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Operator;
import smalti.engine.sql.Query;
import smalti.engine.sql.Sql;
import smalti.engine.sql.SqlType;
import smalti.engine.table.Table;
import smalti.viewer.axis.Times;
import smalti.viewer.plot.Field;
import smalti.viewer.spec.AxisSpec;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Extent;
import smalti.viewer.spec.Node;
import smalti.viewer.spec.PlotSpec;
import smalti.viewer.spec.Warnings;
import smalti.viewer.supply.Wiring;

/**
 * What a mark is made with, besides its options.
 *
 * @param values those that the dashboard's params have while the mark is made
 * @param origins for an axis and a time near its data, the time that it counts from, which linked axes share
 * @param loading cancels what the mark reads while it is made
 */
public record MarkContext(
        Engine engine,
        Wiring wiring,
        PlotSpec plot,
        Table table,
        Map<String, Node> values,
        BiFunction<Direction, Instant, Instant> origins,
        Warnings warnings,
        WorkHandle loading) {
    /** For other values of the params, which may also name another table. */
    public MarkContext with(Map<String, Node> others, Table from, WorkHandle handle) {
        return new MarkContext(engine, wiring, plot.with(others), from, others, origins, warnings, handle);
    }

    public Query rows() {
        return Query.from(table.name());
    }

    Node param(String name) {
        Node value = values.get(name);
        if (value == null) {
            throw new SmaltiException(Spelling.unknown("param", name, values.keySet()));
        }
        return value;
    }

    /** The axis's domain, or else the range of the values that the axis can place. Never of zero width. */
    public Extent extent(Direction direction, Field field) {
        AxisSpec axis = plot.axis(direction);
        if (field.notation() instanceof Times times) {
            return axis.listed()
                    .map(Times::ends)
                    .map(ends -> new Extent(
                            times.field().toMicros(ends.get(0)), times.field().toMicros(ends.get(1))))
                    .orElseGet(() -> {
                        Extent range = range(field, false);
                        double lo = Double.isNaN(range.lo()) ? 0 : range.lo();
                        return new Extent(lo, range.hi() > lo ? range.hi() : lo + times.resolution());
                    });
        }
        boolean isLog = axis.transform() instanceof Transform.Log;
        return axis.domain().orElseGet(() -> range(field, isLog).widened(isLog));
    }

    /** Of the finite values. Empty if there are none. */
    Extent range(Field field, boolean isPositive) {
        Expr value = Sql.cast(field.value(), SqlType.DOUBLE);
        Query range = rows().select("lo", Sql.aggregate("min", value))
                .select("hi", Sql.aggregate("max", value))
                .where(Sql.call("isfinite", value))
                .where(isPositive ? Operator.LESS.of(Sql.real(0), value) : Sql.TRUE);
        try (Batch result = engine.query(range, loading)) {
            return new Extent(
                    result.numbers("lo").applyAsDouble(0), result.numbers("hi").applyAsDouble(0));
        }
    }

    /** A column's greatest value, which Parquet knows without reading it. NaN if it has none. */
    public double greatest(Field field) {
        Expr greatest = Sql.cast(Sql.aggregate("max", field.value()), SqlType.DOUBLE);
        try (Batch result = engine.query(rows().select("max", greatest), loading)) {
            return result.numbers("max").applyAsDouble(0);
        }
    }
}
