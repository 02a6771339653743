package smalti.engine.typing;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import smalti.engine.rows.Meaning;
import smalti.engine.rows.Remarks;
import smalti.engine.sql.SqlType;

/** A table whose cells are still text. */
public interface TextRows {
    /** {@code declared} is its type, where the file says it. */
    record Column(String name, Meaning meaning, Optional<SqlType> declared) {
        public static Column named(String name) {
            return new Column(name, Meaning.UNKNOWN, Optional.empty());
        }
    }

    /** Goes through the same rows at each call, as the given stretch of the progress. */
    void read(double from, double to, Consumer<Cells> rows, Remarks remarks) throws IOException;

    /** It may grow during the first reading. */
    List<Column> columns();

    /** The decimal mark that files of this kind mostly have. */
    Optional<DecimalMark> usualMark();
}
