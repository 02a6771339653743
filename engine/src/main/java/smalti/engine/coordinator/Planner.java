package smalti.engine.coordinator;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import smalti.engine.preagg.Obstacle;
import smalti.engine.preagg.RollUp;
import smalti.engine.selection.ClauseSet;
import smalti.engine.selection.Condition;
import smalti.engine.selection.Identity;
import smalti.engine.selection.Param;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Query;
import smalti.engine.table.Catalog;
import smalti.engine.table.Fingerprint;

/** Turns one client's view into requests. It analyses a query once, not at each move. Owned by the coordinator's thread. */
final class Planner {
    private record Analysis(Expr others, List<Expr> dimensions, Optional<RollUp> rollUp, Optional<String> obstacle) {}

    private final Identity client;
    private final Catalog catalog;
    private @Nullable Request last;
    private @Nullable Analysis analysis;

    Planner(Identity client, Catalog catalog) {
        this.client = client;
        this.catalog = catalog;
    }

    Request request(View view, ClauseSet clauses, Fingerprint everything) {
        List<Object> params = new ArrayList<>();
        for (Param<?> param : view.params()) {
            params.add(param.get());
        }
        Request.Subject subject = new Request.Subject(view, params, everything);
        Expr filter = clauses.predicateFor(client);
        Request before = last != null && last.subject().equals(subject) ? last : null;
        if (before == null) {
            analysis = null;
        }
        Scope scope = new Scope(
                filter,
                before == null
                        ? catalog.fingerprint(view.query(filter).from())
                        : before.scope().source());
        Optional<ClauseSet.Split> split = clauses.splitFor(client);
        Optional<RollUp> rollUp = Optional.empty();
        Optional<Condition> active = Optional.empty();
        Optional<String> obstacle;
        if (split.isEmpty()) {
            obstacle = clauses.whyUnsplit(client);
        } else if (!view.isFilterStable()) {
            obstacle = Optional.of("the view is not filter-stable");
        } else {
            Analysis known = analyse(view, split.get(), scope.source());
            rollUp = known.rollUp();
            obstacle = known.obstacle();
            active = split.get().isApplied() ? Optional.of(split.get().active().condition()) : Optional.empty();
        }
        last = new Request(
                subject,
                scope,
                rollUp.isPresent() ? Optional.empty() : write(view, scope, before),
                rollUp,
                obstacle,
                active);
        return last;
    }

    private static Optional<Query> write(View view, Scope scope, @Nullable Request before) {
        return before != null && before.written().isPresent() && before.scope().equals(scope)
                ? before.written()
                : Optional.of(view.query(scope.filter()));
    }

    private Analysis analyse(View view, ClauseSet.Split split, Fingerprint source) {
        List<Expr> dimensions = split.active().condition().dimensions();
        if (analysis == null
                || !analysis.others().equals(split.others())
                || !analysis.dimensions().equals(dimensions)) {
            try {
                RollUp rollUp = RollUp.of(view::query, split, source);
                analysis = new Analysis(split.others(), dimensions, Optional.of(rollUp), Optional.empty());
            } catch (Obstacle obstacle) {
                analysis = new Analysis(
                        split.others(), dimensions, Optional.empty(), Optional.of(Obstacle.describe(obstacle)));
            }
        }
        return analysis;
    }
}
