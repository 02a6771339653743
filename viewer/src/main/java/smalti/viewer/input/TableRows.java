package smalti.viewer.input;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import smalti.engine.coordinator.Coordinator;
import smalti.engine.coordinator.Scope;
import smalti.engine.db.Batch;
import smalti.engine.selection.Identity;
import smalti.engine.selection.Param;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Query;
import smalti.engine.sql.Sql;
import smalti.engine.table.Table;
import smalti.viewer.axis.Category;
import smalti.viewer.plot.Field;
import smalti.viewer.supply.Rows;
import smalti.viewer.supply.Supply;

/**
 * The rows of a table that pass a filter, read a few batches at a time. The batches before and after those in view are
 * prefetched. Owned by the UI thread.
 */
final class TableRows {
    /** Each cell is exact text. */
    private record Page(long first, List<List<Category>> rows, BitSet lit, Expr filter) {}

    private record Count(Query rows) implements Supply.Question<Long> {
        @Override
        public Query query(Expr filter) {
            return rows.select("count", Sql.count()).where(filter);
        }

        @Override
        public Long read(Batch answer, Scope scope) {
            return (long) answer.numbers("count").applyAsDouble(0);
        }
    }

    /** {@code step} is how far the next pages lie from it. */
    private record Paging(
            Query rows, long first, int size, int step, Coordinator coordinator, Optional<Param<Expr>> emphasis)
            implements Supply.Question<Page> {
        @Override
        public List<Param<?>> params() {
            return emphasis.<List<Param<?>>>map(List::of).orElse(List.of());
        }

        @Override
        public Query query(Expr filter) {
            return from(first, filter);
        }

        @Override
        public Page read(Batch answer, Scope scope) {
            LongStream.of(first + step, first - step)
                    .filter(other -> other >= 0 && (other < first || answer.rowCount() == size))
                    .forEach(other -> {
                        var unused = coordinator.prefetch(from(other, scope.filter()));
                    });
            BitSet lit = new BitSet();
            IntStream.range(0, answer.rowCount())
                    .filter(row -> answer.numbers(Rows.LIT).applyAsDouble(row) == 1)
                    .forEach(lit::set);
            return new Page(
                    first,
                    IntStream.range(0, answer.rowCount())
                            .mapToObj(row -> answer.columnNames().stream()
                                    .filter(name -> !name.equals(Rows.LIT))
                                    .map(name -> new Category(answer.text(name, row)))
                                    .toList())
                            .toList(),
                    lit,
                    scope.filter());
        }

        private Query from(long row, Expr filter) {
            return rows.select(
                            Rows.LIT,
                            new Expr.When(emphasis.map(Param::get).orElse(Sql.FALSE), Sql.whole(1), Sql.whole(0)))
                    .where(filter)
                    .page(new Query.Page(row, OptionalLong.of(size)));
        }
    }

    private final Coordinator coordinator;
    private final Query all;
    private final List<Field> columns;
    private final int batch;
    private final Optional<Param<Expr>> emphasis;
    private final Supply<Long> count;
    private final Supply<Page> page;

    TableRows(InputContext context, Table table, List<Field> columns, int batch) {
        this.coordinator = context.engine().coordinator();
        this.all = Query.from(table.name());
        this.columns = List.copyOf(columns);
        this.batch = batch;
        this.emphasis = context.wiring().emphasis();
        this.page = context.wiring().filtered();
        this.count = context.wiring().twin(0).filtered();
    }

    Set<Identity> clients() {
        return Set.of(page.identity(), count.identity());
    }

    /** Asks for so many rows from one on, in the table's own order or in another. */
    void request(long first, int rows, Optional<Query.Order> order) {
        Query query = all;
        for (Field column : columns) {
            query = query.select("cell" + query.outputs().size(), column.asText());
        }
        if (order.isPresent()) {
            // Ties are settled, or a row could come in two batches and another in none.
            query = query.orderBy(order.get());
            for (Field column : columns) {
                query = column.value().equals(order.get().key()) ? query : query.orderBy(column.value());
            }
        }
        count.ask(new Count(all));
        page.ask(new Paging(
                query, first / batch * batch, ((rows + batch - 1) / batch + 1) * batch, batch, coordinator, emphasis));
    }

    /** Empty until it is known. */
    Optional<Long> count() {
        return count.data();
    }

    /** Empty while it has not been read. */
    Optional<List<Category>> row(long number) {
        return page.data()
                .filter(own -> number >= own.first()
                        && number - own.first() < own.rows().size())
                .map(own -> own.rows().get((int) (number - own.first())));
    }

    /** Whether the selection that it highlights by takes a row. */
    boolean isLit(long number) {
        return page.data()
                .filter(own -> number >= own.first()
                        && own.lit().get((int) Math.min(own.rows().size(), number - own.first())))
                .isPresent();
    }

    /** What the rows that it has were filtered by. */
    Optional<Expr> filter() {
        return page.data().map(Page::filter);
    }

    Optional<String> failure() {
        return page.failure().or(count::failure);
    }
}
