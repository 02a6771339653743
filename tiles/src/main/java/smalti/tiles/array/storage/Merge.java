package smalti.tiles.array.storage;

/** A cell size: {@code 2^lines} lines by {@code 2^lanes} lanes. */
public record Merge(int lines, int lanes) {
    public static final Merge NONE = new Merge(0, 0);

    /** Whether cells of this size fit whole into those of the other. */
    public boolean divides(Merge other) {
        return lines <= other.lines && lanes <= other.lanes;
    }

    /** The size of these cells, counted in the finer ones. */
    public Merge over(Merge finer) {
        return new Merge(lines - finer.lines, lanes - finer.lanes);
    }
}
