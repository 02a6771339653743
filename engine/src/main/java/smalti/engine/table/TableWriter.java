package smalti.engine.table;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.apache.arrow.vector.ipc.ArrowReader;
import smalti.engine.db.Database;
import smalti.engine.db.Session;
import smalti.engine.db.WorkHandle;
import smalti.engine.error.SmaltiException;
import smalti.engine.sql.Command;
import smalti.engine.sql.Query;

/** Streams rows into a data file. */
public final class TableWriter {
    private static final String LENT = "rows_to_write";

    private TableWriter() {}

    /** The notes that make a Parquet file open with {@link Table#isSynthetic} set. */
    public static Map<String, String> syntheticMark(String howMade) {
        return Map.of(ParquetFormat.SYNTHETIC_KEY, howMade);
    }

    /**
     * Writes the rows in their order, as a Parquet file that opens with {@link Table#isSynthetic} set. A name that ends
     * in .csv gives CSV, which has no place for that mark. A failed or cancelled call leaves what was there.
     *
     * @param rows read on the database's threads, one at a time; the caller closes it, and the database may do so first
     * @param howMade kept in the file, for whoever wonders where its rows came from
     */
    public static void writeSynthetic(
            Database database, ArrowReader rows, String howMade, Path file, WorkHandle handle) {
        boolean csv = file.toString().toLowerCase(Locale.ROOT).endsWith(".csv");
        if (file.toString().matches("(?i).*\\.(tsv|txt|gz|json|jsonl|arrow|feather|fits|npy|bin)")) {
            throw new SmaltiException("cannot write " + file + ": a table is written as .parquet or .csv");
        }
        try (Session session = database.connect()) {
            session.lend(LENT, rows);
            copy(
                    session,
                    target -> csv
                            ? new Command.CopyToCsv(Query.from(LENT), target)
                            : new Command.CopyToParquet(Query.from(LENT), target, syntheticMark(howMade)),
                    file,
                    handle);
        }
    }

    /** Runs the command for a temporary name, which becomes {@code file} once all is written and which no error shows. */
    public static void copy(Session session, Function<String, Command> copyTo, Path file, WorkHandle handle) {
        UserFiles.writeAtomically(file, partial -> {
            String target = partial.toAbsolutePath().toString();
            try {
                session.execute(copyTo.apply(target), handle);
            } catch (SmaltiException failure) {
                String reason = String.valueOf(failure.getMessage()).replace(target, file.toString());
                throw new SmaltiException("cannot write " + file + ": " + reason, failure);
            }
        });
    }
}
