package smalti.viewer.mark;

import java.awt.Dimension;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import smalti.tiles.grid.Grid;
import smalti.viewer.supply.Rows;

/** Draws the bundles of lines between parallel axes into a grid of how many pass through each cell. */
final class LineDensity {
    private LineDensity() {}

    /** {@code size} is that of each pair's part of the grid. Each column of it sums to the pair's rows. */
    static Grid of(List<Optional<Rows>> pairs, int bins, Dimension size) {
        int columns = size.width * pairs.size();
        // Where each bundle starts and ends in a column, so that it costs the same however tall it is.
        double[] changes = new double[columns * (size.height + 1)];
        for (int pair = 0; pair < pairs.size(); pair++) {
            Rows lines = pairs.get(pair).orElse(Rows.of(0));
            for (int row = 0; row < lines.size(); row++) {
                double from = lines.column("from").at(row) * size.height / bins;
                double slope = (lines.column("to").at(row) * size.height / bins - from) / size.width;
                double count = lines.column(Rows.WEIGHT).at(row);
                for (int column = 0; column < size.width; column++) {
                    int lo = (int) Math.max(
                            0, Math.min(size.height - 1, from + slope * (slope < 0 ? column + 1 : column)));
                    int end = (int) Math.max(
                            lo + 1,
                            Math.min(
                                    size.height,
                                    Math.ceil(from
                                            + slope * (slope < 0 ? column : column + 1)
                                            + (double) size.height / bins)));
                    changes[lo * columns + pair * size.width + column] += count / (end - lo);
                    changes[end * columns + pair * size.width + column] -= count / (end - lo);
                }
            }
        }
        for (int cell = columns; cell < changes.length; cell++) {
            changes[cell] += changes[cell - columns];
        }
        // What is left of sums that cancel is no line.
        return new Grid(
                columns,
                size.height,
                DoubleStream.of(changes)
                        .limit((long) columns * size.height)
                        .map(lines -> lines < 0.1 / size.height ? Double.NaN : lines)
                        .toArray());
    }
}
