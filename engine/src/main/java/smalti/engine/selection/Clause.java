package smalti.engine.selection;

import java.util.List;
import java.util.Set;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Sql;

/**
 * What one interactor selects: an interval on each of its axes.
 *
 * @param source the interactor; its next clause replaces this one
 * @param exempt the clients that the clause leaves alone under cross-filtering
 */
public record Clause(Identity source, Set<Identity> exempt, List<Interval> intervals) {
    public Clause {
        exempt = Set.copyOf(exempt);
        intervals = List.copyOf(intervals);
        if (intervals.isEmpty()) {
            throw new IllegalArgumentException("a clause needs an interval");
        }
    }

    /** What stays the same while a brush moves, and so what a pre-aggregation is grouped by. */
    public List<Expr.Bin> axes() {
        return intervals.stream().map(Interval::axis).toList();
    }

    /** False for a range that is not cut into bins, such as a panned view. It has new axes at every move. */
    boolean hasChoices() {
        return intervals.stream().anyMatch(interval -> interval.axis().bins().count() > 1);
    }

    public Expr predicate() {
        return Sql.and(intervals.stream().map(Interval::predicate).toList());
    }
}
