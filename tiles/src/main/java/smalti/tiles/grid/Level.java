package smalti.tiles.grid;

/** A resolution. Level 0 is a raster's own grid, and each step up doubles the cell along that axis. */
public record Level(int x, int y) {
    public static final Level BASE = new Level(0, 0);
}
