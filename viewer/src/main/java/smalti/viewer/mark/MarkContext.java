package smalti.viewer.mark;

import java.util.List;
import java.util.Optional;
import smalti.engine.Engine;
import smalti.engine.db.Batch;
import smalti.engine.db.WorkHandle;
import smalti.engine.scale.Transform;
import smalti.engine.selection.Selection;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Operator;
import smalti.engine.sql.Query;
import smalti.engine.sql.Sql;
import smalti.engine.sql.SqlType;
import smalti.engine.table.Table;
import smalti.tiles.pyramid.TileScheduler;
import smalti.viewer.spec.AxisSpec;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Extent;
import smalti.viewer.spec.Keys;
import smalti.viewer.spec.Node;
import smalti.viewer.spec.PlotSpec;

/**
 * What a mark is made with, besides its options.
 *
 * @param onChange to be run, on any thread, when the mark has something new to draw
 * @param loading cancels what the mark reads while it is made
 */
public record MarkContext(
        Engine engine,
        TileScheduler tiles,
        PlotSpec plot,
        Table table,
        Optional<Selection> filter,
        Runnable onChange,
        WorkHandle loading) {

    /** A source of data under the mark's filter. */
    <T> Supply<T> filtered() {
        return filter.map(selection -> new Supply<T>(engine.coordinator().connect(plot.name(), selection), onChange))
                .orElseGet(this::unfiltered);
    }

    <T> Supply<T> unfiltered() {
        return new Supply<>(engine.coordinator().connect(plot.name()), onChange);
    }

    /** The table's spelling of the column that a channel names. */
    String numericColumn(Node channel) {
        if (!(channel instanceof Node.Scalar)) {
            throw channel.expected("the name of a column");
        }
        return channel.place().blame(() -> table.numericColumn(channel.text()).name());
    }

    /** The axis's domain, or else the range of the values that the axis can place. Never of zero width. */
    Extent extent(Direction direction, String column) {
        AxisSpec axis = plot.axis(direction);
        return axis.domain().orElseGet(() -> {
            boolean isLog = axis.transform() instanceof Transform.Log;
            Expr value = Sql.cast(Sql.column(column), SqlType.DOUBLE);
            Query range = Query.from(table.name())
                    .select("lo", Sql.aggregate("min", value))
                    .select("hi", Sql.aggregate("max", value))
                    .where(Sql.call("isfinite", value))
                    .where(isLog ? Operator.LESS.of(Sql.real(0), value) : Sql.TRUE);
            try (Batch result = engine.query(range, loading)) {
                return widened(
                        result.numbers("lo").applyAsDouble(0),
                        result.numbers("hi").applyAsDouble(0),
                        isLog);
            }
        });
    }

    /** A column's greatest value, which Parquet knows without reading it. NaN if it has none. */
    double greatest(String column) {
        Expr greatest = Sql.cast(Sql.aggregate("max", Sql.column(column)), SqlType.DOUBLE);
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

    private static Extent widened(double lo, double hi, boolean isLog) {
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
