package smalti.engine.sql;

import java.util.Map;
import smalti.engine.api.Internal;

/** A statement that is run for its effect. */
@Internal
public sealed interface Command {
    record CreateTable(String name, Query contents) implements Command {}

    record CreateView(String name, Query contents) implements Command {}

    /** Opens a database file: a new one to be filled, or else one that is only read, as any number of processes can. */
    record Attach(String file, String database, boolean isNew) implements Command {}

    /** Creates a table of an attached database. */
    record Fill(Relation.Attached table, Query contents) implements Command {}

    record Detach(String database) implements Command {}

    record DropTable(String name) implements Command {}

    /** Writes a query's rows to a Parquet file, with notes in the file's key-value metadata. */
    record CopyToParquet(Query rows, String file, Map<String, String> notes) implements Command {
        public CopyToParquet {
            notes = Map.copyOf(notes);
        }
    }

    /** Writes a query's rows to a CSV file with a header. */
    record CopyToCsv(Query rows, String file) implements Command {}
}
