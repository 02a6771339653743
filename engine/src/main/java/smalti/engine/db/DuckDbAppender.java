package smalti.engine.db;

import java.math.BigInteger;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.concurrent.locks.Lock;
import org.duckdb.DuckDBAppender;
import org.jspecify.annotations.Nullable;

/** DuckDB's appender, which takes rows faster than any statement. Thread-safe. */
final class DuckDbAppender implements Appender {
    private final DuckDBAppender appender;
    private final Lock lock;

    DuckDbAppender(DuckDBAppender appender) {
        this.appender = appender;
        // Some readers deliver their rows on a thread of their own.
        this.lock = appender.unsafeBreakThreadConfinement();
    }

    @Override
    public void add(@Nullable Object[] row) {
        lock.lock();
        try {
            appender.beginRow();
            for (Object value : row) {
                append(value);
            }
            appender.endRow();
        } catch (SQLException failure) {
            throw DuckDbSession.explain(failure);
        } finally {
            lock.unlock();
        }
    }

    @Override
    public void close() {
        lock.lock();
        // Closing alone would lose a failure to write.
        try (appender) {
            appender.flush();
        } catch (SQLException failure) {
            throw DuckDbSession.explain(failure);
        } finally {
            lock.unlock();
        }
    }

    private void append(@Nullable Object value) throws SQLException {
        if (value == null) {
            appender.appendNull();
        } else if (value instanceof Double real) {
            appender.append(real);
        } else if (value instanceof Long whole) {
            appender.append(whole);
        } else if (value instanceof Float real) {
            appender.append(real);
        } else if (value instanceof String text) {
            appender.append(text);
        } else if (value instanceof Integer whole) {
            appender.append(whole);
        } else if (value instanceof Short whole) {
            appender.append(whole);
        } else if (value instanceof Byte whole) {
            appender.append(whole);
        } else if (value instanceof Boolean truth) {
            appender.append(truth);
        } else if (value instanceof BigInteger unsigned) {
            appender.append(unsigned.longValue());
        } else if (value instanceof LocalDate date) {
            appender.append(date);
        } else if (value instanceof LocalDateTime time) {
            appender.append(time);
        } else if (value instanceof OffsetDateTime time) {
            appender.append(time);
        } else {
            appender.append((List<?>) value);
        }
    }
}
