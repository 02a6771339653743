package smalti.engine.sql;

import java.util.Optional;
import java.util.Set;
import smalti.engine.api.Internal;

/** Tells the expressions whose value follows from their row alone, which can thus be worked out in advance. */
@Internal
public final class Steadiness {
    /** Their values differ from run to run, or they make several rows of one. */
    private static final Set<String> UNSTEADY = Set.of(
            "random",
            "uuid",
            "uuidv4",
            "uuidv7",
            "gen_random_uuid",
            "nextval",
            "currval",
            "now",
            "today",
            "current_date",
            "current_localtime",
            "current_localtimestamp",
            "get_current_time",
            "get_current_timestamp",
            "transaction_timestamp",
            "age",
            "ago",
            "getvariable",
            "unnest",
            "unlist");

    private Steadiness() {}

    /** Why this node, apart from its parts, may not be steady. */
    public static Optional<String> doubtAbout(Expr node) {
        if (node instanceof Expr.Raw raw) {
            return Optional.of("its SQL is passed through unread: " + raw.sql());
        }
        return node instanceof Expr.Call call && UNSTEADY.contains(call.function())
                ? Optional.of(call.function() + "() cannot be worked out in advance")
                : Optional.empty();
    }
}
