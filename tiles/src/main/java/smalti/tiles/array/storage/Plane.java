package smalti.tiles.array.storage;

import smalti.engine.db.WorkHandle;

/** Lines of numbers that can be streamed in bounded memory. Thread-safe. */
public interface Plane {
    Window whole();

    /**
     * Streams a window.
     *
     * @param mergeable the sink merges {@code 2^mergeable} lines, counted from the window's first, so the plane may
     *     merge some of them first where it has a faster way
     */
    void scan(Window window, int mergeable, BoundsSink sink, WorkHandle handle);

    /** Streams the bounds of a window of cells, each line of cells in one piece. */
    default void reduce(Merge merge, Window cells, BoundsSink sink, WorkHandle handle) {
        if (merge.equals(Merge.NONE) && cells.lanes() <= StoredPlane.LONGEST_PIECE / 2) {
            scan(cells, 0, sink, handle);
        } else {
            Reducer reducer = new Reducer(merge, cells, sink);
            scan(cells.finer(merge, whole()), merge.lines(), reducer, handle);
            reducer.finish();
        }
    }

    /** Nearly the same values, for those who read many short runs and cannot wait for a long filter. */
    default Plane likeness() {
        return this;
    }
}
