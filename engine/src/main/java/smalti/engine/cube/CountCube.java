package smalti.engine.cube;

import java.util.List;
import java.util.Optional;
import smalti.engine.preagg.Obstacle;
import smalti.engine.scan.BinCounts;
import smalti.engine.scan.BinSpace;
import smalti.engine.selection.Condition;

/** Row counts by bins, for a brush or a lasso. Built in one pass with no table, and the fastest to update. */
public final class CountCube implements Cube {
    private final BinSpace cells;
    private final BrushCounts counts;

    CountCube(BinSpace cells, BrushCounts counts) {
        this.cells = cells;
        this.counts = counts;
    }

    /** For this state of the clause, or with the clause cleared. Valid until the next call. */
    public BinCounts answer(Optional<Condition> active) {
        return new BinCounts(cells, active.isPresent() ? within(active.get()) : counts.totals());
    }

    @Override
    public long bytes() {
        return counts.bytes();
    }

    private int[] within(Condition condition) {
        List<BinBox> boxes =
                BinBox.of(condition).orElseThrow(() -> new Obstacle("this cube takes only brushes and lassos"));
        return boxes.size() == 1 ? counts.within(boxes.get(0)) : counts.withinAll(boxes);
    }
}
