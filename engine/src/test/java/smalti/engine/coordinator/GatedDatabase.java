package smalti.engine.coordinator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.vector.ipc.ArrowReader;
import smalti.engine.db.Appender;
import smalti.engine.db.Batch;
import smalti.engine.db.ColumnInfo;
import smalti.engine.db.Database;
import smalti.engine.db.DuckDb;
import smalti.engine.db.Session;
import smalti.engine.db.WorkHandle;
import smalti.engine.sql.Command;
import smalti.engine.sql.Query;
import smalti.engine.sql.Relation;

/** Real DuckDB, with gates that hold queries and scans back until a test lets them through. */
final class GatedDatabase implements Database {
    final List<Query> started = new CopyOnWriteArrayList<>();
    final List<Query> cancelled = new CopyOnWriteArrayList<>();
    volatile Predicate<Query> holdsQuery = query -> false;
    volatile boolean holdsScans;
    volatile boolean failsScans;
    volatile boolean failsTables;
    private final Database real = DuckDb.open(1L << 28);

    static void await(BooleanSupplier condition) {
        while (!condition.getAsBoolean()) {
            LockSupport.parkNanos(1_000_000);
            assertThat(Thread.currentThread().isInterrupted()).isFalse();
        }
    }

    private void pass(Query query, WorkHandle handle, BooleanSupplier isHeld) {
        started.add(query);
        await(() -> !isHeld.getAsBoolean() || handle.isCancelled());
        if (handle.isCancelled()) {
            cancelled.add(query);
        }
    }

    @Override
    public Session connect() {
        Session session = real.connect();
        return new Session() {
            @Override
            public Batch query(Query query, WorkHandle handle) {
                pass(query, handle, () -> holdsQuery.test(query));
                return session.query(query, handle);
            }

            @Override
            public void scan(Query query, WorkHandle handle, Consumer<Batch> receiver) {
                pass(query, handle, () -> holdsScans);
                session.scan(failsScans ? Query.from("absent") : query, handle, receiver);
            }

            @Override
            public void execute(Command command, WorkHandle handle) {
                boolean fails =
                        failsTables && (command instanceof Command.CreateTable || command instanceof Command.Fill);
                session.execute(fails ? new Command.CreateTable("x", Query.from("absent")) : command, handle);
            }

            @Override
            public List<ColumnInfo> describe(Query query) {
                return session.describe(query);
            }

            @Override
            public void lend(String name, ArrowReader rows) {
                session.lend(name, rows);
            }

            @Override
            public Appender appendTo(Relation.Attached table) {
                return session.appendTo(table);
            }

            @Override
            public void close() {
                session.close();
            }
        };
    }

    @Override
    public BufferAllocator allocator() {
        return real.allocator();
    }

    @Override
    public void close() {
        real.close();
    }
}
