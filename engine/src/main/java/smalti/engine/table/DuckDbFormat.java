package smalti.engine.table;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import smalti.engine.error.SmaltiException;
import smalti.engine.rows.InputFile;
import smalti.engine.rows.ReadOption;
import smalti.engine.rows.Remarks;
import smalti.engine.rows.TableChoice;
import smalti.engine.sql.Command;
import smalti.engine.sql.Operator;
import smalti.engine.sql.Query;
import smalti.engine.sql.Relation;
import smalti.engine.sql.Sql;
import smalti.engine.text.TextFile;

/** A table of a DuckDB database, which is attached read-only and queried in place. */
final class DuckDbFormat implements TableFormat {
    @Override
    public String name() {
        return "DuckDB";
    }

    @Override
    public boolean recognises(InputFile file) {
        return file.has(8, "DUCK")
                && !file.isCompressed()
                && TextFile.start(file).isEmpty();
    }

    @Override
    public Set<ReadOption> options() {
        return Set.of(ReadOption.TABLE);
    }

    @Override
    public Contents open(Opening opening) {
        if (opening.files().files().size() > 1) {
            throw new SmaltiException(opening.files().source() + " names several databases; name one");
        }
        Path file = opening.files().files().get(0);
        return reading(opening, file, () -> {
            String database = "user_" + CacheFolder.digest(file.toRealPath().toString());
            Fingerprint state =
                    Fingerprint.watching(List.of(file, Path.of(file + ".wal"))).get();
            opening.execute(new Command.Attach(file.toRealPath().toString(), database, false));
            List<List<String>> tables = opening.texts(tablesOf(database));
            Remarks remarks = new Remarks();
            List<String> chosen = tables.get(TableChoice.among(
                    tables.stream()
                            .map(table -> (table.get(0).equals("main") ? "" : table.get(0) + ".") + table.get(1))
                            .toList(),
                    opening.options(),
                    remarks));
            Relation.Attached table = new Relation.Attached(database, chosen.get(0), chosen.get(1));
            if (chosen.get(2).equals("VIEW")) {
                // A pass needs the rows in the same order each time, which a view does not promise.
                Query rows = Query.from(table);
                table = opening.scratch();
                opening.execute(new Command.Fill(table, rows));
            }
            return Contents.stored(table, new Fingerprint(state.value() + chosen), new About(Map.of(), remarks.all()));
        });
    }

    /** Tables before views. */
    private static Query tablesOf(String database) {
        return Query.from(new Relation.Attached("system", "information_schema", "tables"))
                .select("schema", Sql.column("table_schema"))
                .select("name", Sql.column("table_name"))
                .select("kind", Sql.column("table_type"))
                .where(Operator.EQUAL.of(Sql.column("table_catalog"), Sql.text(database)))
                .orderBy(Sql.column("table_type"))
                .orderBy(Sql.column("table_schema"))
                .orderBy(Sql.column("table_name"));
    }
}
