package smalti.tiles.pyramid;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import smalti.engine.db.WorkHandle;
import smalti.engine.error.SmaltiException;
import smalti.tiles.grid.CellBox;
import smalti.tiles.grid.Grid;
import smalti.tiles.grid.Level;
import smalti.tiles.grid.Patch;

/** One call to a source, for one tile or several neighbours at the same level. Runs on one of the scheduler's threads. */
final class Read {
    /** A box is read whole if at least this share of it is wanted. */
    private static final double LEAST_WANTED = 0.3;

    /** The tiles, with the query if there was one. */
    record Outcome(Map<TileKey, Tile> tiles, Optional<String> sql) {}

    final Demand demand;
    final List<TileKey> keys;
    final boolean isPrefetch;
    final boolean mayPreview;
    final WorkHandle handle = new WorkHandle();
    final long startNanos = System.nanoTime();

    /** Takes the first of the tiles, and as many others as are worth reading with it. */
    Read(Demand demand, List<TileKey> wanted, boolean isPrefetch, boolean mayPreview) {
        this.demand = demand;
        this.isPrefetch = isPrefetch;
        this.mayPreview = mayPreview;
        TileKey first = wanted.get(0);
        List<TileKey> together = first.source().readsTilesTogether() ? wanted : List.of(first);
        if (!isCompact(together)) {
            together = together.stream()
                    .filter(key -> key.column() == first.column())
                    .toList();
        }
        this.keys = isCompact(together) ? List.copyOf(together) : List.of(first);
    }

    TileSource source() {
        return keys.get(0).source();
    }

    /** Has no tiles if it was cancelled. A failure is an outcome like any other. */
    Outcome run() {
        Level level = keys.get(0).level();
        CellBox box = bounds(keys);
        Map<TileKey, Tile> tiles = new HashMap<>();
        try {
            Optional<Grid> preview = mayPreview ? source().preview(level, box, handle) : Optional.empty();
            TileSource.Cells cells = preview.map(grid -> new TileSource.Cells(grid, Optional.empty()))
                    .orElseGet(() -> source().read(level, box, handle));
            List<Patch> whole = List.of(new Patch(level, box, cells.grid(), cells.occupants()));
            keys.forEach(key ->
                    tiles.put(key, new Tile.Ready(Patch.stitch(level, key.box(), whole), preview.isPresent())));
            return new Outcome(tiles, cells.sql());
        } catch (RuntimeException | OutOfMemoryError failure) {
            tiles.clear();
            if (!handle.isCancelled()) {
                keys.forEach(key -> tiles.put(key, new Tile.Failed(SmaltiException.describe(failure), 1)));
            }
            return new Outcome(tiles, Optional.empty());
        }
    }

    private static boolean isCompact(List<TileKey> keys) {
        long wanted = keys.stream().mapToLong(key -> key.box().cells()).sum();
        return (double) wanted >= LEAST_WANTED * (double) bounds(keys).cells();
    }

    private static CellBox bounds(List<TileKey> keys) {
        return keys.stream().map(TileKey::box).reduce(CellBox::union).orElseThrow();
    }
}
