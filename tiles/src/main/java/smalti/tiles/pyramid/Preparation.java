package smalti.tiles.pyramid;

import smalti.engine.db.WorkHandle;

/** Files in the cache folder that make a source faster, and never change its cells. Equal ones make the same files. */
public interface Preparation {
    /** Such as "the min/max pyramid of probe.bin". */
    String description();

    /** Whether the files are there, from this run or an earlier one. Looks at the disk. */
    boolean isDone();

    /** Makes the files unless they are there. Slow; reports progress and is cancelled through the handle. */
    void run(WorkHandle handle);
}
