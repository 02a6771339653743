package smalti.glrender.sampling;

/**
 * The overlapping stretches of cells along one axis that a pixel can stand for: every run of {@code width} blocks of
 * {@code block} cells. They depend on the zoom but not on the pan, so their peaks are found once and then kept.
 *
 * <p>A window is as wide as a pixel, rounded up, so the windows of neighbouring pixels leave no cell out. Up to four
 * cells to a pixel, a block is one cell. Beyond that blocks double, which bounds the number of windows and lets a cell
 * show up to half a pixel away from its place.
 */
record Windows(int cells, int block, int width) {
    private static final int MAX_WIDTH = 4;

    /** So that rounding in a placement does not turn one cell per pixel into two. */
    private static final double SLACK = 1e-9;

    static Windows covering(int cells, double cellsPerPixel) {
        double needed = cellsPerPixel * (1 - SLACK);
        if (needed >= cells) {
            return new Windows(cells, cells, 1);
        }
        int block = 1;
        while (needed / block > MAX_WIDTH) {
            block *= 2;
        }
        return new Windows(cells, block, Math.max(1, (int) Math.ceil(needed / block)));
    }

    boolean areSingleCells() {
        return block == 1 && width == 1;
    }

    int count() {
        return (cells - 1) / block + 2 - width;
    }

    /** The window whose middle is nearest to a place measured in cells. */
    int around(double cell) {
        return (int) Math.max(0, Math.min(count() - 1, Math.floor(cell / block - (width - 1) / 2.0)));
    }

    /** A window that can be the outermost on screen reaches the grid's edge: the next pixel is another raster's. */
    int firstCell(int window) {
        return window <= width / 2 ? 0 : window * block;
    }

    int endCell(int window) {
        int reach = width / 2 + (cells % block == 0 ? 0 : 1);
        return window >= count() - 1 - reach ? cells : (window + width) * block;
    }
}
