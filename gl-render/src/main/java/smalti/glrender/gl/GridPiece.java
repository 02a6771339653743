package smalti.glrender.gl;

import smalti.tiles.grid.Grid;

/** The part of a grid that goes into one texture. Grids are equal only to themselves, so this keys on identity. */
record GridPiece(Grid grid, int across, int down) {
    /** The texture size that every OpenGL 3.3 driver must allow. Of a larger grid, only pieces in view are uploaded. */
    static final int SIZE = 1024;

    int columns() {
        return Math.min(SIZE, grid.columns() - across * SIZE);
    }

    int rows() {
        return Math.min(SIZE, grid.rows() - down * SIZE);
    }

    /** One float and one colour for each cell. */
    long textureBytes() {
        return (long) columns() * rows() * (Float.BYTES + Integer.BYTES);
    }

    void readRow(int row, double[] line) {
        grid.values().get((down * SIZE + row) * grid.columns() + across * SIZE, line, 0, columns());
    }
}
