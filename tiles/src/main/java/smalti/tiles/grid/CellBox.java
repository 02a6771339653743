package smalti.tiles.grid;

/** A block of cells at some level: so many columns and rows, starting at these. */
public record CellBox(long column, long row, int columns, int rows) {
    public CellBox {
        if (columns < 0 || rows < 0) {
            throw new IllegalArgumentException("a box cannot be " + columns + " x " + rows);
        }
    }

    /** From the first column and row up to, but not including, the ends. Empty if an end is not beyond its start. */
    public static CellBox between(long column, long endColumn, long row, long endRow) {
        return new CellBox(
                column,
                row,
                Math.toIntExact(Math.max(0, endColumn - column)),
                Math.toIntExact(Math.max(0, endRow - row)));
    }

    public long endColumn() {
        return column + columns;
    }

    public long endRow() {
        return row + rows;
    }

    public long cells() {
        return (long) columns * rows;
    }

    public boolean isEmpty() {
        return columns == 0 || rows == 0;
    }

    public boolean contains(CellBox other) {
        return column <= other.column
                && other.endColumn() <= endColumn()
                && row <= other.row
                && other.endRow() <= endRow();
    }

    public CellBox intersection(CellBox other) {
        return between(
                Math.max(column, other.column),
                Math.min(endColumn(), other.endColumn()),
                Math.max(row, other.row),
                Math.min(endRow(), other.endRow()));
    }

    /** The smallest box that holds both. */
    public CellBox union(CellBox other) {
        return between(
                Math.min(column, other.column),
                Math.max(endColumn(), other.endColumn()),
                Math.min(row, other.row),
                Math.max(endRow(), other.endRow()));
    }
}
