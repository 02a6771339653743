package smalti.viewer.mark;

import smalti.engine.scan.BinCounts;
import smalti.tiles.grid.CellBox;
import smalti.tiles.grid.Grid;
import smalti.tiles.grid.Level;
import smalti.tiles.pyramid.Sheet;

/**
 * Two arrays that take a raster's counts in turn, so that a brush update allocates no cells. One backs the feed's sheet,
 * which the feed never reads again once it has the other. Owned by the coordinator's thread.
 */
final class CountBuffers {
    private int[] shown = new int[0];
    private int[] spare = new int[0];

    /** The feed must be given this sheet before the next is made. */
    Sheet sheet(Level level, CellBox box, BinCounts counts) {
        int[] cells = spare.length == box.cells() ? spare : new int[Math.toIntExact(box.cells())];
        counts.copyInside(cells);
        spare = shown;
        shown = cells;
        return new Sheet(level, box, () -> Grid.ofCounts(box.columns(), box.rows(), cells));
    }
}
