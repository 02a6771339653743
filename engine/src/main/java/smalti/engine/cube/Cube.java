package smalti.engine.cube;

/**
 * A pre-aggregation in memory, which answers for any state of its clause with no SQL. It throws an {@code Obstacle} for a
 * state that only the database can judge. Used by one thread at a time.
 */
public sealed interface Cube extends AutoCloseable permits CountCube, StatisticsCube {
    long bytes();

    @Override
    default void close() {}
}
