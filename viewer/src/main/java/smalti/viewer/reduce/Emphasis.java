package smalti.viewer.reduce;

import java.util.List;
import java.util.Optional;
import smalti.engine.db.Batch;
import smalti.engine.selection.Param;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Sql;
import smalti.viewer.axis.Notation;
import smalti.viewer.channel.Outputs;
import smalti.viewer.supply.Column;
import smalti.viewer.supply.Rows;
import smalti.viewer.supply.Supply;

/** A question whose rows also say whether a highlight takes them. */
interface Emphasis extends Supply.Question<Rows> {
    Optional<Param<Expr>> emphasis();

    @Override
    default List<Param<?>> params() {
        return emphasis().<List<Param<?>>>map(List::of).orElse(List.of());
    }

    default Outputs asking(Outputs outputs) {
        return outputs.lit(emphasis().map(Param::get).orElse(Sql.TRUE));
    }

    /** By the answer itself, since the condition may have changed while it was worked out. */
    default Rows read(Outputs outputs, Batch answer) {
        Rows rows = outputs.read(answer);
        return emphasis().isPresent() && answer.columnNames().contains(Rows.LIT)
                ? rows.with(Rows.LIT, Column.ofNumbers(answer, Rows.LIT, Notation.plain()))
                : rows;
    }
}
