package smalti.engine.db;

import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Properties;
import java.util.UUID;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.memory.RootAllocator;
import org.duckdb.DuckDBConnection;
import org.duckdb.DuckDBDriver;
import org.jspecify.annotations.Nullable;
import smalti.engine.api.Internal;
import smalti.engine.error.SmaltiException;

/** An in-memory DuckDB inside this process. Thread-safe. */
@Internal
public final class DuckDb implements Database {
    private final Properties settings;
    private final BufferAllocator allocator = new RootAllocator();
    private @Nullable DuckDBConnection root;

    private DuckDb(Properties settings) {
        this.settings = settings;
    }

    /**
     * A database that spills to the system's temporary folder past {@code memoryBytes}. Starting DuckDB is slow and a
     * recording has no need of it, so that waits for the first connection.
     */
    public static Database open(long memoryBytes) {
        Path spill = Path.of(System.getProperty("java.io.tmpdir"), "smalti-spill-" + UUID.randomUUID());
        Properties settings = new Properties();
        settings.setProperty(DuckDBDriver.JDBC_STREAM_RESULTS, "true");
        settings.setProperty("memory_limit", memoryBytes + "B");
        settings.setProperty("temp_directory", spill.toString());
        settings.setProperty("autoinstall_known_extensions", "false");
        settings.setProperty("autoload_known_extensions", "false");
        // The operating system caches files already, and never serves the bytes of one that was replaced.
        settings.setProperty("enable_external_file_cache", "false");
        // With them, a Parquet file whose writing fails or is cancelled can deadlock DuckDB 2.0.
        settings.setProperty("async_threads", "0");
        return new DuckDb(settings);
    }

    @Override
    public synchronized Session connect() {
        try {
            if (root == null) {
                root = (DuckDBConnection) new DuckDBDriver().connect("jdbc:duckdb:", settings);
            }
            return new DuckDbSession(root.duplicate(), allocator);
        } catch (SQLException | LinkageError failure) {
            throw new SmaltiException("cannot start DuckDB: " + failure.getMessage(), failure);
        }
    }

    @Override
    public BufferAllocator allocator() {
        return allocator;
    }

    @Override
    public synchronized void close() {
        try (allocator) {
            if (root != null) {
                root.close();
            }
        } catch (SQLException failure) {
            throw DuckDbSession.explain(failure);
        }
    }
}
