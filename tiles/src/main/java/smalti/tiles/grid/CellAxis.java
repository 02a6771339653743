package smalti.tiles.grid;

/** How one axis of a raster is cut into cells at every level. Positions are in data units. Immutable. */
public interface CellAxis {
    /** The lower edge of a cell. Edges go on beyond the data, so that every cell is equally wide on screen. */
    double edge(int level, long cell);

    /** The cell with {@code edge(cell) <= position < edge(cell + 1)}. */
    long cellAt(int level, double position);

    /** The level at which to show the span {@code lo..hi} on so many layout pixels. */
    int levelFor(double lo, double hi, double pixels);

    int finest();

    int coarsest();

    /** The first cell that can hold data. */
    long first(int level);

    /** The cell after the last that can hold data. */
    long end(int level);

    /** Where the data stops, which may be inside the last cell. */
    default double limit() {
        return Double.POSITIVE_INFINITY;
    }
}
