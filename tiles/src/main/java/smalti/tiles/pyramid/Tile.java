package smalti.tiles.pyramid;

import smalti.tiles.grid.Occupant;
import smalti.tiles.grid.Patch;

/** What came of reading a tile. */
sealed interface Tile {
    /** Its cells, or a likeness of them. */
    record Ready(Patch patch, boolean isPreview) implements Tile {}

    record Failed(String cause, int attempts) implements Tile {}

    default long bytes() {
        return cells() * Double.BYTES
                + (this instanceof Ready ready
                        ? ready.patch().occupants().stream()
                                .mapToLong(Occupant::bytes)
                                .sum()
                        : 0);
    }

    default long cells() {
        return this instanceof Ready ready ? ready.patch().box().cells() : 0;
    }
}
