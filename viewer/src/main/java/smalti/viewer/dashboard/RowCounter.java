package smalti.viewer.dashboard;

import java.util.Optional;
import java.util.OptionalLong;
import smalti.engine.coordinator.Coordinator;
import smalti.engine.coordinator.Scope;
import smalti.engine.coordinator.View;
import smalti.engine.db.Batch;
import smalti.engine.selection.Selection;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Query;
import smalti.engine.sql.Sql;

/** Counts the rows that pass every brush, and all rows. It asks nothing until it is started. Thread-safe. */
public final class RowCounter {
    /** What the log calls its requests. */
    private static final String NAME = "(row count)";

    private final Coordinator coordinator;
    private final Optional<Selection> filter;
    private final Count selected;
    private final Count total;

    RowCounter(Coordinator coordinator, String table, Optional<Selection> filter) {
        this.coordinator = coordinator;
        this.filter = filter;
        this.total = new Count(table);
        this.selected = filter.isPresent() ? new Count(table) : total;
    }

    public void start() {
        coordinator.connect(NAME).setView(total);
        filter.ifPresent(selection -> coordinator.connect(NAME, selection).setView(selected));
    }

    public OptionalLong selected() {
        return selected.rows;
    }

    public OptionalLong total() {
        return total.rows;
    }

    private static final class Count implements View {
        private final Query query;
        volatile OptionalLong rows = OptionalLong.empty();

        Count(String table) {
            this.query = Query.from(table).select("count", Sql.count());
        }

        @Override
        public Query query(Expr filter) {
            return query.where(filter);
        }

        @Override
        public void show(Batch answer, Scope scope) {
            rows = OptionalLong.of((long) answer.numbers("count").applyAsDouble(0));
        }

        @Override
        public void fail(String message) {
            rows = OptionalLong.empty();
        }
    }
}
