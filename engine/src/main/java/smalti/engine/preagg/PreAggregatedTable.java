package smalti.engine.preagg;

import java.nio.file.Path;
import java.util.Optional;
import smalti.engine.sql.Command;
import smalti.engine.sql.Relation;

/**
 * A pre-aggregation as a sparse table that the database can read.
 *
 * @param file where it is kept between runs; empty for one in memory
 * @param bytes its size there
 * @param creation what made it; empty if it was found from an earlier run
 */
public record PreAggregatedTable(
        TableLayout layout,
        Relation relation,
        long entries,
        Optional<Path> file,
        long bytes,
        Optional<Command> creation) {
    /** Frees what it holds of the database. A file stays for the next run. */
    public Command release() {
        return relation instanceof Relation.Attached attached
                ? new Command.Detach(attached.database())
                : new Command.DropTable(((Relation.Named) relation).name());
    }
}
