package smalti.engine.table;

import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import smalti.engine.db.Batch;
import smalti.engine.db.Database;
import smalti.engine.db.Session;
import smalti.engine.db.WorkHandle;
import smalti.engine.rows.ReadOptions;
import smalti.engine.sql.Command;
import smalti.engine.sql.Query;
import smalti.engine.sql.Relation;

/**
 * One opening of a table, as its format sees it. For the thread that loads.
 *
 * @param stages hears of the steps that may take a while
 */
record Opening(
        Database database,
        Session session,
        FileSet files,
        ReadOptions options,
        WorkHandle handle,
        Consumer<String> stages) {
    void execute(Command command) {
        session.execute(command, handle);
    }

    /** Attaches a new database that lives in memory. */
    Relation.Attached scratch() {
        String name = "smalti_" + UUID.randomUUID();
        execute(new Command.Attach(":memory:", name, true));
        return new Relation.Attached(name);
    }

    /** Not to be cancelled, since it tidies up. */
    void detach(Relation.Attached table) {
        session.execute(new Command.Detach(table.database()), new WorkHandle());
    }

    /** Every row of a query, as text. NULL is "". */
    List<List<String>> texts(Query query) {
        try (Batch rows = session.query(query, handle)) {
            return IntStream.range(0, rows.rowCount())
                    .mapToObj(row -> rows.columnNames().stream()
                            .map(name -> rows.text(name, row).orElse(""))
                            .toList())
                    .toList();
        }
    }
}
