package smalti.engine.coordinator;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import smalti.engine.preagg.Obstacle;
import smalti.engine.preagg.RollUp;
import smalti.engine.selection.ClauseSet;
import smalti.engine.selection.Condition;
import smalti.engine.selection.Identity;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Query;
import smalti.engine.table.Catalog;
import smalti.engine.table.Fingerprint;

/** Turns one client's view into requests. It analyses a query once, not at each move. Owned by the coordinator's thread. */
final class Planner {
    private record Analysis(Query marked, Fingerprint source, Optional<RollUp> rollUp, Optional<String> obstacle) {}

    private final Identity client;
    private final Catalog catalog;
    private @Nullable Analysis last;

    Planner(Identity client, Catalog catalog) {
        this.client = client;
        this.catalog = catalog;
    }

    Request request(View view, ClauseSet clauses) {
        Expr filter = clauses.predicateFor(client);
        Query query = view.query(filter);
        Scope scope = new Scope(filter, catalog.fingerprint(query.from()));
        // Users' SQL may read other tables than the one that it is filtered on.
        Fetcher.Key key = new Fetcher.Key(query, catalog.fingerprintOfAll());
        Optional<ClauseSet.Split> split = clauses.splitFor(client);
        if (split.isEmpty() || !view.isFilterStable()) {
            Optional<String> obstacle =
                    split.isPresent() ? Optional.of("the view is not filter-stable") : clauses.whyUnsplit(client);
            return new Request(view, key, scope, Optional.empty(), obstacle, Optional.empty());
        }
        Analysis analysis = analyse(view, split.get(), scope.source());
        Optional<Condition> active = split.filter(ClauseSet.Split::isApplied)
                .map(parts -> parts.active().condition());
        return new Request(view, key, scope, analysis.rollUp(), analysis.obstacle(), active);
    }

    private Analysis analyse(View view, ClauseSet.Split split, Fingerprint source) {
        Query marked = view.query(RollUp.markedFilter(split));
        if (last == null || !last.marked().equals(marked) || !last.source().equals(source)) {
            try {
                last = new Analysis(
                        marked, source, Optional.of(RollUp.of(view::query, split, source)), Optional.empty());
            } catch (Obstacle obstacle) {
                last = new Analysis(marked, source, Optional.empty(), Optional.of(Obstacle.describe(obstacle)));
            }
        }
        return last;
    }
}
