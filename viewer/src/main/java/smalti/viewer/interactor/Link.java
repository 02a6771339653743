package smalti.viewer.interactor;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import smalti.engine.db.ColumnInfo;
import smalti.engine.selection.Clause;
import smalti.engine.selection.Identity;
import smalti.engine.selection.Interval;
import smalti.engine.selection.Param;
import smalti.engine.selection.Selection;
import smalti.engine.table.Table;
import smalti.viewer.axis.Category;
import smalti.viewer.plot.AxisView;
import smalti.viewer.plot.Field;
import smalti.viewer.spec.Node;
import smalti.viewer.spec.Params;

/**
 * All that goes by one {@code $name}.
 *
 * @param value what it holds as a param, if anything reads it so. A selection holds what was last selected.
 * @param isParam whether it was declared as a param, which keeps its value when a selection would be cleared
 * @param view the axis of the plots that are linked under the name
 * @param mover the source of the clause that says what that axis shows
 * @param filtered the tables that the selection filters, each of which must have the columns of its clauses
 */
public record Link(
        Selection selection,
        Optional<Param<Node>> value,
        boolean isParam,
        AxisView view,
        Identity mover,
        List<Table> filtered) {
    public void publish(Clause clause, Supplier<Node> selected) {
        selection.update(clause);
        value.ifPresent(param -> param.set(selected.get()));
    }

    public void clear(Identity source) {
        boolean hadClause = selection.clauses().from(source).isPresent();
        selection.clear(source);
        value.filter(unused -> hadClause && !isParam).ifPresent(param -> param.set(Params.NOTHING));
    }

    /** The column that a name stands for in the filtered tables. With none, it is taken to be of the type {@code otherwise}. */
    public Field field(String name, String otherwise) {
        List<ColumnInfo> columns =
                filtered.stream().map(table -> table.column(name)).toList();
        return Field.of(columns.isEmpty() ? new ColumnInfo(name, otherwise) : columns.get(0));
    }

    /** An interval's two ends as a param holds them. */
    static Node valueOf(Interval interval, Field field) {
        return interval.from() == interval.to()
                ? Params.NOTHING
                : Params.list(DoubleStream.of(interval.lo(), interval.hi())
                        .mapToObj(end ->
                                field.valueOf(new Category(field.notation().write(end))))
                        .toList());
    }
}
