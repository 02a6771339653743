package smalti.engine.cube;

import java.util.Optional;
import smalti.engine.preagg.PreAggregation;
import smalti.engine.scan.Job;
import smalti.engine.scan.Pass;

/** The structure chosen for one count cube, and what it will cost. The smaller of the two structures is taken. */
public final class CubeDesign {
    /** Running sums are the faster structure, so up to this size they are taken even if they are the larger. */
    private static final long SMALL_BYTES = 8 << 20;

    /** A cube in the making: a job for a pass, and what that leaves. */
    public final class Making {
        final BrushCounts.Builder builder = isDense() ? RunningSums.builder(shape) : new Sorter(shape, rows);

        private Making() {}

        public Job job() {
            return new Job(plan.where(), shape.bins(), shape.cells(), builder);
        }

        public Cube cube() {
            return new CountCube(shape.cells(), builder.counts());
        }
    }

    private final PreAggregation plan;
    private final CubeShape shape;
    private final long rows;

    private CubeDesign(PreAggregation plan, CubeShape shape, long rows) {
        this.plan = plan;
        this.shape = shape;
        this.rows = rows;
    }

    /** Empty where no count cube can serve this pre-aggregation over a table of so many rows. */
    public static Optional<CubeDesign> of(PreAggregation plan, long rows) {
        return CubeShape.of(plan)
                .filter(shape -> rows <= Pass.MOST_ROWS)
                .map(shape -> new CubeDesign(plan, shape, rows));
    }

    public PreAggregation plan() {
        return plan;
    }

    /** At most what building it holds at one time. */
    public long peakBytes() {
        return isDense() ? denseBytes() : SortedCells.bytesFor(shape, rows) + Sorter.scratchBytesFor(shape, rows);
    }

    public Making begin() {
        return new Making();
    }

    private boolean isDense() {
        return shape.cells().places() > Segment.MOST_CELLS
                || denseBytes() <= Math.max(SMALL_BYTES, SortedCells.bytesFor(shape, rows));
    }

    private long denseBytes() {
        return RunningSums.bytesFor(shape.bins().places(), shape.cells().places());
    }
}
