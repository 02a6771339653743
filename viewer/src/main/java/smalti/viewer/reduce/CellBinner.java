package smalti.viewer.reduce;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import smalti.engine.coordinator.Scope;
import smalti.engine.db.Batch;
import smalti.engine.scale.Bins;
import smalti.engine.scale.Transform;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Operator;
import smalti.engine.sql.Query;
import smalti.engine.sql.Sql;
import smalti.viewer.channel.Channel;
import smalti.viewer.channel.Outputs;
import smalti.viewer.plot.Field;
import smalti.viewer.spec.Direction;
import smalti.viewer.supply.Column;
import smalti.viewer.supply.Rows;

/**
 * Puts each row in its cell, or with linear binning shares it among the nearest cells by how near it is. That needs only
 * sums of the rows' positions for each space between cells, which can be pre-aggregated.
 *
 * @param styles the channels to group by, and the aggregates to take in each cell
 * @param weight what a row adds to the density, if not 1
 */
record CellBinner(Query rows, Positions positions, Outputs styles, Optional<Field> weight, boolean isLinear)
        implements Binner {
    @Override
    public Query query(List<Bins> axes, Expr filter) {
        return outputs(axes).query(rows.where(filter));
    }

    @Override
    public Grids read(List<Bins> axes, Batch answer, Scope scope) {
        Rows all = outputs(axes).read(answer);
        List<Column> every = places(all, axes);
        Rows placed = all.dropping(row -> every.stream().anyMatch(place -> Double.isNaN(place.at(row))));
        Rows cells = placed.sorted(placed.order(styles.keys()));
        List<int[]> groups = cells.groups(cells.all().toArray(), styles.keys());
        List<String> aggregates = styles.channels().keySet().stream()
                .filter(name -> styles.channel(name).level() == Channel.Level.AGGREGATE)
                .toList();
        Grids grids = Grids.empty(
                axes,
                cells,
                groups,
                Stream.concat(Stream.of(Grids.DENSITY), aggregates.stream()).toList());
        List<Column> places = places(cells, axes);
        for (int group = 0; group < groups.size(); group++) {
            for (int row : groups.get(group)) {
                int[] place =
                        places.stream().mapToInt(along -> (int) along.at(row)).toArray();
                if (isLinear) {
                    share(
                            grids,
                            grids.grid(group, Grids.DENSITY),
                            place,
                            set -> cells.column(sumName(set)).at(row));
                } else {
                    int cell = place[0] + place[1] * grids.columns();
                    grids.grid(group, Grids.DENSITY)[cell] =
                            cells.column(sumName(0)).at(row);
                    for (String name : aggregates) {
                        grids.grid(group, name)[cell] = cells.column(name).at(row);
                    }
                }
            }
        }
        return grids;
    }

    private Outputs outputs(List<Bins> axes) {
        List<Direction> directions = positions.directions();
        Outputs outputs = new Outputs(Map.of());
        List<Expr> offsets = new ArrayList<>();
        for (int axis = 0; axis < axes.size(); axis++) {
            Field field = positions.field(directions.get(axis));
            Expr.Bin cell = Sql.bin(field.value(), axes.get(axis));
            Bins spaces = spaces(axes, axis);
            outputs = outputs.with(
                    "_" + axis,
                    Channel.own(
                            spaces.equals(cell.bins())
                                    ? cell
                                    : new Expr.When(Sql.inDomain(cell), Sql.bin(field.value(), spaces)),
                            Channel.Level.ROW));
            offsets.add(new Expr.When(
                    Sql.inDomain(cell),
                    Positions.from(
                            field,
                            spaces.transform(),
                            spaces.transform().apply(spaces.lo()),
                            spaces.formula().width())));
        }
        for (Map.Entry<String, Channel> style : styles.channels().entrySet()) {
            outputs = outputs.with(style.getKey(), style.getValue());
        }
        for (int set = 0; set < (isLinear ? 1 << axes.size() : 1); set++) {
            int chosen = set;
            Optional<Expr> product = Stream.concat(
                            weight.map(Field::finite).stream(),
                            IntStream.range(0, axes.size())
                                    .filter(axis -> ((chosen >> axis) & 1) == 1)
                                    .mapToObj(offsets::get))
                    .reduce(Operator.TIMES::of);
            outputs = outputs.with(
                    sumName(set),
                    product.map(value -> Channel.own(Sql.aggregate("sum", value), Channel.Level.AGGREGATE))
                            .orElse(Channel.COUNT));
        }
        return outputs.counted();
    }

    /** The spaces between the points that get the shares: the cells' centres and one more at each end, or along a lone axis its edges. */
    private Bins spaces(List<Bins> axes, int axis) {
        Bins cells = axes.get(axis);
        Transform transform = cells.transform();
        double half = cells.formula().width() / 2;
        return !isLinear || axes.size() == 1
                ? cells
                : Bins.of(
                        transform,
                        transform.invert(transform.apply(cells.lo()) - half),
                        transform.invert(transform.apply(cells.hi()) + half),
                        cells.count() + 1);
    }

    /** {@code sums} gives, for a set of axes as bits, the sum over the rows in a space of the product of their positions. */
    private static void share(Grids grids, double[] grid, int[] space, IntToDoubleFunction sums) {
        if (Double.isNaN(sums.applyAsDouble(0))) {
            return;
        }
        int corners = 1 << space.length;
        double[] amounts = IntStream.range(0, corners).mapToDouble(sums).toArray();
        for (int axis = 0; axis < space.length; axis++) {
            for (int near = 0; near < corners; near++) {
                int far = near | (1 << axis);
                if (far != near) {
                    amounts[far] -= space[axis] * amounts[near];
                    amounts[near] -= amounts[far];
                }
            }
        }
        for (int corner = 0; corner < corners; corner++) {
            // What would go to a centre beyond the grid stays in its edge.
            int cell = space.length == 1
                    ? space[0] + corner
                    : within(space[0] - 1 + (corner & 1), grids.columns())
                            + within(
                                            space[1] - 1 + (corner >> 1),
                                            grids.axes().get(1).count())
                                    * grids.columns();
            Grids.add(grid, cell, amounts[corner]);
        }
    }

    private static int within(int cell, int cells) {
        return Math.max(0, Math.min(cells - 1, cell));
    }

    private static List<Column> places(Rows cells, List<Bins> axes) {
        return IntStream.range(0, axes.size())
                .mapToObj(axis -> cells.column("_" + axis))
                .toList();
    }

    private static String sumName(int set) {
        return "_sum" + set;
    }
}
