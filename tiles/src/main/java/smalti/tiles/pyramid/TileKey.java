package smalti.tiles.pyramid;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import smalti.tiles.grid.CellBox;
import smalti.tiles.grid.Level;
import smalti.tiles.grid.Region;

/** One fixed block of a source's cells. Columns and rows count tiles. */
record TileKey(TileSource source, Level level, long column, long row) {
    /** The tiles that hold the cells of a region, those nearest its middle first. */
    static List<TileKey> covering(TileSource source, Level level, Region region) {
        return covering(source, level, region.cells(source.x(), source.y(), level));
    }

    static List<TileKey> covering(TileSource source, Level level, CellBox wanted) {
        CellBox cells = within(source, level, wanted.column(), wanted.endColumn(), wanted.row(), wanted.endRow());
        if (cells.isEmpty()) {
            return List.of();
        }
        long left = Math.floorDiv(cells.column(), source.tileColumns());
        long right = Math.floorDiv(cells.endColumn() - 1, source.tileColumns());
        long bottom = Math.floorDiv(cells.row(), source.tileRows());
        long top = Math.floorDiv(cells.endRow() - 1, source.tileRows());
        List<TileKey> keys = new ArrayList<>();
        for (long row = bottom; row <= top; row++) {
            for (long column = left; column <= right; column++) {
                keys.add(new TileKey(source, level, column, row));
            }
        }
        keys.sort(Comparator.comparingLong(
                key -> Math.abs(2 * key.column - left - right) + Math.abs(2 * key.row - bottom - top)));
        return keys;
    }

    /** Its cells. A tile at the end of the data is smaller than the others. */
    CellBox box() {
        long x = column * source.tileColumns();
        long y = row * source.tileRows();
        return within(source, level, x, x + source.tileColumns(), y, y + source.tileRows());
    }

    Region region() {
        return Region.of(source.x(), source.y(), level, box());
    }

    private static CellBox within(TileSource source, Level level, long column, long endColumn, long row, long endRow) {
        return CellBox.between(
                Math.max(column, source.x().first(level.x())),
                Math.min(endColumn, source.x().end(level.x())),
                Math.max(row, source.y().first(level.y())),
                Math.min(endRow, source.y().end(level.y())));
    }
}
