package smalti.tiles.grid;

/** A rectangle in data units, lowest values first. */
public record Region(double x0, double x1, double y0, double y1) {
    /** How much of a cell must be in a region for it to count. Less is a rounding error. */
    private static final double SLIVER = 1e-6;

    /** What a box of cells covers, edge to edge. */
    public static Region of(CellAxis x, CellAxis y, Level level, CellBox box) {
        return new Region(
                x.edge(level.x(), box.column()),
                x.edge(level.x(), box.endColumn()),
                y.edge(level.y(), box.row()),
                y.edge(level.y(), box.endRow()));
    }

    /** The cells that lie in this region, wholly or partly, and can hold data. */
    public CellBox cells(CellAxis x, CellAxis y, Level level) {
        return CellBox.between(
                first(x, level.x(), x0), end(x, level.x(), x1), first(y, level.y(), y0), end(y, level.y(), y1));
    }

    public Region intersection(Region other) {
        return new Region(
                Math.max(x0, other.x0), Math.min(x1, other.x1), Math.max(y0, other.y0), Math.min(y1, other.y1));
    }

    public boolean isEmpty() {
        return !(x0 < x1 && y0 < y1);
    }

    private static long first(CellAxis axis, int level, double lo) {
        long cell = clampedCell(axis, level, lo);
        return share(axis, level, cell, lo) > 1 - SLIVER || lo >= axis.limit() ? cell + 1 : cell;
    }

    private static long end(CellAxis axis, int level, double hi) {
        long cell = clampedCell(axis, level, hi);
        return share(axis, level, cell, hi) < SLIVER ? cell : cell + 1;
    }

    private static long clampedCell(CellAxis axis, int level, double position) {
        long first = axis.first(level);
        long last = axis.end(level) - 1;
        return position <= axis.edge(level, first)
                ? first
                : position >= axis.edge(level, last + 1) ? last : axis.cellAt(level, position);
    }

    private static double share(CellAxis axis, int level, long cell, double position) {
        double lo = axis.edge(level, cell);
        return (position - lo) / (axis.edge(level, cell + 1) - lo);
    }
}
