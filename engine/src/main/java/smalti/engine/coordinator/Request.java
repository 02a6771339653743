package smalti.engine.coordinator;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import smalti.engine.preagg.RollUp;
import smalti.engine.selection.Condition;
import smalti.engine.sql.Query;
import smalti.engine.table.Fingerprint;

/**
 * What a view needs under one state of its selection.
 *
 * @param written its query; left unwritten where there is a roll-up, since a cube has no need of it
 * @param rollUp how a pre-aggregation could answer it
 * @param obstacle why none could, where a clause is active
 * @param active the active clause's state, to be looked up in the pre-aggregation; empty if it was cleared
 */
record Request(
        Subject subject,
        Scope scope,
        Optional<Query> written,
        Optional<RollUp> rollUp,
        Optional<String> obstacle,
        Optional<Condition> active) {
    /**
     * All that an answer depends on, but for its filter.
     *
     * @param everything the state of all tables, since users' SQL may read others than the one that it is filtered on
     */
    record Subject(View view, List<Object> params, Fingerprint everything) {}

    View view() {
        return subject.view();
    }

    Fetcher.Key key() {
        return new Fetcher.Key(written.orElseGet(() -> view().query(scope.filter())), subject.everything());
    }

    /** Whether an answer to the other request leaves nothing to do for this one. */
    boolean isMetBy(@Nullable Request other) {
        if (other == null) {
            return false;
        }
        if (!view().equals(other.view())) {
            return view().takesOver() && scope.equals(other.scope);
        }
        if (written.isPresent() && other.written.isPresent()) {
            return key().equals(other.key());
        }
        return scope.equals(other.scope) && subject.equals(other.subject);
    }
}
