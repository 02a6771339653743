package smalti.tiles.array.storage;

/** A block of lines and lanes. The ends are not included. */
public record Window(long line, long endLine, int lane, int endLane) {
    public long lines() {
        return endLine - line;
    }

    public int lanes() {
        return endLane - lane;
    }

    /** The cells that hold these samples. */
    public Window coarser(Merge merge) {
        return new Window(
                line >> merge.lines(),
                ((endLine - 1) >> merge.lines()) + 1,
                (int) ((long) lane >> merge.lanes()),
                (int) ((endLane - 1L) >> merge.lanes()) + 1);
    }

    /** The samples of {@code whole} that these cells hold. */
    public Window finer(Merge merge, Window whole) {
        return new Window(
                line << merge.lines(),
                Math.min(whole.endLine, endLine << merge.lines()),
                (int) ((long) lane << merge.lanes()),
                (int) Math.min(whole.endLane, (long) endLane << merge.lanes()));
    }
}
