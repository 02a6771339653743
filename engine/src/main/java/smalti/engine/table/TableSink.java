package smalti.engine.table;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import smalti.engine.db.Appender;
import smalti.engine.db.WorkHandle;
import smalti.engine.error.SmaltiException;
import smalti.engine.rows.Heading;
import smalti.engine.rows.Meaning;
import smalti.engine.rows.Relay;
import smalti.engine.rows.RowSink;
import smalti.engine.sql.Command;
import smalti.engine.sql.Query;
import smalti.engine.sql.Relation;
import smalti.engine.sql.Sql;

/** Makes a table of the rows that a reader delivers. Used by one thread at a time. */
final class TableSink implements RowSink, AutoCloseable {
    private final Opening opening;
    private final Relation.Attached table;
    private final Relay<@Nullable Object[]> relay = new Relay<>(this::append);
    private volatile List<Heading> headings = List.of();
    private volatile @Nullable Appender appender;

    TableSink(Opening opening, Relation.Attached table) {
        this.opening = opening;
        this.table = table;
    }

    @Override
    public void start(List<Heading> columns) {
        if (columns.isEmpty()) {
            throw new SmaltiException("it has no columns");
        }
        headings = List.copyOf(columns);
        Query none = Query.from(new Relation.Function("range", Sql.whole(0), Map.of()))
                .withOutputs(columns.stream()
                        .map(column -> new Query.Output(column.name(), Sql.cast(Sql.NULL, column.type())))
                        .toList());
        // With a handle of its own, which leaves the reader's progress in place.
        opening.session().execute(new Command.Fill(table, none), new WorkHandle());
        appender = opening.session().appendTo(table);
    }

    @Override
    public void add(@Nullable Object[] row) {
        relay.add(row.clone());
    }

    /** Waits for the last rows. */
    void finish() {
        relay.finish();
    }

    Map<String, Meaning> meanings() {
        return headings.stream().collect(Collectors.toMap(Heading::name, Heading::meaning));
    }

    @Override
    public void close() {
        relay.close();
        if (appender != null) {
            appender.close();
        }
    }

    private void append(@Nullable Object[] row) {
        Objects.requireNonNull(appender).add(row);
    }
}
