package smalti.engine;

import java.util.Map;
import smalti.engine.api.Internal;
import smalti.engine.coordinator.Coordinator;
import smalti.engine.coordinator.Settings;
import smalti.engine.db.Batch;
import smalti.engine.db.Database;
import smalti.engine.db.DuckDb;
import smalti.engine.db.Session;
import smalti.engine.db.WorkHandle;
import smalti.engine.memory.MemoryBudget;
import smalti.engine.sql.Query;
import smalti.engine.sql.Relation;
import smalti.engine.sql.Sql;
import smalti.engine.table.Catalog;

/** An embedded database with its open files and its coordinator. Thread-safe. */
public final class Engine implements AutoCloseable {
    private final Database database;
    private final Catalog catalog;
    private final Coordinator coordinator;

    public Engine(Settings settings) {
        this.database = DuckDb.open(settings.memory().database());
        this.catalog = new Catalog(database);
        this.coordinator = new Coordinator(database, catalog, settings);
    }

    /** Loads DuckDB and Arrow by asking them a trifle, which takes about half a second the first time. */
    @Internal
    public static void loadLibraries() {
        try (Database database = DuckDb.open(MemoryBudget.LEAST);
                Session session = database.connect()) {
            session.query(Query.from(new Relation.Function("range", Sql.whole(1), Map.of())), new WorkHandle())
                    .close();
        }
    }

    public Catalog catalog() {
        return catalog;
    }

    public Coordinator coordinator() {
        return coordinator;
    }

    /** Runs one query outside the coordinator, and waits for it. The caller closes the result. */
    public Batch query(Query query, WorkHandle handle) {
        try (Session session = connect()) {
            return session.query(query, handle);
        }
    }

    /** A connection outside the coordinator, which the caller closes before the engine. */
    public Session connect() {
        return database.connect();
    }

    /** The most Arrow memory that has been held at one time, in bytes. */
    @Internal
    public long peakArrowBytes() {
        return database.allocator().getPeakMemoryAllocation();
    }

    /** Cancels what runs. Sessions and batches that the caller holds must be closed first. */
    @Override
    public void close() {
        try (database) {
            coordinator.close();
        }
    }
}
