package smalti.engine.coordinator;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import smalti.engine.preagg.PreAggregation;
import smalti.engine.selection.ClauseSet;
import smalti.engine.selection.Identity;
import smalti.engine.selection.Interval;
import smalti.engine.selection.Intervals;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Query;
import smalti.engine.table.Catalog;
import smalti.engine.table.Fingerprint;

/**
 * What a view needs under one state of its selection.
 *
 * @param plan the pre-aggregation that could answer it
 * @param brush the active clause's intervals, to be looked up in that pre-aggregation; none if it was cleared
 */
record Request(View view, Fetcher.Key key, Scope scope, Optional<PreAggregation> plan, List<Interval> brush) {
    static Request of(View view, Identity client, ClauseSet clauses, Catalog catalog) {
        Expr filter = clauses.predicateFor(client);
        Query query = view.query(filter);
        Fingerprint source = catalog.fingerprint(query.from());
        Optional<ClauseSet.Split> split = clauses.splitFor(client);
        return new Request(
                view,
                new Fetcher.Key(query, source),
                new Scope(filter, source),
                split.flatMap(parts -> PreAggregation.plan(view::query, query, parts, source)),
                split.filter(ClauseSet.Split::isApplied)
                        .map(parts -> parts.active().condition())
                        .filter(Intervals.class::isInstance)
                        .map(brush -> ((Intervals) brush).each())
                        .orElse(List.of()));
    }

    /** Whether an answer to the other request leaves nothing to do for this one. */
    boolean isMetBy(@Nullable Request other) {
        return other != null
                && (view.equals(other.view) ? key.equals(other.key) : view.takesOver() && scope.equals(other.scope));
    }
}
