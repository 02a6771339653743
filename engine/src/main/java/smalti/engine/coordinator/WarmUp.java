package smalti.engine.coordinator;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import smalti.engine.selection.Clause;
import smalti.engine.selection.Interval;
import smalti.engine.selection.Intervals;
import smalti.engine.sql.Expr;

/**
 * Moves a brush that was just built for, unseen, so that the JIT has compiled an update before the first real one. An
 * interpreted update takes ten times as long. Owned by the coordinator's thread.
 */
final class WarmUp {
    private static final int MOST_MOVES = 2000;
    private static final long MOST_NANOS = 300_000_000;

    private int moves;
    private long spentNanos;

    /** Makes moves like {@code example} until the allowance for all brushes is used up, or there is real work. */
    void run(Clause example, Predicate<Clause> move, BooleanSupplier isFree) {
        if (!(example.condition() instanceof Intervals brush)) {
            return;
        }
        boolean isAnswered = true;
        while (isAnswered && moves < MOST_MOVES && spentNanos < MOST_NANOS && isFree.getAsBoolean()) {
            long start = System.nanoTime();
            List<Interval> intervals = brush.each().stream()
                    .map(interval -> at(interval.axis(), moves))
                    .toList();
            isAnswered = move.test(new Clause(example.source(), example.exempt(), intervals));
            moves++;
            spentNanos += System.nanoTime() - start;
        }
    }

    /** A quarter of the axis, which moves on by a bin at each step. */
    private static Interval at(Expr.Bin axis, int step) {
        int bins = axis.bins().count();
        int from = step % bins;
        return Interval.snapped(axis, axis.bins().edge(from), axis.bins().edge(Math.min(bins, from + 1 + bins / 4)));
    }
}
