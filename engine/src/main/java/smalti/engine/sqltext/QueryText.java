package smalti.engine.sqltext;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import smalti.engine.db.ColumnInfo;
import smalti.engine.db.Session;
import smalti.engine.error.SmaltiException;
import smalti.engine.sql.Query;
import smalti.engine.sql.Relation;
import smalti.engine.sql.Sql;

/** Text that is exactly one SELECT, with no semicolon. */
record QueryText(String sql, DuckParse parse) {
    static QueryText of(Session session, String written) {
        DuckParse parse = DuckParse.of(session, written);
        if (parse.has("PARAMETER")) {
            throw new SmaltiException("a whole query cannot hold a param");
        }
        String sql = Tokens.replace(written, token -> token.equals(";") ? "" : token);
        if (!sql.equals(written) && !DuckParse.of(session, sql).equals(parse)) {
            throw new SmaltiException("cannot tell which semicolon ends the query");
        }
        return new QueryText(sql, parse);
    }

    String onlyTable() {
        List<String> tables = tables();
        if (tables.isEmpty()) {
            throw new SmaltiException("it reads no table");
        }
        if (tables.size() > 1) {
            throw new SmaltiException("it reads several tables (" + String.join(", ", tables)
                    + "); name the one that selections filter, as in query(session, sql, table)");
        }
        return tables.get(0);
    }

    Query read(Session session, String table) {
        List<TableUse> uses = TableUse.in(parse).stream()
                .filter(use -> Identifiers.same(use.name(), table))
                .toList();
        if (uses.isEmpty()) {
            throw new SmaltiException("it does not read the table \"" + table + "\"");
        }
        Query untouched = Query.from(new Relation.Raw(sql, table, Sql.TRUE));
        List<ColumnInfo> columns = session.describe(untouched);
        Optional<Query> model = tables().size() > 1
                ? Optional.empty()
                : Guard.read(session, sql, parse, new SelectReader(session, table)::read)
                        .filter(query -> gives(session, query, columns));
        // The filter is a CTE that hides the table, and a name with a schema would reach past it.
        if (model.isEmpty() && uses.stream().anyMatch(TableUse::isQualified)) {
            throw new SmaltiException(
                    "write the table \"" + table + "\" with no schema, or selections cannot filter it");
        }
        return model.orElse(untouched);
    }

    private List<String> tables() {
        Map<String, String> distinct = new LinkedHashMap<>();
        TableUse.in(parse).forEach(use -> distinct.putIfAbsent(Identifiers.fold(use.name()), use.name()));
        return List.copyOf(distinct.values());
    }

    private static boolean gives(Session session, Query model, List<ColumnInfo> columns) {
        try {
            return session.describe(model).equals(columns);
        } catch (SmaltiException doubt) {
            return false;
        }
    }
}
