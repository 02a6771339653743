package smalti.engine.db;

import org.jspecify.annotations.Nullable;
import smalti.engine.api.Internal;

/** Adds rows to a table, in order. Thread-safe. */
@Internal
public interface Appender extends AutoCloseable {
    /**
     * Each value is null or of the very class that stands for its column's type: a boxed primitive, a BigInteger for
     * UBIGINT, a String, a LocalDate, a LocalDateTime, an OffsetDateTime, or a List of such values.
     */
    void add(@Nullable Object[] row);

    /** Writes the last rows. */
    @Override
    void close();
}
