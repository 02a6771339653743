package smalti.viewer.reduce;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import smalti.engine.coordinator.Scope;
import smalti.engine.db.Batch;
import smalti.engine.error.SmaltiException;
import smalti.engine.scale.Bins;
import smalti.engine.scan.BinCounts;
import smalti.engine.selection.Param;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Query;
import smalti.viewer.axis.Figures;
import smalti.viewer.axis.Notation;
import smalti.viewer.channel.BinnedAxis;
import smalti.viewer.channel.Channel;
import smalti.viewer.channel.MarkContext;
import smalti.viewer.channel.Outputs;
import smalti.viewer.plot.Encoding;
import smalti.viewer.plot.PlotFrame;
import smalti.viewer.spec.Direction;
import smalti.viewer.supply.Column;
import smalti.viewer.supply.Rows;
import smalti.viewer.supply.Supply;

/** A row for each of the table's, or for each group of them if a channel is an aggregate. */
public final class PlainSource implements RowSource {
    /** Each takes about a hundred bytes until it is drawn. */
    private static final int MOST_ROWS = 10_000_000;

    private record Question(
            PlainSource source, Map<Direction, Expr.Bin> bins, Outputs outputs, Optional<Param<Expr>> emphasis)
            implements Emphasis {
        @Override
        public Query query(Expr filter) {
            Query query = asking(outputs).query(source.context.rows().where(filter));
            if (outputs.aggregates()) {
                return query;
            }
            for (String name : source.order) {
                query = query.orderBy(outputs.channel(name).field().value());
            }
            return source.context.table().rows() > MOST_ROWS ? query.limit(MOST_ROWS + 1) : query;
        }

        @Override
        public Rows read(Batch answer, Scope scope) {
            if (answer.rowCount() > MOST_ROWS) {
                throw new SmaltiException("a mark can draw " + Figures.rows(MOST_ROWS)
                        + ", and this has more; a raster or a hexbin takes any number");
            }
            return withEdges(read(outputs, answer));
        }

        /** A histogram of counts, straight from its cube. */
        @Override
        public Optional<Rows> read(BinCounts counts, Scope scope) {
            if (!source.isHistogram) {
                return Optional.empty();
            }
            Direction direction = bins.keySet().iterator().next();
            int[] inside =
                    new int[Objects.requireNonNull(bins.get(direction)).bins().count()];
            counts.copyInside(inside);
            int taken = 0;
            for (int count : inside) {
                taken += count > 0 ? 1 : 0;
            }
            double[][] columns = new double[3][taken];
            Bins cut = Objects.requireNonNull(bins.get(direction)).bins();
            BinnedAxis axis = Objects.requireNonNull(source.axes.get(direction));
            for (int bin = 0, row = 0; bin < inside.length; bin++) {
                if (inside[bin] > 0) {
                    columns[0][row] = axis.edge(cut, bin);
                    columns[1][row] = axis.edge(cut, bin + 1);
                    columns[2][row++] = inside[bin];
                }
            }
            Notation notation = axis.encoding().notation();
            return Optional.of(Rows.of(
                            taken,
                            Map.of(
                                    direction.pick("x1", "y1"),
                                    new Column(columns[0], notation),
                                    direction.pick("x2", "y2"),
                                    new Column(columns[1], notation),
                                    direction.other().id(),
                                    new Column(columns[2], Notation.plain())))
                    .leavingOut(counts.outside()));
        }

        private Rows withEdges(Rows read) {
            Rows rows = read;
            for (Map.Entry<Direction, Expr.Bin> axis : bins.entrySet()) {
                rows = Objects.requireNonNull(source.axes.get(axis.getKey()))
                        .withEdges(rows, axis.getValue().bins());
            }
            return rows;
        }
    }

    private final MarkContext context;
    private final Outputs outputs;
    private final Map<Direction, BinnedAxis> axes;
    private final List<String> order;
    private final boolean isHistogram;

    /** {@code order} names the channels by which its rows are in order, if they are. */
    public PlainSource(MarkContext context, Outputs outputs, Map<Direction, BinnedAxis> axes, List<String> order) {
        this.context = context;
        this.outputs = outputs.aggregates() ? outputs.counted() : outputs;
        this.axes = Map.copyOf(axes);
        this.order = List.copyOf(order);
        this.isHistogram = axes.size() == 1
                && outputs.channels().size() == 2
                && Channel.COUNT.equals(outputs.channels()
                        .get(axes.keySet().iterator().next().other().id()));
    }

    @Override
    public Outputs outputs() {
        return outputs;
    }

    @Override
    public Supply.Question<Rows> question(PlotFrame frame) {
        return question(frame, context.wiring().emphasis());
    }

    @Override
    public Optional<Supply.Question<Rows>> total(PlotFrame frame) {
        return outputs.aggregates() ? Optional.of(question(frame, Optional.empty())) : Optional.empty();
    }

    /** Groups come in any order. */
    @Override
    public Rows derive(Rows answer) {
        return !outputs.aggregates()
                ? answer
                : answer.sorted(answer.order(Stream.concat(order.stream(), outputs.keys().stream())
                        .flatMap(name -> Stream.of(name, name + 1))
                        .toList()));
    }

    @Override
    public Optional<Encoding> axis(Direction direction) {
        return Optional.ofNullable(axes.get(direction)).map(BinnedAxis::encoding);
    }

    @Override
    public boolean keepsCount() {
        return true;
    }

    @Override
    public boolean isGrouped() {
        return outputs.aggregates();
    }

    private Supply.Question<Rows> question(PlotFrame frame, Optional<Param<Expr>> emphasis) {
        Map<Direction, Expr.Bin> bins = new EnumMap<>(Direction.class);
        axes.forEach((direction, axis) -> bins.put(direction, axis.bins(frame)));
        Outputs binned = outputs;
        for (Map.Entry<Direction, Expr.Bin> axis : bins.entrySet()) {
            binned = binned.with(axis.getKey().id(), Channel.own(axis.getValue(), Channel.Level.ROW));
        }
        return new Question(this, bins, binned, emphasis);
    }
}
