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
    /** All that a view's query depends on, but for its filter. */
    private record Subject(View view, List<Object> params, Fingerprint everything) {}

    private record Analysis(Expr others, List<Expr> dimensions, Optional<RollUp> rollUp, Optional<String> obstacle) {}

    private final Identity client;
    private final Catalog catalog;
    private @Nullable Subject subject;
    private Fingerprint source = Fingerprint.NONE;
    private @Nullable Analysis analysis;

    Planner(Identity client, Catalog catalog) {
        this.client = client;
        this.catalog = catalog;
    }

    /** {@code everything} is the state of all tables, since users' SQL may read others than the one that it is filtered on. */
    Request request(View view, ClauseSet clauses, Fingerprint everything) {
        List<Object> params = new ArrayList<>();
        for (Param<?> param : view.params()) {
            params.add(param.get());
        }
        Expr filter = clauses.predicateFor(client);
        Query query = view.query(filter);
        Subject now = new Subject(view, params, everything);
        if (!now.equals(subject)) {
            subject = now;
            source = catalog.fingerprint(query.from());
            analysis = null;
        }
        Scope scope = new Scope(filter, source);
        Fetcher.Key key = new Fetcher.Key(query, everything);
        Optional<ClauseSet.Split> split = clauses.splitFor(client);
        if (split.isEmpty() || !view.isFilterStable()) {
            Optional<String> obstacle =
                    split.isPresent() ? Optional.of("the view is not filter-stable") : clauses.whyUnsplit(client);
            return new Request(view, key, scope, Optional.empty(), obstacle, Optional.empty());
        }
        Analysis known = analyse(view, split.get());
        Optional<Condition> active =
                split.get().isApplied() ? Optional.of(split.get().active().condition()) : Optional.empty();
        return new Request(view, key, scope, known.rollUp(), known.obstacle(), active);
    }

    private Analysis analyse(View view, ClauseSet.Split split) {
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
