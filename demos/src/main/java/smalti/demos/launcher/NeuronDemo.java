package smalti.demos.launcher;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import smalti.demos.data.NeuronProbe;
import smalti.engine.db.WorkHandle;
import smalti.engine.error.SmaltiException;
import smalti.engine.table.Location;
import smalti.viewer.axis.Figures;
import smalti.viewer.dashboard.Loading;
import smalti.viewer.dashboard.Source;
import smalti.viewer.spec.DashboardSpec;

/** A synthetic probe, shown as any recording is. */
record NeuronDemo() implements DemoData {
    private static final long PER_SECOND = (long) NeuronProbe.CHANNELS * NeuronProbe.RATE;

    /** As long as the recording in the appendix of "Mosaic Selections". */
    private static final long FULL_SIZE = NeuronProbe.CHANNELS * 10_700_000L;

    @Override
    public void write(long size, long seed, Optional<Path> sample, Path file, WorkHandle handle) {
        if (sample.isPresent()) {
            throw new SmaltiException("the neuron data cannot be resampled from a file; leave out --from");
        }
        NeuronProbe.generate(size, seed, file, handle);
    }

    @Override
    public Path cached(long size, WorkHandle handle) {
        return NeuronProbe.cached(size, handle);
    }

    @Override
    public DashboardSpec over(Location file, Loading loading) {
        DashboardSpec spec = Source.of(file).describe(loading);
        return loading.replacement().isPresent()
                ? spec
                : spec.withHeading("Neuron recording", "Scroll to zoom, drag to pan.");
    }

    @Override
    public List<Long> sizes() {
        return List.of(PER_SECOND, usualSize(), 60 * PER_SECOND, FULL_SIZE);
    }

    @Override
    public long usualSize() {
        return 10 * PER_SECOND;
    }

    @Override
    public String describe(long size) {
        String count = size >= 1e9
                ? Figures.to((double) size / 1e9, 0.1) + " billion"
                : size >= 1e7 ? Figures.to((double) size / 1e6, 1) + " million" : Figures.count(size);
        return count + " values" + (size >= 1e9 ? " (" + Figures.to(2.0 * (double) size / 1e9, 0.1) + " GB)" : "");
    }

    @Override
    public String realData() {
        return "a SpikeGLX or Open Ephys recording";
    }
}
