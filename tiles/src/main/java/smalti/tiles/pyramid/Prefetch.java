package smalti.tiles.pyramid;

import java.util.List;
import smalti.tiles.grid.CellAxis;
import smalti.tiles.grid.CellBox;
import smalti.tiles.grid.Level;
import smalti.tiles.grid.Region;

/** Guesses which tiles a view will need next. */
final class Prefetch {
    private Prefetch() {}

    /**
     * In order of urgency: a view's length ahead of the motion, half a view all round, one level in, and one level out.
     *
     * @param before where the view was, to tell the motion
     */
    static List<List<TileKey>> around(TileSource source, Level level, Region view, Region before) {
        CellAxis x = source.x();
        CellAxis y = source.y();
        CellBox cells = view.cells(x, y, level);
        if (cells.isEmpty()) {
            return List.of();
        }
        long right = direction(before.x0(), before.x1(), view.x0(), view.x1());
        long up = direction(before.y0(), before.y1(), view.y0(), view.y1());
        CellBox ahead = cells.union(new CellBox(
                cells.column() + right * cells.columns(),
                cells.row() + up * cells.rows(),
                cells.columns(),
                cells.rows()));
        Level finer = zoomed(source, level, -1);
        Level coarser = zoomed(source, level, 1);
        return List.of(
                TileKey.covering(source, level, ahead),
                TileKey.covering(source, level, grown(source, cells)),
                TileKey.covering(source, finer, view),
                TileKey.covering(source, coarser, grown(source, view.cells(x, y, coarser))));
    }

    /** The level so many steps out, as a plain zoom would reach it. */
    static Level zoomed(TileSource source, Level level, int steps) {
        return new Level(
                within(source.x(), level.x() + steps),
                source.hasChannels() ? level.y() : within(source.y(), level.y() + steps));
    }

    private static int within(CellAxis axis, int level) {
        return Math.max(axis.finest(), Math.min(axis.coarsest(), level));
    }

    /** 1 or -1 if both ends moved the same way, and 0 for a zoom or no motion. */
    private static int direction(double loBefore, double hiBefore, double lo, double hi) {
        return (Integer.signum(Double.compare(lo, loBefore)) + Integer.signum(Double.compare(hi, hiBefore))) / 2;
    }

    private static CellBox grown(TileSource source, CellBox box) {
        int across = box.columns() / 2 + 1;
        int up = source.hasChannels() ? 0 : box.rows() / 2 + 1;
        return CellBox.between(box.column() - across, box.endColumn() + across, box.row() - up, box.endRow() + up);
    }
}
