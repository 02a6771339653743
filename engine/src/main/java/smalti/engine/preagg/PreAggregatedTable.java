package smalti.engine.preagg;

import java.util.List;
import smalti.engine.selection.Interval;
import smalti.engine.sql.Command;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Query;
import smalti.engine.sql.Sql;
import smalti.engine.sql.SqlType;

/** A pre-aggregation as a sparse table in the database: one row per group and brush bin that holds any rows. */
public record PreAggregatedTable(String name, PreAggregation plan) {
    private static final String COUNT = "n";

    public Command create() {
        Query view = plan.query();
        Query contents = Query.from(view.from()).where(view.where());
        for (int key = 0; key < view.groups().size(); key++) {
            contents = contents.selectGroup(keyName(key), view.groups().get(key));
        }
        for (int axis = 0; axis < plan.axes().size(); axis++) {
            contents = contents.selectGroup(axisName(axis), plan.axes().get(axis));
        }
        return new Command.CreateTable(name, contents.select(COUNT, Sql.count()));
    }

    public Command drop() {
        return new Command.DropTable(name);
    }

    /** An upper estimate of the table's size. */
    public long bytes(long rows) {
        return rows * Long.BYTES * (plan.query().groups().size() + plan.axes().size() + 1);
    }

    /** The client's answer for the brush at these intervals, or for no brush where there are none. */
    public Query rollUp(List<Interval> brush) {
        List<Expr> keys = plan.query().groups();
        Expr total = Sql.call("coalesce", Sql.aggregate("sum", Sql.column(COUNT)), Sql.whole(0));
        Query rollUp = Query.from(name);
        for (Query.Output output : plan.query().outputs()) {
            int key = keys.indexOf(output.value());
            rollUp = rollUp.select(output.name(), key < 0 ? Sql.cast(total, SqlType.BIGINT) : Sql.column(keyName(key)));
        }
        for (int key = 0; key < keys.size(); key++) {
            rollUp = rollUp.groupBy(Sql.column(keyName(key)));
        }
        for (int axis = 0; axis < brush.size(); axis++) {
            Interval bins = brush.get(axis);
            rollUp =
                    rollUp.where(Sql.inRange(Sql.column(axisName(axis)), Sql.whole(bins.from()), Sql.whole(bins.to())));
        }
        return rollUp;
    }

    private static String keyName(int key) {
        return "key" + key;
    }

    private static String axisName(int axis) {
        return "brush" + axis;
    }
}
