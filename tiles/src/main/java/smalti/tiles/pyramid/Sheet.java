package smalti.tiles.pyramid;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import smalti.tiles.grid.CellBox;
import smalti.tiles.grid.Grid;
import smalti.tiles.grid.Level;
import smalti.tiles.grid.Patch;

/**
 * Cells of a source that came by another way than tiles. A fast brush replaces most sheets before they are drawn, so the
 * grid is made only when a feed first needs it, and never once the feed has another sheet. Guarded by the scheduler's lock.
 */
public final class Sheet {
    private final Level level;
    private final CellBox box;
    private final Supplier<Grid> cells;
    private @Nullable Patch patch;

    public Sheet(Level level, CellBox box, Supplier<Grid> cells) {
        this.level = level;
        this.box = box;
        this.cells = cells;
    }

    public static Sheet of(Patch patch) {
        return new Sheet(patch.level(), patch.box(), patch::grid);
    }

    boolean covers(Level wanted, CellBox part) {
        return level.equals(wanted) && box.contains(part);
    }

    boolean covers(Sheet other) {
        return covers(other.level, other.box);
    }

    Patch patch() {
        if (patch == null) {
            patch = new Patch(level, box, cells.get());
        }
        return patch;
    }
}
