package smalti.viewer.reduce;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import smalti.engine.coordinator.Scope;
import smalti.engine.db.Batch;
import smalti.engine.scale.Bins;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Query;
import smalti.viewer.channel.Outputs;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Extent;
import smalti.viewer.supply.Column;
import smalti.viewer.supply.Rows;

/**
 * Draws each series as a line into the cells, and counts the lines in each. If {@code normalizes}, a line adds 1 to each
 * column that it crosses, shared among its cells there, so that a steep one weighs no more than a flat one.
 *
 * @param styles the channels to group by, and {@code z}, which tells the series of a group apart
 */
record LineBinner(Query rows, Positions positions, Outputs styles, boolean normalizes) implements Binner {
    @Override
    public Query query(List<Bins> axes, Expr filter) {
        return points(axes).query(filter);
    }

    @Override
    public Grids read(List<Bins> axes, Batch answer, Scope scope) {
        Rows read = points(axes).read(answer, scope);
        List<String> keys =
                styles.keys().stream().filter(name -> !name.equals("z")).toList();
        Rows points = read.sorted(read.order(keys));
        List<int[]> groups = points.groups(points.all().toArray(), keys);
        Grids grids = Grids.empty(axes, points, groups, List.of(Grids.DENSITY));
        double[] xs = inCells(points.column("x"), axes.get(0));
        double[] ys = inCells(points.column("y"), axes.get(1));
        for (int group = 0; group < groups.size(); group++) {
            for (int[] line : points.groups(groups.get(group), List.of("z"))) {
                add(grids, grids.grid(group, Grids.DENSITY), reach(line, xs, ys, grids.columns()));
            }
        }
        return grids;
    }

    private M4 points(List<Bins> axes) {
        Bins columns = axes.get(0);
        return new M4(
                rows,
                positions.with(styles.channels()),
                Direction.X,
                styles.keys(),
                columns.transform(),
                Optional.of(new Extent(columns.lo(), columns.hi()).map(columns.transform()::apply)),
                columns.count(),
                Optional.empty());
    }

    /** The heights that a line passes through in each column. */
    private static Extent[] reach(int[] line, double[] xs, double[] ys, int columns) {
        Extent[] heights = new Extent[columns];
        Arrays.fill(heights, Extent.NONE);
        for (int at = 0; at < line.length; at++) {
            int from = line[at];
            int to = at + 1 < line.length && Double.isFinite(ys[line[at + 1]]) ? line[at + 1] : from;
            DoubleUnaryOperator height = x -> ys[from] + (ys[to] - ys[from]) * (x - xs[from]) / (xs[to] - xs[from]);
            for (int column = (int) Math.max(0, Math.floor(xs[from]));
                    column <= Math.min(columns - 1, xs[to]);
                    column++) {
                heights[column] = heights[column].union(
                        xs[to] == xs[from]
                                ? Extent.between(ys[from], ys[to])
                                : Extent.between(
                                        height.applyAsDouble(Math.max(column, xs[from])),
                                        height.applyAsDouble(Math.min(column + 1, xs[to]))));
            }
        }
        return heights;
    }

    private void add(Grids grids, double[] grid, Extent[] heights) {
        for (int column = 0; column < heights.length; column++) {
            double lo = Math.floor(heights[column].lo());
            double hi = Math.floor(heights[column].hi());
            for (int row = (int) Math.max(0, lo);
                    row <= Math.min(grids.axes().get(1).count() - 1, hi);
                    row++) {
                Grids.add(grid, row * heights.length + column, normalizes ? 1 / (hi - lo + 1) : 1);
            }
        }
    }

    /** The last cell includes its upper edge. */
    private static double[] inCells(Column values, Bins cells) {
        return values.stream()
                .map(value -> value == cells.hi()
                        ? Math.nextDown((double) cells.count())
                        : (cells.transform().apply(value) - cells.transform().apply(cells.lo()))
                                / cells.formula().width())
                .toArray();
    }
}
