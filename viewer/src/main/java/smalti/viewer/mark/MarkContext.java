package smalti.viewer.mark;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import smalti.engine.Engine;
import smalti.engine.db.Batch;
import smalti.engine.db.WorkHandle;
import smalti.engine.error.SmaltiException;
import smalti.engine.error.Spelling;
import smalti.engine.scale.Transform;
import smalti.engine.selection.Param;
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
import smalti.viewer.spec.Keys;
import smalti.viewer.spec.Node;
import smalti.viewer.spec.PlotSpec;

/**
 * What a mark is made with, besides its options.
 *
 * @param params the dashboard's params, of which a mark reads the values that they have while it is made
 * @param origins for an axis and a time near its data, the time that it counts from, which linked axes share
 * @param loading cancels what the mark reads while it is made
 */
public record MarkContext(
        Engine engine,
        Wiring wiring,
        PlotSpec plot,
        Table table,
        Map<String, Param<Node>> params,
        BiFunction<Direction, Instant, Instant> origins,
        WorkHandle loading) {

    /** The same, with the params held at these values. */
    MarkContext frozen(Map<String, Node> values, WorkHandle handle) {
        Map<String, Param<Node>> still = new HashMap<>(params);
        values.forEach((name, value) -> still.put(name, new Param<>(value)));
        return new MarkContext(engine, wiring, plot, table, still, origins, handle);
    }

    Node param(String name) {
        Param<Node> param = params.get(name);
        if (param == null) {
            throw new SmaltiException(Spelling.unknown("param", name, params.keySet()));
        }
        return param.get();
    }

    /** The table's spelling of the column that a channel names. */
    String numericColumn(Node channel) {
        if (!(channel instanceof Node.Scalar)) {
            throw channel.expected("the name of a column");
        }
        return channel.place().blame(() -> table.numericColumn(channel.text()).name());
    }

    /** The axis's domain, or else the range of the values that the axis can place. Never of zero width. */
    Extent extent(Direction direction, Field field) {
        AxisSpec axis = plot.axis(direction);
        if (field.notation() instanceof Times times) {
            return listedTimes(direction)
                    .map(ends -> new Extent(
                            times.field().toMicros(ends.get(0)), times.field().toMicros(ends.get(1))))
                    .orElseGet(() -> {
                        Extent range = range(field, false);
                        double lo = Double.isNaN(range.lo()) ? 0 : range.lo();
                        return new Extent(lo, range.hi() > lo ? range.hi() : lo + times.resolution());
                    });
        }
        return axis.domain().orElseGet(() -> {
            boolean isLog = axis.transform() instanceof Transform.Log;
            Extent range = range(field, isLog);
            return widened(range.lo(), range.hi(), isLog);
        });
    }

    /** The two ends that the specification gives a time axis. */
    Optional<List<Instant>> listedTimes(Direction direction) {
        return plot.axis(direction).listed().map(domain -> {
            List<Instant> ends = domain.list().stream()
                    .map(end -> end.place().blame(() -> Times.require(end.text())))
                    .toList();
            if (ends.size() != 2 || !ends.get(0).isBefore(ends.get(1))) {
                throw domain.place().error("expected two times, the earlier first");
            }
            return ends;
        });
    }

    /** Of the finite values. NaN if there are none. */
    Extent range(Field field, boolean isPositive) {
        Expr value = Sql.cast(field.value(), SqlType.DOUBLE);
        Query range = Query.from(table.name())
                .select("lo", Sql.aggregate("min", value))
                .select("hi", Sql.aggregate("max", value))
                .where(Sql.call("isfinite", value))
                .where(isPositive ? Operator.LESS.of(Sql.real(0), value) : Sql.TRUE);
        try (Batch result = engine.query(range, loading)) {
            return new Extent(
                    result.numbers("lo").applyAsDouble(0), result.numbers("hi").applyAsDouble(0));
        }
    }

    /** A column's greatest value, which Parquet knows without reading it. NaN if it has none. */
    double greatest(Field field) {
        Expr greatest = Sql.cast(Sql.aggregate("max", field.value()), SqlType.DOUBLE);
        try (Batch result = engine.query(Query.from(table.name()).select("max", greatest), loading)) {
            return result.numbers("max").applyAsDouble(0);
        }
    }

    static void requireCount(Node channel) {
        if (!(channel instanceof Node.Mapping)) {
            throw channel.expected("{count: }");
        }
        Keys aggregate = new Keys(channel);
        Optional<Node> argument = aggregate.find("count");
        aggregate.finish("aggregate");
        if (argument.filter(node ->
                        node.isNull() || node.isText("") || node.equals(new Node.Sequence(node.place(), List.of())))
                .isEmpty()) {
            throw argument.orElse(channel).expected("{count: } with no column");
        }
    }

    static Extent widened(double lo, double hi, boolean isLog) {
        if (Double.isNaN(lo)) {
            return isLog ? new Extent(1, 10) : new Extent(0, 1);
        }
        double size = Math.max(Math.abs(lo), Math.abs(hi));
        if (hi - lo > size * 1e-10) {
            return new Extent(lo, hi);
        }
        double margin = Math.max(0.5, size * 1e-10);
        return isLog ? new Extent(lo / 2, hi * 2) : new Extent(lo - margin, hi + margin);
    }
}
