package smalti.engine.db;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.apache.arrow.vector.ipc.ArrowReader;
import smalti.engine.api.Internal;
import smalti.engine.error.SmaltiException;
import smalti.engine.sql.Command;
import smalti.engine.sql.Query;
import smalti.engine.sql.Relation;
import smalti.engine.sql.Sql;

/**
 * One connection, for one thread at a time. Every call blocks. A failure is a {@link SmaltiException}, and a call whose
 * handle is cancelled stops the database's work and throws {@link CancellationException}.
 */
public interface Session extends AutoCloseable {
    /** The most rows in a batch of a scan: enough to share between threads, and few enough for the processor's cache. */
    int BATCH_ROWS = 131_072;

    /** The whole result, which the caller closes. */
    Batch query(Query query, WorkHandle handle);

    /** Streams a result of any size. Each batch is valid only during the call that receives it. */
    void scan(Query query, WorkHandle handle, Consumer<Batch> receiver);

    @Internal
    void execute(Command command, WorkHandle handle);

    default long count(Relation relation, WorkHandle handle) {
        try (Batch result = query(Query.from(relation).select("n", Sql.count()), handle)) {
            return (long) result.numbers("n").applyAsDouble(0);
        }
    }

    /** The columns that the query would give, without running it. */
    List<ColumnInfo> describe(Query query);

    /** Lets this session's next statement read {@code rows}, once, as the table {@code name}. */
    @Internal
    void lend(String name, ArrowReader rows);

    /** Opens a way to add rows to a table. It is closed before the session is used again. */
    @Internal
    Appender appendTo(Relation.Attached table);

    @Override
    void close();
}
