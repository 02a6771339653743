package smalti.engine.db;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.sql.SQLException;
import java.util.concurrent.locks.Lock;
import org.duckdb.DuckDBConnection;
import org.duckdb.DuckDBPreparedStatement;

/** A DuckDB statement at work, as other threads watch and stop it. */
record RunningStatement(DuckDBPreparedStatement statement) implements WorkHandle.Step {
    @Override
    public double progress() {
        try {
            double percent = statement.getQueryProgress().getPercentage();
            return percent < 0 ? Double.NaN : percent / 100;
        } catch (SQLException notRunning) {
            return Double.NaN;
        }
    }

    @Override
    public void interrupt() {
        try {
            statement.cancel();
            interruptStream();
        } catch (SQLException | ReflectiveOperationException unreachable) {
            // Either it is over, or it will notice at its next batch.
        }
    }

    /**
     * The driver's cancel() does nothing once a result has begun to stream, however long the next batch takes. This
     * makes the call that it leaves out.
     */
    private void interruptStream() throws SQLException, ReflectiveOperationException {
        Field lockField = DuckDBConnection.class.getDeclaredField("connRefLock");
        Method interrupt = DuckDBConnection.class.getDeclaredMethod("interrupt");
        lockField.setAccessible(true);
        interrupt.setAccessible(true);
        Lock lock = (Lock) lockField.get(statement.getConnection());
        lock.lock();
        try {
            interrupt.invoke(statement.getConnection());
        } finally {
            lock.unlock();
        }
    }
}
