package smalti.viewer.reduce;

import java.util.List;
import smalti.engine.coordinator.Scope;
import smalti.engine.db.Batch;
import smalti.engine.scale.Bins;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Query;

/** Sorts a table's rows into the cells of grids. Immutable. */
interface Binner {
    Query query(List<Bins> axes, Expr filter);

    Grids read(List<Bins> axes, Batch answer, Scope scope);
}
