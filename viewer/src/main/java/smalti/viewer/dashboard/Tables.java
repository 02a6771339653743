package smalti.viewer.dashboard;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import smalti.engine.db.Session;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Query;
import smalti.engine.sql.Relation;
import smalti.engine.sql.Sql;
import smalti.engine.sqltext.SqlText;
import smalti.engine.table.Table;
import smalti.tiles.array.ArrayFile;
import smalti.viewer.spec.DashboardSpec;
import smalti.viewer.spec.DataSpec;
import smalti.viewer.spec.MarkSpec;
import smalti.viewer.spec.Node;
import smalti.viewer.spec.Params;
import smalti.viewer.spec.SpecFiles;
import smalti.viewer.spec.TableSpec;

/** Opens a dashboard's files, and makes the tables that it defines over them. Runs on the thread that loads. */
final class Tables {
    private static final String NO_DATA = "(no data)";

    private final DashboardSpec spec;
    private final Loading loading;
    private final Map<String, Table> tables = new LinkedHashMap<>();
    private final Map<String, ArrayFile> arrays = new HashMap<>();

    Tables(DashboardSpec spec, Loading loading) {
        this.spec = spec;
        this.loading = loading;
        for (TableSpec file : spec.tables()) {
            loading.array(file)
                    .filter(unused -> !spec.data().cuts().containsKey(file.name()))
                    .ifPresentOrElse(
                            array -> arrays.put(file.name(), array),
                            () -> add(
                                    file.name(),
                                    whole -> loading.table(
                                            new TableSpec(whole, file.file(), file.options(), file.place()))));
        }
        for (DataSpec.Definition definition : spec.data().definitions()) {
            Node body = definition.body();
            add(
                    definition.name(),
                    whole -> body.place()
                            .blame(() -> define(
                                    whole,
                                    body instanceof Node.Sequence rows ? listed(rows.items()) : read(body.text()))));
        }
    }

    /** By name. A map replaces those that it gives more columns. */
    Map<String, Table> byName() {
        return tables;
    }

    Optional<ArrayFile> array(MarkSpec mark) {
        return mark.table().map(arrays::get);
    }

    /** A mark with no data has one row with nothing in it. */
    Table of(MarkSpec mark) {
        return mark.data()
                .map(data -> Objects.requireNonNull(tables.get(data.table())))
                .orElseGet(() -> {
                    if (!tables.containsKey(NO_DATA)) {
                        tables.put(NO_DATA, define(NO_DATA, listed(List.of(Params.NOTHING))));
                    }
                    return Objects.requireNonNull(tables.get(NO_DATA));
                });
    }

    /** {@code open} is told the name to open all of a table under, which is another where only a part goes by its own. */
    private void add(String name, Function<String, Table> open) {
        DataSpec.Cut cut = spec.data().cuts().get(name);
        Table whole = open.apply(cut == null ? name : name + " (whole)");
        tables.put(whole.name(), whole);
        if (cut != null) {
            Query rows = cut.where()
                    .map(where -> where.place().blame(() -> {
                        try (Session session = loading.engine().connect()) {
                            Query some =
                                    Query.from(whole.name()).where(SqlText.expression(session, where.text(), Map.of()));
                            session.describe(some);
                            return some;
                        }
                    }))
                    .orElse(Query.from(whole.name()));
            Node blamed = cut.select().stream().findFirst().or(cut::where).orElseThrow();
            tables.put(
                    name,
                    blamed.place()
                            .blame(() -> define(
                                    name,
                                    cut.select().isEmpty()
                                            ? rows
                                            : read(SqlText.selecting(
                                                    cut.select().stream()
                                                            .map(Node::text)
                                                            .toList(),
                                                    rows)))));
        }
    }

    private Query read(String sql) {
        try (Session session = loading.engine().connect()) {
            return SqlText.definition(
                    session,
                    sql,
                    file -> loading.readBySql(
                            SpecFiles.locate(file, spec.document().source())));
        }
    }

    private Table define(String name, Query rows) {
        return loading.engine().catalog().define(name, rows, List.copyOf(tables.values()), loading.handle());
    }

    /** An object has a column for each key, a list one for each position, and a plain value the columns index and value. */
    private static Query listed(List<Node> items) {
        List<Map<String, Expr>> rows = new ArrayList<>();
        for (Node item : items) {
            Map<String, Expr> row = new LinkedHashMap<>();
            if (item instanceof Node.Mapping object) {
                object.entries().forEach((key, entry) -> row.put(key, Params.toSql(entry.value())));
            } else if (item instanceof Node.Sequence list) {
                list.items().forEach(value -> row.put(Integer.toString(row.size()), Params.toSql(value)));
            } else {
                row.put("index", Sql.whole(rows.size()));
                row.put("value", Params.toSql(item));
            }
            rows.add(row);
        }
        List<String> columns =
                rows.stream().flatMap(row -> row.keySet().stream()).distinct().toList();
        if (columns.isEmpty()) {
            return listed(List.of(Params.NOTHING)).limit(0);
        }
        return Query.from(new Relation.Values(
                columns,
                rows.stream()
                        .map(row -> columns.stream()
                                .map(column -> row.getOrDefault(column, Sql.NULL))
                                .toList())
                        .toList()));
    }
}
