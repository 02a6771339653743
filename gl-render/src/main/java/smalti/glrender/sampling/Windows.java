package smalti.glrender.sampling;

/**
 * The overlapping stretches of cells along one axis that a pixel can stand for: every run of {@code width} blocks of
 * {@code block} cells. They depend on the zoom but not on the pan, so their peaks are found once and then kept.
 *
 * <p>A window is as wide as a pixel, rounded up, so the windows of neighbouring pixels leave no cell out. Up to four
 * cells to a pixel, a block is one cell. Beyond that blocks double, which bounds the number of windows and lets a cell
 * show up to half a pixel away from its place.
 *
 * <p>The cells beyond a raster's outermost pixel lie under another raster's pixel. For them, the sliding windows are
 * followed by a few that are stretched to the first block, then by as many that are stretched to the last.
 */
record Windows(int cells, int block, int width) {
    private static final int MAX_WIDTH = 4;

    /** So that rounding in a placement does not turn one cell per pixel into two. */
    private static final double SLACK = 1e-9;

    static Windows covering(int cells, double cellsPerPixel) {
        double needed = cellsPerPixel * (1 - SLACK);
        if (needed >= cells) {
            return whole(cells);
        }
        int block = 1;
        while (needed / block > MAX_WIDTH) {
            block *= 2;
        }
        return new Windows(cells, block, Math.max(1, (int) Math.ceil(needed / block)));
    }

    static Windows whole(int cells) {
        return new Windows(cells, cells, 1);
    }

    boolean areSingleCells() {
        return block == 1 && width == 1;
    }

    int count() {
        return sliding() + 2 * stretched();
    }

    /** The sliding window whose middle is nearest to a place measured in cells. */
    int around(double cell) {
        if (areSingleCells()) {
            return Math.max(0, Math.min(cells - 1, (int) cell));
        }
        return (int) Math.max(0, Math.min(sliding() - 1, Math.floor(cell / block - (width - 1) / 2.0) + overhang()));
    }

    /** A sliding window near the start of the grid, stretched to reach it. */
    int stretchedToStart(int window) {
        int gap = Math.min(window - overhang(), stretched());
        return gap <= 0 ? window : sliding() + gap - 1;
    }

    int stretchedToEnd(int window) {
        int gap = Math.min(blocks() - width - (window - overhang()), stretched());
        return gap <= 0 ? window : sliding() + stretched() + gap - 1;
    }

    Spans cellsOfBlocks() {
        return Spans.of(blocks(), cells, i -> i * block, i -> (int) Math.min(cells, (i + 1L) * block));
    }

    Spans blocksOfWindows() {
        return Spans.of(count(), blocks(), this::firstBlock, this::endBlock);
    }

    private int firstBlock(int window) {
        int extra = window - sliding();
        if (extra < 0) {
            return window - overhang();
        }
        return extra < stretched() ? 0 : blocks() - width - (extra - stretched() + 1);
    }

    private int endBlock(int window) {
        int extra = window - sliding();
        if (extra < 0) {
            return window - overhang() + width;
        }
        return extra < stretched() ? width + extra + 1 : blocks();
    }

    private int blocks() {
        return (cells - 1) / block + 1;
    }

    /** By how many blocks a window can stick out of the grid. */
    private int overhang() {
        return width / 2;
    }

    private int sliding() {
        return blocks() - width + 1 + 2 * overhang();
    }

    /** The widest gap that an outermost window can leave: half a pixel, and a last block that is not full. */
    private int stretched() {
        return width == 1 ? 0 : overhang() + 1;
    }
}
