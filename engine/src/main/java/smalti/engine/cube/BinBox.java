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
            Optional<Interval> y = brush.each().stream().skip(1).findFirst();
            return Optional.of(List.of(new BinBox(
                    x.from(),
                    x.to(),
                    y.map(Interval::from).orElse(0),
                    y.map(Interval::to).orElse(1))));
        }
        return Optional.empty();
    }

    boolean hasRow(int y) {
        return y >= y0 && y < y1;
    }
}
