package smalti.engine.selection;

import java.util.List;
import smalti.engine.sql.Expr;

/** What a clause selects. */
public sealed interface Condition permits Intervals, Points, Lasso, Match, Formula {
    /**
     * What stays the same while the interactor moves, and decides for any row whether it is selected. A pre-aggregation
     * is grouped by these. None where there is nothing of the kind.
     */
    List<Expr> dimensions();

    /** The condition in terms of stand-ins for the dimensions, such as a pre-aggregated table's columns. */
    Expr over(List<Expr> dimensions);

    /** The condition on a table's own rows. */
    default Expr predicate() {
        return over(dimensions());
    }
}
