package smalti.tiles.pyramid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import smalti.engine.db.WorkHandle;
import smalti.engine.error.SmaltiException;
import smalti.tiles.grid.CellAxis;
import smalti.tiles.grid.CellBox;
import smalti.tiles.grid.Grid;
import smalti.tiles.grid.Level;
import smalti.tiles.grid.SampleAxis;

/** A raster whose every cell holds its own column, with reads that a test can watch, hold back and break. */
final class RampSource implements TileSource, Preparation {
    record Call(int level, long tile) {}

    final List<Call> calls = new CopyOnWriteArrayList<>();
    final List<Call> cancelled = new CopyOnWriteArrayList<>();
    volatile Predicate<Call> holds = call -> false;
    volatile Predicate<Call> fails = call -> false;
    volatile boolean needsPreparing;
    volatile boolean mayFinishPreparing;

    static void await(BooleanSupplier condition) {
        while (!condition.getAsBoolean()) {
            LockSupport.parkNanos(1_000_000);
            assertThat(Thread.currentThread().isInterrupted()).isFalse();
        }
    }

    @Override
    public CellAxis x() {
        return SampleAxis.of(1L << 33, 1);
    }

    @Override
    public CellAxis y() {
        return new SampleAxis(1, 1, 0);
    }

    @Override
    public int tileColumns() {
        return 100;
    }

    @Override
    public Cells read(Level level, CellBox box, WorkHandle handle) {
        Call call = new Call(level.x(), box.column() / 100);
        calls.add(call);
        await(() -> !holds.test(call) || handle.isCancelled());
        if (handle.isCancelled()) {
            cancelled.add(call);
        }
        handle.throwIfCancelled();
        if (fails.test(call)) {
            throw new SmaltiException("the disk is on fire");
        }
        double[] values =
                LongStream.range(box.column(), box.endColumn()).asDoubleStream().toArray();
        return new Cells(new Grid(box.columns(), 1, values), Optional.empty());
    }

    @Override
    public Optional<Grid> preview(Level level, CellBox box, WorkHandle handle) {
        return needsPreparing ? Optional.of(new Grid(box.columns(), 1, new double[box.columns()])) : Optional.empty();
    }

    @Override
    public Optional<Preparation> preparation() {
        return Optional.of(this);
    }

    @Override
    public String description() {
        return "a ramp";
    }

    @Override
    public boolean isDone() {
        return !needsPreparing;
    }

    @Override
    public void run(WorkHandle handle) {
        await(() -> mayFinishPreparing || handle.isCancelled());
        handle.throwIfCancelled();
        needsPreparing = false;
    }
}
