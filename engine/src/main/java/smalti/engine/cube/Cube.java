package smalti.engine.cube;

import java.util.List;
import java.util.Optional;
import org.apache.arrow.memory.BufferAllocator;
import smalti.engine.db.Batch;
import smalti.engine.selection.Condition;
import smalti.engine.sql.Query;

/** A pre-aggregation in memory, which answers for any state of its clause with no SQL. Used by one thread at a time. */
public sealed interface Cube extends AutoCloseable permits CountCube, StatisticsCube {
    /**
     * The rows that the client's query would give for this state of the clause, or with the clause cleared. Throws an
     * {@link Obstacle} for a state that only the database can judge.
     *
     * @param outputs each one of the pre-aggregation's keys or aggregates
     */
    Batch answer(List<Query.Output> outputs, Optional<Condition> active, BufferAllocator allocator);

    long bytes();

    @Override
    default void close() {}
}
