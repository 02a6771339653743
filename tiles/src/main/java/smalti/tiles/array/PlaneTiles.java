package smalti.tiles.array;

import java.util.Optional;
import java.util.function.Function;
import smalti.engine.db.WorkHandle;
import smalti.tiles.array.minmax.Pyramid;
import smalti.tiles.array.storage.BoundsSink;
import smalti.tiles.array.storage.Merge;
import smalti.tiles.array.storage.SourceFile;
import smalti.tiles.array.storage.Window;
import smalti.tiles.grid.CellAxis;
import smalti.tiles.grid.CellBox;
import smalti.tiles.grid.Grid;
import smalti.tiles.grid.Level;
import smalti.tiles.pyramid.Preparation;

/**
 * Reads cells from the pyramid where it can, and from the file where not. Its file makes one for each conditioning, so
 * it is compared by identity. Thread-safe.
 */
final class PlaneTiles implements ArrayTiles {
    private final SourceFile file;
    private final Function<WorkHandle, Signal> signals;
    private final Arrangement arrangement;
    private final Optional<Pyramid> pyramid;
    private final TypicalRange typicalRange;
    private final Limits limits;

    PlaneTiles(
            SourceFile file,
            Function<WorkHandle, Signal> signals,
            Arrangement arrangement,
            Optional<Pyramid> pyramid,
            TypicalRange typicalRange,
            Limits limits) {
        this.file = file;
        this.signals = signals;
        this.arrangement = arrangement;
        this.pyramid = pyramid;
        this.typicalRange = typicalRange;
        this.limits = limits;
    }

    @Override
    public CellAxis x() {
        return arrangement.x();
    }

    @Override
    public CellAxis y() {
        return arrangement.y();
    }

    @Override
    public int tileRows() {
        return arrangement.tileRows();
    }

    @Override
    public Cells read(Level level, CellBox box, WorkHandle handle) {
        Window cells = arrangement.cells(level, box);
        Merge merge = arrangement.merge(level);
        Signal signal = signals.apply(handle);
        GridFiller filler = new GridFiller(arrangement, box, cells, signal.calibration());
        Pyramid serving = serving(merge).orElse(null);
        // A second attempt fills every cell again, so nothing stays of one that met a damaged page.
        boolean served = serving != null
                && (serving.reduce(merge, cells, filler, handle)
                        || (isSlow(merge, cells)
                                && serving.tryToRun(handle)
                                && serving.reduce(merge, cells, filler, handle)));
        if (!served) {
            signal.plane().reduce(merge, cells, filler, handle);
        }
        file.requireUnchanged();
        return new Cells(filler.grid(), Optional.empty());
    }

    @Override
    public Optional<Grid> preview(Level level, CellBox box, WorkHandle handle) {
        Window cells = arrangement.cells(level, box);
        Merge merge = arrangement.merge(level);
        if (!isSlow(merge, cells) || serving(merge).map(Pyramid::isDone).orElse(true)) {
            return Optional.empty();
        }
        Signal signal = signals.apply(handle).likeness();
        GridFiller filler = new GridFiller(arrangement, box, cells, signal.calibration());
        Preview.reduce(signal.plane(), merge, cells, filler, handle);
        file.requireUnchanged();
        return Optional.of(filler.grid());
    }

    @Override
    public Optional<Preparation> preparation() {
        return pyramid.map(Preparation.class::cast);
    }

    @Override
    public ValueRange typicalRange(WorkHandle handle) {
        ValueRange range = typicalRange.of(signals.apply(handle), handle);
        file.requireUnchanged();
        return range;
    }

    @Override
    public Optional<ValueRange> range(WorkHandle handle) {
        Signal signal = signals.apply(handle);
        Window whole = file.layout().whole();
        Merge merge = arrangement.coarsest();
        Window cells = whole.coarser(merge);
        Extremes extremes = new Extremes();
        BoundsSink sink = signal.calibrated(cells.lanes(), extremes::addBoth);
        if (!serving(merge)
                .map(serving -> serving.reduce(merge, cells, sink, handle))
                .orElse(false)) {
            if (file.layout().bytes() > limits.scanBytes()) {
                return Optional.empty();
            }
            signal.plane().reduce(merge, cells, sink, handle);
        }
        if (extremes.isInfinite()) {
            // An infinity hides the finite values of its cell.
            extremes = new Extremes();
            signal.forEachFinite(whole, extremes::add, handle);
        }
        file.requireUnchanged();
        return extremes.range();
    }

    private Optional<Pyramid> serving(Merge merge) {
        return pyramid.filter(candidate -> candidate.serves(merge));
    }

    private boolean isSlow(Merge merge, Window cells) {
        Window samples = cells.finer(merge, file.layout().whole());
        return limits.isSlow(
                samples.lines() * samples.lanes() * file.layout().type().bytes());
    }
}
