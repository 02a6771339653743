package smalti.viewer.reduce;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import smalti.engine.coordinator.Scope;
import smalti.engine.db.Batch;
import smalti.engine.selection.Param;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Operator;
import smalti.engine.sql.Query;
import smalti.engine.sql.Sql;
import smalti.viewer.axis.Scale;
import smalti.viewer.channel.Channel;
import smalti.viewer.channel.Channels;
import smalti.viewer.channel.MarkContext;
import smalti.viewer.channel.Outputs;
import smalti.viewer.glyph.HexLattice;
import smalti.viewer.plot.Encoding;
import smalti.viewer.plot.PlotFrame;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Extent;
import smalti.viewer.supply.Column;
import smalti.viewer.supply.Rows;
import smalti.viewer.supply.Supply;

/** Aggregates of the rows in each hexagon of a lattice that is laid over the plot's pixels. */
public final class HexSource implements RowSource {
    /** {@code x} and {@code y} run to pixels from the lattice's first centre. */
    private record Question(HexSource source, Scale x, Scale y, Optional<Param<Expr>> emphasis) implements Emphasis {
        @Override
        public Query query(Expr filter) {
            return asking(keyed()).query(source.context.rows().where(filter));
        }

        @Override
        public Rows read(Batch answer, Scope scope) {
            Rows all = read(keyed(), answer);
            Rows sorted = all.sorted(all.order(source.outputs.keys()));
            IntToDoubleFunction across = row -> sorted.column("x").at(row) * source.lattice.width() / 2;
            IntToDoubleFunction down = row -> sorted.column("y").at(row) * source.lattice.rowHeight();
            return sorted.with("x", Column.of(sorted.size(), x.notation(), row -> x.toValue(across.applyAsDouble(row))))
                    .with("y", Column.of(sorted.size(), y.notation(), row -> y.toValue(down.applyAsDouble(row))))
                    .dropping(row -> !reach(x).contains(across.applyAsDouble(row))
                            || !reach(y).contains(down.applyAsDouble(row)));
        }

        /** The centres form two plain grids, the one shifted by half a cell against the other. The nearer of two centres wins. */
        private Outputs keyed() {
            Expr across = position(Direction.X, x, source.lattice.width());
            Expr down = position(Direction.Y, y, 2 * source.lattice.rowHeight());
            UnaryOperator<Expr> offset =
                    position -> Sql.call("abs", Operator.MINUS.of(position, Sql.call("round", position)));
            // With offsets a and b from the first grid, a² + 3b² < (½ - a)² + 3(½ - b)².
            Expr isOnFirst = Operator.LESS.of(
                    Operator.PLUS.of(offset.apply(across), Operator.TIMES.of(Sql.real(3), offset.apply(down))),
                    Sql.real(1));
            Function<Expr, Channel> number = position -> Channel.own(
                    new Expr.When(
                            isOnFirst,
                            Operator.TIMES.of(Sql.real(2), Sql.call("round", position)),
                            Operator.PLUS.of(Operator.TIMES.of(Sql.real(2), Sql.call("floor", position)), Sql.real(1))),
                    Channel.Level.ROW);
            return source.outputs.with("x", number.apply(across)).with("y", number.apply(down));
        }

        private Expr position(Direction direction, Scale scale, double cell) {
            return Positions.from(
                    source.outputs.channel(direction.id()).field(),
                    scale.transform(),
                    scale.positionAt(0),
                    (scale.positionAt(scale.end()) - scale.positionAt(scale.start()))
                            / (scale.end() - scale.start())
                            * cell);
        }

        private Extent reach(Scale scale) {
            return Extent.between(scale.start(), scale.end()).withSpan(scale.length() + 1.2 * source.lattice.width());
        }
    }

    private final MarkContext context;
    private final HexLattice lattice;
    private final Outputs outputs;
    private final Positions positions;

    public HexSource(Channels channels, Map<String, Channel> styles, HexLattice lattice) {
        this.context = channels.context();
        this.lattice = lattice;
        this.positions = Positions.read(channels, List.of(Direction.values()));
        this.outputs = positions.with(styles).counted();
    }

    @Override
    public Outputs outputs() {
        return outputs;
    }

    @Override
    public Supply.Question<Rows> question(PlotFrame frame) {
        BiFunction<Scale, Double, Scale> shifted = (scale, by) ->
                new Scale(scale.transform(), scale.domain(), scale.start() - by, scale.end() - by, scale.notation());
        return new Question(
                this,
                shifted.apply(frame.x(), frame.inner().x + lattice.origin().getX()),
                shifted.apply(frame.y(), frame.inner().y + lattice.origin().getY()),
                context.wiring().emphasis());
    }

    @Override
    public Optional<Encoding> axis(Direction direction) {
        return positions.axis(direction);
    }
}
