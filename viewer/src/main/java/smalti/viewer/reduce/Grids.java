package smalti.viewer.reduce;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import smalti.engine.error.SmaltiException;
import smalti.engine.scale.Bins;
import smalti.viewer.axis.Figures;
import smalti.viewer.supply.Rows;

/**
 * Grids of numbers over the same cells, for each group of a table's rows.
 *
 * @param axes the cells along each direction. Along a lone one, the values stand on the edges instead.
 * @param groups one row for each group
 * @param values for each group, a grid for each measure: {@link #DENSITY}, or the name of a channel
 */
record Grids(List<Bins> axes, Rows groups, List<Map<String, double[]>> values) {
    static final String DENSITY = "density";

    /** For all groups together. Each cell takes about a hundred bytes until it is drawn. */
    private static final long MOST_CELLS = 1 << 24;

    /** Grids with no data, for the groups that some rows fall into. */
    static Grids empty(List<Bins> axes, Rows keys, List<int[]> groups, Collection<String> measures) {
        long cells = axes.size() == 1
                ? axes.get(0).count() + 1L
                : (long) axes.get(0).count() * axes.get(1).count();
        if (cells * groups.size() > MOST_CELLS) {
            throw new SmaltiException(Figures.count(groups.size()) + " groups of " + Figures.count(cells)
                    + " cells are too many; take a larger pixelSize or fewer groups");
        }
        Supplier<double[]> blank =
                () -> DoubleStream.generate(() -> Double.NaN).limit(cells).toArray();
        return new Grids(
                axes,
                keys.take(groups.stream().mapToInt(rows -> rows[0]).toArray()),
                groups.stream()
                        .map(rows -> measures.stream().collect(Collectors.toMap(name -> name, name -> blank.get())))
                        .toList());
    }

    static void add(double[] grid, int cell, double amount) {
        grid[cell] = (Double.isNaN(grid[cell]) ? 0 : grid[cell]) + amount;
    }

    int columns() {
        return axes.get(0).count() + (axes.size() == 1 ? 1 : 0);
    }

    int cells() {
        return columns() * (axes.size() == 1 ? 1 : axes.get(1).count());
    }

    double[] grid(int group, String measure) {
        return Objects.requireNonNull(values.get(group).get(measure));
    }

    /** The value at so many cells along an axis. */
    double valueAt(int axis, double cells) {
        Bins bins = axes.get(axis);
        return bins.transform()
                .invert(bins.transform().apply(bins.lo())
                        + cells * bins.formula().width());
    }
}
