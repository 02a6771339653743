package smalti.engine.coordinator;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import smalti.engine.preagg.RollUp;
import smalti.engine.selection.Condition;

/**
 * What a view needs under one state of its selection.
 *
 * @param rollUp how a pre-aggregation could answer it
 * @param obstacle why none could, where a clause is active
 * @param active the active clause's state, to be looked up in the pre-aggregation; empty if it was cleared
 */
record Request(
        View view,
        Fetcher.Key key,
        Scope scope,
        Optional<RollUp> rollUp,
        Optional<String> obstacle,
        Optional<Condition> active) {
    /** Whether an answer to the other request leaves nothing to do for this one. */
    boolean isMetBy(@Nullable Request other) {
        return other != null
                && (view.equals(other.view) ? key.equals(other.key) : view.takesOver() && scope.equals(other.scope));
    }
}
