package smalti.viewer.reduce;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import smalti.viewer.channel.Channels;
import smalti.viewer.spec.Direction;
import smalti.viewer.supply.Column;
import smalti.viewer.supply.Rows;

/** A row at the centre of each cell, with the density there in rows to a unit of area. */
public final class DensitySource extends GridSource {
    public DensitySource(Channels channels, List<String> more) {
        super(channels, List.of(Direction.values()), Usual.SMOOTH, false, more);
        if (measures.isEmpty()) {
            measures.put(Grids.DENSITY, Grids.DENSITY);
        }
    }

    @Override
    Rows rows(Grids binned, Grids grids) {
        int[] cells = IntStream.range(0, grids.groups().size() * grids.cells()).toArray();
        IntStream.range(
                        0,
                        measures.containsValue(Grids.DENSITY) ? grids.groups().size() : 0)
                .mapToObj(group -> grids.grid(group, Grids.DENSITY))
                .forEach(grid -> Arrays.setAll(grid, cell -> Double.isNaN(grid[cell]) ? 0 : grid[cell]));
        double area = grids.axes().get(0).formula().width()
                * grids.axes().get(1).formula().width();
        return cellRows(grids, cells, measure -> measure.equals(Grids.DENSITY) ? 1 / area : 1)
                .with(
                        "x",
                        Column.of(
                                cells.length,
                                positions.field(Direction.X).notation(),
                                cell -> grids.valueAt(0, cell % grids.columns() + 0.5)))
                .with(
                        "y",
                        Column.of(
                                cells.length,
                                positions.field(Direction.Y).notation(),
                                cell -> grids.valueAt(1, Math.floorDiv(cell % grids.cells(), grids.columns()) + 0.5)));
    }
}
