package smalti.engine.cube;

import java.util.Optional;
import smalti.engine.preagg.PreAggregation;

/** The structure chosen for one cube, and what it will cost. The smaller of the two structures is taken. */
public final class CubeDesign {
    /** Running sums are the faster structure, so up to this size they are taken even if they are the larger. */
    private static final long SMALL_BYTES = 8 << 20;

    final PreAggregation plan;
    final CubeShape shape;
    private final long rows;

    private CubeDesign(PreAggregation plan, CubeShape shape, long rows) {
        this.plan = plan;
        this.shape = shape;
        this.rows = rows;
    }

    /** Empty where no cube can serve this pre-aggregation over a table of so many rows. Counts are 32-bit. */
    public static Optional<CubeDesign> of(PreAggregation plan, long rows) {
        return CubeShape.of(plan)
                .filter(shape -> rows <= CubeShape.LONGEST_ARRAY)
                .map(shape -> new CubeDesign(plan, shape, rows));
    }

    public PreAggregation plan() {
        return plan;
    }

    /** At most what the finished cube holds. */
    public long bytes() {
        return Math.min(denseBytes(), Math.max(SMALL_BYTES, sortedBytes())) + CountCube.overheadBytes(shape);
    }

    /** At most what building it holds at one time. */
    public long peakBytes() {
        return bytes() + (isDense() ? 0 : SortedCells.scratchBytesFor(shape.bins(), rows));
    }

    BrushCounts.Builder newCounts() {
        return isDense() ? RunningSums.builder(shape) : SortedCells.builder(shape);
    }

    private boolean isDense() {
        return denseBytes() <= Math.max(SMALL_BYTES, sortedBytes());
    }

    private long denseBytes() {
        return (double) shape.bins() * shape.cells() > 1e17
                ? Long.MAX_VALUE
                : RunningSums.bytesFor(shape.bins(), shape.cells());
    }

    private long sortedBytes() {
        return SortedCells.bytesFor(shape.bins(), shape.cells(), rows);
    }
}
