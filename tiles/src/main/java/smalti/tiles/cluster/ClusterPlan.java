package smalti.tiles.cluster;

import java.util.List;
import java.util.Optional;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Query;

/**
 * All that decides a layout, besides the rows. Its expressions give DOUBLEs, but for {@code text}.
 *
 * @param importance highest first, and NULL last. Ties go by the order of the rows.
 * @param measures what clusters have statistics of
 * @param text what is stored with each row, to be drawn without a query
 */
public record ClusterPlan(ClusterAxis x, ClusterAxis y, Expr importance, List<Expr> measures, Optional<Expr> text) {
    /** By here an object is a billionth of a spacing from the next, and those that are nearer stay one cluster. */
    public static final int DEEPEST = 30;

    public ClusterPlan {
        measures = List.copyOf(measures);
    }

    Query query(Query rows) {
        Query query = rows.select("x", x.field()).select("y", y.field()).select("importance", importance);
        for (int measure = 0; measure < measures.size(); measure++) {
            query = query.select("measure" + measure, measures.get(measure));
        }
        return text.isPresent() ? query.select("text", text.get()) : query;
    }
}
