package smalti.engine.db;

import java.io.IOException;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import org.apache.arrow.c.ArrowArrayStream;
import org.apache.arrow.c.Data;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.apache.arrow.vector.util.VectorSchemaRootAppender;
import org.duckdb.DuckDBConnection;
import org.duckdb.DuckDBPreparedStatement;
import org.duckdb.DuckDBResultSet;
import smalti.engine.error.SmaltiException;
import smalti.engine.sql.Command;
import smalti.engine.sql.Query;
import smalti.engine.sql.Relation;
import smalti.engine.sql.SqlWriter;

/** One DuckDB connection. Owned by one thread at a time. */
final class DuckDbSession implements Session {
    private final DuckDBConnection connection;
    private final BufferAllocator allocator;
    private final List<ArrowArrayStream> lent = new ArrayList<>();

    DuckDbSession(DuckDBConnection connection, BufferAllocator allocator) throws SQLException {
        this.connection = connection;
        this.allocator = allocator;
        try (Statement settings = connection.createStatement()) {
            // DuckDB measures a query's progress only for its progress bar.
            settings.execute("SET enable_progress_bar = true; SET enable_progress_bar_print = false");
        }
    }

    private interface StatementUse {
        void accept(DuckDBPreparedStatement statement) throws SQLException, IOException;
    }

    private interface ReaderUse {
        void accept(ArrowReader reader) throws IOException;
    }

    @Override
    public Batch query(Query query, WorkHandle handle) {
        List<VectorSchemaRoot> whole = new ArrayList<>(1);
        try {
            read(query, handle, reader -> {
                VectorSchemaRoot part = reader.getVectorSchemaRoot();
                VectorSchemaRoot rows = VectorSchemaRoot.create(part.getSchema(), allocator);
                whole.add(rows);
                rows.getFieldVectors().forEach(column -> column.setInitialCapacity(1));
                rows.allocateNew();
                while (reader.loadNextBatch()) {
                    VectorSchemaRootAppender.append(false, rows, part);
                }
            });
        } catch (RuntimeException failure) {
            whole.forEach(VectorSchemaRoot::close);
            throw failure;
        }
        return new Batch(whole.get(0));
    }

    @Override
    public void scan(Query query, WorkHandle handle, Consumer<Batch> receiver) {
        read(query, handle, reader -> {
            Batch part = new Batch(reader.getVectorSchemaRoot());
            while (reader.loadNextBatch()) {
                handle.throwIfCancelled();
                receiver.accept(part);
            }
        });
    }

    @Override
    public void execute(Command command, WorkHandle handle) {
        run(SqlWriter.write(command), handle, DuckDBPreparedStatement::execute);
    }

    @Override
    public List<ColumnInfo> describe(Query query) {
        List<ColumnInfo> columns = new ArrayList<>();
        run(SqlWriter.write(query), new WorkHandle(), statement -> {
            ResultSetMetaData shape = statement.getMetaData();
            for (int column = 1; column <= shape.getColumnCount(); column++) {
                columns.add(new ColumnInfo(shape.getColumnName(column), shape.getColumnTypeName(column)));
            }
        });
        return List.copyOf(columns);
    }

    @Override
    public void lend(String name, ArrowReader rows) {
        ArrowArrayStream stream = ArrowArrayStream.allocateNew(allocator);
        lent.add(stream);
        Data.exportArrayStream(allocator, rows, stream);
        connection.registerArrowStream(name, stream);
    }

    @Override
    public Appender appendTo(Relation.Attached table) {
        try {
            return new DuckDbAppender(connection.createAppender(table.database(), table.schema(), table.table()));
        } catch (SQLException failure) {
            throw explain(failure);
        }
    }

    @Override
    public void close() {
        try {
            connection.close();
        } catch (SQLException failure) {
            throw explain(failure);
        } finally {
            lent.forEach(DuckDbSession::release);
        }
    }

    /** DuckDB takes a stream over when it starts to read it. One that it never read is still ours. */
    private static void release(ArrowArrayStream stream) {
        try (stream) {
            if (stream.snapshot().release != 0) {
                stream.release();
            }
        }
    }

    private void read(Query query, WorkHandle handle, ReaderUse use) {
        try {
            stream(query, handle, use);
        } catch (SmaltiException failure) {
            if (String.valueOf(failure.getMessage()).contains("Invalid result set")) {
                // The driver drops the cause when a streamed query fails before its first row. Run to its end, it
                // tells.
                String scratch = "smalti_" + UUID.randomUUID();
                execute(new Command.CreateTable(scratch, query), handle);
                execute(new Command.DropTable(scratch), new WorkHandle());
            }
            throw failure;
        }
    }

    private void stream(Query query, WorkHandle handle, ReaderUse use) {
        run(SqlWriter.write(query), handle, statement -> {
            try (DuckDBResultSet result = (DuckDBResultSet) statement.executeQuery();
                    ArrowReader reader = (ArrowReader) result.arrowExportStream(allocator, BATCH_ROWS)) {
                use.accept(reader);
            }
        });
    }

    private void run(String sql, WorkHandle handle, StatementUse use) {
        Threads.requireMayQuery();
        handle.throwIfCancelled();
        try (DuckDBPreparedStatement statement = (DuckDBPreparedStatement) connection.prepareStatement(sql)) {
            handle.begin(new RunningStatement(statement));
            try {
                use.accept(statement);
            } finally {
                handle.end();
            }
            // An interrupted stream may look as if it had ended.
            handle.throwIfCancelled();
        } catch (SQLException | IOException failure) {
            handle.throwIfCancelled();
            throw explain(failure);
        }
    }

    /** Keeps DuckDB's own sentence and drops its copy of our SQL, which the user never wrote. */
    static SmaltiException explain(Exception failure) {
        String message = String.valueOf(failure.getMessage())
                .replaceFirst("(?s)^.*?pending query result\\s*Error: ", "")
                .replaceFirst("(?s)\\s*\\n(LINE \\d+:|The search space|\\n|Possible).*", "");
        return new SmaltiException(message.replaceAll("\\s*\\n\\s*", " "), failure);
    }
}
