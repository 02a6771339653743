package smalti.engine.table;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import smalti.engine.rows.Heading;
import smalti.engine.rows.Meaning;
import smalti.engine.sql.Query;
import smalti.engine.sql.Relation;
import smalti.engine.sql.SqlType;

/** What is known of a table beside its rows: the meanings of its columns by name, and the remarks on its reading. */
record About(Map<String, Meaning> meanings, List<String> remarks) {
    private static final String TABLE = "about";
    private static final List<String> COLUMNS = List.of("column", "unit", "ucd", "remark");

    /** Stores it beside the table, in rows that each hold a column's meaning or a remark. */
    void storeBeside(Relation.Attached table, Opening opening) {
        List<Heading> headings = COLUMNS.stream()
                .map(name -> new Heading(name, SqlType.VARCHAR, Meaning.UNKNOWN))
                .toList();
        try (TableSink sink = new TableSink(opening, table.sibling(TABLE))) {
            sink.start(headings);
            meanings.forEach((name, meaning) -> sink.add(new Object[] {name, meaning.unit(), meaning.ucd(), ""}));
            remarks.forEach(remark -> sink.add(new Object[] {"", "", "", remark}));
            sink.finish();
        }
    }

    static About storedBeside(Relation.Attached table, Opening opening) {
        List<List<String>> rows = opening.texts(Query.from(table.sibling(TABLE)));
        return new About(
                rows.stream()
                        .filter(row -> !row.get(0).isEmpty())
                        .collect(Collectors.toMap(row -> row.get(0), row -> new Meaning(row.get(1), row.get(2)))),
                rows.stream()
                        .filter(row -> row.get(0).isEmpty())
                        .map(row -> row.get(3))
                        .toList());
    }
}
