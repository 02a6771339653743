package smalti.tiles.array.minmax;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleConsumer;
import smalti.engine.db.WorkHandle;
import smalti.tiles.array.storage.BoundsSink;
import smalti.tiles.array.storage.Merge;
import smalti.tiles.array.storage.Plane;
import smalti.tiles.array.storage.Reducer;
import smalti.tiles.array.storage.SharedChannel;
import smalti.tiles.array.storage.Window;

/** Writes a pyramid in one pass over its source. Each layer is fed by the smallest one that divides it. Owned by one build. */
final class PyramidBuilder {
    private final PyramidPlan plan;
    private final Plane source;
    private final DoubleConsumer progress;
    private final WorkHandle handle;

    PyramidBuilder(PyramidPlan plan, Plane source, DoubleConsumer progress, WorkHandle handle) {
        this.plan = plan;
        this.source = source;
        this.progress = progress;
        this.handle = handle;
    }

    /** The file is not forced to the disk: what a power cut spoils fails its checksums and is built again. */
    void writeTo(Path path) throws IOException {
        try (FileChannel file = FileChannel.open(path, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            LayerWriter.write(file, plan.header(), 0);
            Window whole = source.whole();
            long bandLanes = 1 << PyramidPlan.BAND_LEVEL;
            for (long lane = 0; lane < whole.lanes(); lane += bandLanes) {
                writeBand(file, new Window(0, whole.lines(), (int) lane, (int)
                        Math.min(whole.lanes(), lane + bandLanes)));
            }
            LayerWriter.write(file, checksums(path), plan.checkedBytes());
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        }
    }

    private void writeBand(FileChannel file, Window band) {
        List<Runnable> finishers = new ArrayList<>();
        BoundsSink layers = layersFedBy(Merge.NONE, file, band, finishers);
        int mergeable = plan.layers().stream()
                .mapToInt(layer -> layer.merge().lines())
                .min()
                .orElse(0);
        double lanesPerLine = (double) band.lanes() / band.lines();
        int allLanes = source.whole().lanes();
        source.scan(
                band,
                mergeable,
                (line, lane, count, least, greatest) -> {
                    layers.accept(line, lane, count, least, greatest);
                    if (line % 64 == 0) {
                        progress.accept((band.lane() + (double) line * lanesPerLine) / allLanes);
                    }
                },
                handle);
        // Finer layers were added later, and must pass on their last lines first.
        Collections.reverse(finishers);
        finishers.forEach(Runnable::run);
    }

    private BoundsSink layersFedBy(Merge feeder, FileChannel file, Window band, List<Runnable> finishers) {
        BoundsSink all = (line, lane, count, least, greatest) -> {};
        for (Layer layer : plan.layers()) {
            if (feederOf(layer).equals(feeder)) {
                Window cells = band.coarser(layer.merge());
                LayerWriter writer = new LayerWriter(file, layer, cells.lanes());
                BoundsSink coarser = layersFedBy(layer.merge(), file, band, finishers);
                Reducer reducer = new Reducer(layer.merge().over(feeder), cells, both(writer, coarser));
                finishers.add(writer::flush);
                finishers.add(reducer::finish);
                all = both(all, reducer);
            }
        }
        return all;
    }

    private Merge feederOf(Layer layer) {
        return plan.layers().stream()
                .filter(other -> !other.equals(layer) && other.merge().divides(layer.merge()))
                .min(Comparator.comparingLong(other -> other.pairs().bytes()))
                .map(Layer::merge)
                .orElse(Merge.NONE);
    }

    private ByteBuffer checksums(Path path) {
        ByteBuffer checksums = ByteBuffer.allocate(Integer.BYTES * plan.pages()).order(ByteOrder.LITTLE_ENDIAN);
        try (SharedChannel written = new SharedChannel(path)) {
            for (int page = 0; page < plan.pages(); page++) {
                handle.throwIfCancelled();
                checksums.putInt(PyramidFile.checksum(written, plan, page));
            }
        }
        return checksums.flip();
    }

    private static BoundsSink both(BoundsSink one, BoundsSink other) {
        return (line, lane, count, least, greatest) -> {
            one.accept(line, lane, count, least, greatest);
            other.accept(line, lane, count, least, greatest);
        };
    }
}
