package smalti.engine.db;

import org.apache.arrow.memory.BufferAllocator;
import smalti.engine.api.Internal;

/** A SQL database that answers with Arrow batches. Thread-safe. */
@Internal
public interface Database extends AutoCloseable {
    /** A connection of its own, on which the database's tables are visible. */
    Session connect();

    /** Where results are allocated. */
    BufferAllocator allocator();

    /** Sessions and batches must be closed first. */
    @Override
    void close();
}
