package smalti.engine.cube;

import java.util.List;
import java.util.Optional;
import smalti.engine.selection.Condition;
import smalti.engine.selection.Interval;
import smalti.engine.selection.Intervals;
import smalti.engine.selection.Lasso;

/** A block of bins: columns {@code x0..x1} and rows {@code y0..y1}, half-open. A 1-D brush has one row. */
record BinBox(int x0, int x1, int y0, int y1) {
    static final BinBox EMPTY = new BinBox(0, 0, 0, 0);

    /** The blocks, which do not overlap, that a clause selects. Empty unless it is a brush or a lasso. */
    static Optional<List<BinBox>> of(Condition condition) {
        if (condition instanceof Lasso lasso) {
            return Optional.of(lasso.runs().stream()
                    .map(run -> new BinBox(run.from(), run.to(), run.row(), run.row() + 1))
                    .toList());
        }
        if (condition instanceof Intervals brush && brush.each().size() <= 2) {
            Interval x = brush.each().get(0);
            if (brush.each().size() == 1) {
                return Optional.of(List.of(new BinBox(x.from(), x.to(), 0, 1)));
            }
            Interval y = brush.each().get(1);
            return Optional.of(List.of(new BinBox(x.from(), x.to(), y.from(), y.to())));
        }
        return Optional.empty();
    }

    BinBox intersection(BinBox other) {
        BinBox shared = new BinBox(
                Math.max(x0, other.x0), Math.min(x1, other.x1), Math.max(y0, other.y0), Math.min(y1, other.y1));
        return shared.x0 < shared.x1 && shared.y0 < shared.y1 ? shared : EMPTY;
    }

    boolean hasRow(int y) {
        return y >= y0 && y < y1;
    }
}
