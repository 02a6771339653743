package smalti.engine.coordinator;

import java.util.List;
import smalti.engine.api.Internal;
import smalti.engine.db.Batch;
import smalti.engine.scan.BinCounts;
import smalti.engine.selection.Param;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Query;

/**
 * What a client wants to know, and where the answer goes. A view never changes its mind: to ask for something else,
 * give the client a new one. So an answer always meets the view that asked for it.
 *
 * <p>All methods are called on the coordinator's thread, and must be quick.
 */
public interface View {
    /** The query for the rows that pass {@code filter}. It may depend on {@link #params} and on nothing else. */
    Query query(Expr filter);

    /** Receives an answer, in no particular row order. The batch is valid only during this call. */
    void show(Batch rows, Scope scope);

    /**
     * May take an answer that is only counts by bins as they lie in a cube, valid only during this call. Otherwise it returns
     * false, and gets them as rows.
     */
    @Internal
    default boolean showCounts(BinCounts counts, Scope scope) {
        return false;
    }

    /** May read an answer that is not to be shown, to have that code compiled in time. It must change nothing. */
    @Internal
    default void rehearse(Batch rows, Scope scope) {}

    /** Whether someone is waiting for this view's first picture, and would rather see part of a large table than nothing. */
    default boolean wantsPartial() {
        return false;
    }

    /** Receives the answer for a share of the table's rows, which is NaN where it is unknown. The whole answer follows. */
    default void showPartial(Batch rows, Scope scope, double share) {}

    /** Receives the cause of a failure instead of an answer. */
    void fail(String message);

    /** False if the filter decides more than which rows count, such as the bins. Such a view is never pre-aggregated. */
    default boolean isFilterStable() {
        return true;
    }

    /** The params whose change calls for a new answer. */
    default List<Param<?>> params() {
        return List.of();
    }

    /**
     * Whether this view takes over from one that was answered, and needs no answer of its own until the filter or the data
     * changes. A panned raster does, since it has its tiles.
     */
    @Internal
    default boolean takesOver() {
        return false;
    }
}
