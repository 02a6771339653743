package smalti.engine.rows;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a reader puts a table. */
public interface RowSink {
    /** Called once, before any row. */
    void start(List<Heading> columns);

    /** Takes the values that {@link smalti.engine.db.Appender#add} does. The array may be reused. */
    void add(@Nullable Object[] row);
}
