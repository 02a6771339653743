package smalti.tiles.grid;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;

/** Some cells of a raster at one level, and where they are. */
public record Patch(Level level, CellBox box, Grid grid, List<Occupant> occupants) {
    public Patch(Level level, CellBox box, Grid grid) {
        this(level, box, grid, List.of());
    }

    public Patch {
        if (box.columns() != grid.columns() || box.rows() != grid.rows()) {
            throw new IllegalArgumentException("a grid of " + grid.columns() + " x " + grid.rows() + " is not " + box);
        }
    }

    /** Copies the cells of a box out of patches at its level. What none of them covers has no data. */
    public static Patch stitch(Level level, CellBox box, List<Patch> parts) {
        if (parts.size() == 1 && parts.get(0).box.equals(box)) {
            return parts.get(0);
        }
        double[] values = new double[Math.toIntExact(box.cells())];
        Arrays.fill(values, Double.NaN);
        for (Patch part : parts) {
            CellBox shared = box.intersection(part.box);
            DoubleBuffer from = part.grid.values();
            for (long row = shared.row(); row < shared.endRow() && !shared.isEmpty(); row++) {
                from.get(
                        offset(part.box, shared.column(), row),
                        values,
                        offset(box, shared.column(), row),
                        shared.columns());
            }
        }
        return new Patch(
                level,
                box,
                new Grid(box.columns(), box.rows(), values),
                parts.stream()
                        .flatMap(part -> part.occupants.stream())
                        .filter(occupant -> box.contains(new CellBox(occupant.column(), occupant.row(), 1, 1)))
                        .toList());
    }

    /** NaN outside the patch. */
    public double at(long column, long row) {
        boolean isInside = column >= box.column() && column < box.endColumn() && row >= box.row() && row < box.endRow();
        return isInside ? grid.at((int) (column - box.column()), (int) (row - box.row())) : Double.NaN;
    }

    private static int offset(CellBox box, long column, long row) {
        return (int) ((row - box.row()) * box.columns() + column - box.column());
    }
}
