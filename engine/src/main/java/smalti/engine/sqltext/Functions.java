package smalti.engine.sqltext;

import static java.util.stream.Collectors.groupingBy;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import smalti.engine.db.Batch;
import smalti.engine.db.Session;
import smalti.engine.db.WorkHandle;
import smalti.engine.sql.Query;
import smalti.engine.sql.Relation;
import smalti.engine.sql.Sql;

/** Tells DuckDB's functions apart. Belongs to the thread of its session. */
final class Functions {
    enum Kind {
        /** Depends on its arguments alone, so it may be repeated, moved or stored. */
        SCALAR,
        AGGREGATE,
        WINDOW,
        DOUBTFUL
    }

    private record Overload(String name, String type, String stability, String definition) {}

    private static final Map<String, Kind> SPECIAL = Map.of(
            // The parser turns these into an operator.
            "coalesce", Kind.SCALAR,
            "ifnull", Kind.SCALAR,
            // A macro, which pre-aggregation knows.
            "geomean", Kind.AGGREGATE,
            // Listed as consistent, though they can read the clock.
            "age", Kind.DOUBTFUL,
            "current_localtime", Kind.DOUBTFUL,
            "current_localtimestamp", Kind.DOUBTFUL);

    private static final Set<String> TABLE_TYPES = Set.of("table", "table_macro", "pragma");

    // Listing them is slow, and they are the same in every database, since nothing can define one.
    private static volatile Map<String, List<Overload>> builtIn = Map.of();
    private static final Map<String, Kind> KNOWN = new ConcurrentHashMap<>(SPECIAL);

    private final Session session;

    Functions(Session session) {
        this.session = session;
    }

    Kind kindOf(String name) {
        Kind kind = KNOWN.get(name);
        if (kind == null) {
            List<Kind> kinds = overloads(name).stream()
                    .filter(overload -> !TABLE_TYPES.contains(overload.type()))
                    .map(this::classify)
                    .distinct()
                    .toList();
            kind = kinds.size() == 1 ? kinds.get(0) : Kind.DOUBTFUL;
            KNOWN.put(name, kind);
        }
        return kind;
    }

    private Kind classify(Overload overload) {
        return switch (overload.type()) {
            case "scalar" -> overload.stability().equals("CONSISTENT") ? Kind.SCALAR : Kind.DOUBTFUL;
            case "aggregate" -> Kind.AGGREGATE;
            case "window" -> Kind.WINDOW;
            case "macro" -> isPlain(overload) ? Kind.SCALAR : Kind.DOUBTFUL;
            default -> Kind.DOUBTFUL;
        };
    }

    private boolean isPlain(Overload macro) {
        DuckParse body = DuckParse.ofBuiltIn(session, "SELECT " + macro.definition());
        return !body.has("SUBQUERY")
                && !body.has("WINDOW")
                && body.columns().stream().map(Identifiers::fold).noneMatch(Names.BUILT_IN::contains)
                && body.functions().stream()
                        .allMatch(name -> !name.equals(macro.name()) && kindOf(name) == Kind.SCALAR);
    }

    private List<Overload> overloads(String name) {
        if (builtIn.isEmpty()) {
            builtIn = list(session);
        }
        return builtIn.getOrDefault(name, List.of());
    }

    private static Map<String, List<Overload>> list(Session session) {
        String select = "SELECT DISTINCT function_name, function_type, stability, macro_definition"
                + " FROM duckdb_functions()";
        Query listing = Query.from(new Relation.Function("query", Sql.text(select), Map.of()));
        try (Batch rows = session.query(listing, new WorkHandle())) {
            return IntStream.range(0, rows.rowCount())
                    .mapToObj(row -> new Overload(
                            text(rows, "function_name", row),
                            text(rows, "function_type", row),
                            text(rows, "stability", row),
                            text(rows, "macro_definition", row)))
                    .collect(groupingBy(Overload::name));
        }
    }

    private static String text(Batch rows, String column, int row) {
        return String.valueOf(rows.column(column).getObject(row));
    }
}
