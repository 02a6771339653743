package smalti.viewer.reduce;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import smalti.engine.coordinator.Scope;
import smalti.engine.db.Batch;
import smalti.engine.scale.Transform;
import smalti.engine.selection.Param;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Operator;
import smalti.engine.sql.Query;
import smalti.engine.sql.Sql;
import smalti.viewer.channel.Channel;
import smalti.viewer.channel.Outputs;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Extent;
import smalti.viewer.supply.Column;
import smalti.viewer.supply.Rows;

/**
 * Asks for the first, last, lowest and highest point of each line in each pixel, which draw as all its points do. What
 * lies beyond either end of the span counts as one more pixel, so that a line still leads there.
 *
 * @param series the channels that tell lines apart
 * @param span what the pixels cover, in the axis's transformed units; empty for the extent of the filtered rows
 */
record M4(
        Query rows,
        Outputs outputs,
        Direction along,
        List<String> series,
        Transform transform,
        Optional<Extent> span,
        int pixels,
        Optional<Param<Expr>> emphasis)
        implements Emphasis {
    private static final int PICKS = 4;

    @Override
    public Query query(Expr filter) {
        Outputs asked = asking(outputs);
        Expr position = Sql.transformed(outputs.channel(along.id()).field().value(), transform);
        Query points = asked.query(rows.where(filter).where(Sql.call("isfinite", position)))
                .select("_at", position);
        Function<String, Expr> overall = function -> new Expr.Window(function, List.of(position), List.of(), List.of());
        points = points.select("_lo", span.map(ends -> Sql.real(ends.lo())).orElse(overall.apply("min")))
                .select("_hi", span.map(ends -> Sql.real(ends.hi())).orElse(overall.apply("max")));
        Expr share = Operator.DIVIDE.of(
                Operator.MINUS.of(Sql.column("_at"), Sql.column("_lo")),
                Operator.MINUS.of(Sql.column("_hi"), Sql.column("_lo")));
        Expr pixel = Sql.call(
                "greatest",
                Sql.real(-1),
                Sql.call("least", Sql.real(pixels), Sql.call("floor", Operator.TIMES.of(share, Sql.real(pixels)))));
        Query query = Query.fromSubquery(points).groupBy(pixel);
        Expr across = Sql.column(asked.nameOf(along.other().id()));
        for (String name : asked.channels().keySet()) {
            Expr value = Sql.column(asked.nameOf(name));
            if (isKey(asked, name)) {
                query = query.groups().contains(value) ? query.select(name, value) : query.selectGroup(name, value);
            } else {
                query = query.select(name + 0, Sql.aggregate("arg_min_null", value, Sql.column("_at")))
                        .select(name + 1, Sql.aggregate("arg_min_null", value, across))
                        .select(name + 2, Sql.aggregate("arg_max_null", value, across))
                        .select(name + 3, Sql.aggregate("arg_max_null", value, Sql.column("_at")));
            }
        }
        return query;
    }

    @Override
    public Rows read(Batch answer, Scope scope) {
        Outputs asked = answer.columnNames().contains(Rows.LIT) ? outputs.lit(Sql.FALSE) : outputs;
        Rows picks = Rows.of(PICKS * answer.rowCount());
        for (Map.Entry<String, Channel> entry : asked.channels().entrySet()) {
            boolean isKey = isKey(asked, entry.getKey());
            List<Column> each = IntStream.range(0, isKey ? 1 : PICKS)
                    .mapToObj(pick -> entry.getValue().read(answer, entry.getKey() + (isKey ? "" : pick)))
                    .toList();
            picks = picks.with(
                    entry.getKey(),
                    Column.of(
                            picks.size(),
                            each.get(0).notation(),
                            row -> each.get(row % each.size()).at(row / PICKS)));
        }
        Column positions = picks.column(along.id());
        Rows placed = picks.where(row -> !Double.isNaN(positions.at(row)));
        List<String> names =
                Stream.concat(Stream.of(along.id()), placed.names().stream()).toList();
        Rows sorted = placed.sorted(placed.order(names));
        Comparator<Integer> order = sorted.order(names);
        return sorted.where(row -> row == 0 || order.compare(row - 1, row) != 0);
    }

    @Override
    public boolean isFilterStable() {
        return span.isPresent();
    }

    private boolean isKey(Outputs asked, String name) {
        return asked.channel(name).isCategorical() || series.contains(name) || name.equals(Rows.LIT);
    }
}
