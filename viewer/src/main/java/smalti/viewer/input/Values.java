package smalti.viewer.input;

import java.util.List;
import java.util.OptionalInt;
import smalti.engine.coordinator.Scope;
import smalti.engine.db.Batch;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Query;
import smalti.engine.sql.Sql;
import smalti.viewer.axis.Bands;
import smalti.viewer.plot.Field;
import smalti.viewer.supply.Column;
import smalti.viewer.supply.Supply;

/**
 * Asks for the different values of a column, in ascending order.
 *
 * @param most how many to take, or empty for all
 */
record Values(Query rows, Field column, OptionalInt most) implements Supply.Question<Bands> {
    @Override
    public Query query(Expr filter) {
        Query all = rows.selectGroup("value", column.asText())
                .select("count", Sql.count())
                .where(filter);
        return most.isPresent() ? all.orderBy(column.asText()).limit(most.getAsInt()) : all;
    }

    @Override
    public Bands read(Batch answer, Scope scope) {
        return Column.ofCategories(answer, "value", new Bands(List.of(), column.isNumeric()))
                .bands()
                .orElseThrow();
    }
}
