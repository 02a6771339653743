package smalti.engine.selection;

import java.util.List;
import java.util.Set;
import smalti.engine.sql.Expr;

/**
 * What one interactor selects.
 *
 * @param source the interactor; its next clause replaces this one
 * @param exempt the clients that the clause leaves alone under cross-filtering
 */
public record Clause(Identity source, Set<Identity> exempt, Condition condition) {
    public Clause {
        exempt = Set.copyOf(exempt);
    }

    public Clause(Identity source, Set<Identity> exempt, List<Interval> intervals) {
        this(source, exempt, new Intervals(intervals));
    }

    public Expr predicate() {
        return condition.predicate();
    }
}
