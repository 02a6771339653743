package smalti.tiles.pyramid;

import smalti.tiles.grid.Patch;

/** What came of reading a tile. */
sealed interface Tile {
    /** Its cells, or a likeness of them. */
    record Ready(Patch patch, boolean isPreview) implements Tile {}

    record Failed(String cause, int attempts) implements Tile {}

    default long bytes() {
        return this instanceof Ready ready ? ready.patch().box().cells() * Double.BYTES : 0;
    }
}
