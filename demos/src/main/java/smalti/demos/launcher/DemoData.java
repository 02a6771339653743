package smalti.demos.launcher;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import smalti.engine.db.WorkHandle;
import smalti.engine.table.Location;
import smalti.viewer.dashboard.Loading;
import smalti.viewer.spec.DashboardSpec;

/** How a demo gets its data and becomes a dashboard. Sizes count rows, or a recording's values. */
public sealed interface DemoData permits TableDemo, NeuronDemo {
    /** Writes synthetic data, or with a sample, jittered copies of its rows. */
    void write(long size, long seed, Optional<Path> sample, Path file, WorkHandle handle);

    /** The file of this size in the cache, generated if need be. */
    Path cached(long size, WorkHandle handle);

    /** The dashboard over a file of generated or real data. */
    DashboardSpec over(Location file, Loading loading);

    /** What the launcher offers. */
    List<Long> sizes();

    long usualSize();

    /** Such as "5 million rows". */
    String describe(long size);

    /** What kind of file real data has to be. */
    String realData();
}
