package smalti.tiles.pyramid;

import java.util.List;
import java.util.Optional;
import smalti.engine.db.WorkHandle;
import smalti.tiles.grid.CellAxis;
import smalti.tiles.grid.CellBox;
import smalti.tiles.grid.Grid;
import smalti.tiles.grid.Level;
import smalti.tiles.grid.Occupant;

/**
 * Where a raster's cells come from. Sources that are equal give the same cells, so a source is also the key under which
 * its tiles are cached. Thread-safe; reads are slow, and honour their handle's cancellation.
 */
public interface TileSource {
    /**
     * Cells that were read.
     *
     * @param sql what the database ran, if anything
     */
    record Cells(Grid grid, Optional<String> sql, List<Occupant> occupants) {
        public Cells(Grid grid, Optional<String> sql) {
            this(grid, sql, List.of());
        }
    }

    /** Where the columns' edges lie on each level. */
    CellAxis x();

    /** The same for the rows. */
    CellAxis y();

    default int tileColumns() {
        return 256;
    }

    default int tileRows() {
        return 256;
    }

    /** The exact cells of a box that is not empty and lies within both axes. Row 0 of the grid is the box's first. */
    Cells read(Level level, CellBox box, WorkHandle handle);

    /** Whether several tiles cost about as much as one, as when every read scans a whole table. */
    default boolean readsTilesTogether() {
        return false;
    }

    /** Whether rows are channels, which stay in view while x is panned and zoomed. Nothing is then guessed along y. */
    default boolean hasChannels() {
        return false;
    }

    /** A quick likeness of the box, where {@link #read} would be slow until the preparation is done. */
    default Optional<Grid> preview(Level level, CellBox box, WorkHandle handle) {
        return Optional.empty();
    }

    /** What would make reading faster, if the source is large enough to need it. */
    default Optional<Preparation> preparation() {
        return Optional.empty();
    }
}
