package smalti.engine.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import smalti.engine.api.Internal;
import smalti.engine.db.Database;
import smalti.engine.db.Session;
import smalti.engine.db.WorkHandle;
import smalti.engine.error.SmaltiException;
import smalti.engine.rows.ReadOptions;
import smalti.engine.sql.Command;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Query;
import smalti.engine.sql.Relation;
import smalti.engine.sql.Steadiness;
import smalti.engine.sql.Trees;

/** The files that are open as tables of one database. Thread-safe. */
public final class Catalog {
    private record Opened(Query contents, Supplier<Fingerprint> state, long rows) {}

    private final Database database;
    private final Map<String, Opened> tables = new ConcurrentSkipListMap<>(String.CASE_INSENSITIVE_ORDER);

    @Internal
    public Catalog(Database database) {
        this.database = database;
    }

    /** Makes a file or a folder the table {@code name}. Slow for formats that have to be loaded. */
    public Table open(String name, Path file, WorkHandle handle) {
        return open(name, FileSet.at(Location.of(file)), ReadOptions.NONE, handle, stage -> {});
    }

    /** The same for any files. {@code stages} hears of the steps that may take a while. */
    public Table open(String name, FileSet files, ReadOptions options, WorkHandle handle, Consumer<String> stages) {
        TableFormat format = formatOf(files);
        try (Session session = database.connect()) {
            Opening opening = new Opening(database, session, files, options, handle, stages);
            Contents contents = format.open(opening);
            List<String> notes = new ArrayList<>(files.notes());
            notes.addAll(contents.about().remarks());
            options.given().keySet().stream()
                    .filter(option -> !format.options().contains(option))
                    .forEach(option -> notes.add("--" + option.id() + " has no effect on " + format.name()));
            return format.reading(
                    opening, files.files().get(0), () -> register(session, name, files, contents, notes, handle));
        }
    }

    /**
     * Makes a query's rows the table {@code name}. One that only picks rows and columns of an open table stays a view of
     * it. Any other is run now, once, so that every plot sees the same rows in the same order.
     *
     * @param sources the tables that it may read
     */
    public Table define(String name, Query query, List<Table> sources, WorkHandle handle) {
        try (Session session = database.connect()) {
            About about = new About(Map.of(), List.of());
            Optional<Opened> base = opened(query.from()).filter(unused -> isRowByRow(query));
            List<Table> read = sources.stream()
                    .filter(table -> base.isEmpty() || query.from().equals(new Relation.Named(table.name())))
                    .toList();
            boolean isSynthetic = read.stream().anyMatch(Table::isSynthetic);
            Contents contents;
            if (base.isPresent()) {
                String derivation = "|" + CacheFolder.digest(query.toString());
                contents = new Contents(
                        new Relation.Subquery(query),
                        "",
                        () -> new Fingerprint(base.get().state().get().value() + derivation),
                        read.size() == 1 && query.outputs().isEmpty()
                                ? read.get(0).about()
                                : about,
                        isSynthetic);
            } else {
                Relation.Attached stored = new Relation.Attached("smalti_" + UUID.randomUUID());
                session.execute(new Command.Attach(":memory:", stored.database(), true), handle);
                session.execute(new Command.Fill(stored, query), handle);
                // The next run may give other rows, so nothing that was built from these may serve it.
                Fingerprint once = new Fingerprint(stored.database());
                contents = new Contents(stored, "rowid", () -> once, about, isSynthetic);
            }
            List<Path> files = read.stream()
                    .flatMap(table -> table.files().stream())
                    .distinct()
                    .toList();
            return register(
                    session, name, new FileSet(new Location(name), files, List.of()), contents, List.of(), handle);
        }
    }

    /** Gives a table more columns, which are worked out only when a query reads them. Each step may use the outputs of the one
     * before, and the last step's stay. To be called before the table is queried.
     */
    @Internal
    public Table derive(Table table, List<List<Query.Output>> steps) {
        Opened before = Objects.requireNonNull(tables.get(table.name()));
        Query rows = before.contents();
        for (List<Query.Output> step : steps) {
            rows = Query.fromSubquery(rows)
                    .withOutputs(Stream.concat(table.allOutputs().stream(), step.stream())
                            .toList());
        }
        try (Session session = database.connect()) {
            session.execute(new Command.CreateView(table.name(), rows), new WorkHandle());
            String derivation = "|" + CacheFolder.digest(steps.toString());
            tables.put(
                    table.name(),
                    new Opened(rows, () -> new Fingerprint(before.state().get().value() + derivation), before.rows()));
            return table.withAll(session.describe(Query.from(table.name())));
        }
    }

    /** The state of the data that a query on this relation would read now. */
    @Internal
    public Fingerprint fingerprint(Relation relation) {
        if (relation instanceof Relation.Subquery inner) {
            return fingerprint(inner.query().from());
        }
        if (relation instanceof Relation.Raw raw) {
            return fingerprint(new Relation.Named(raw.table()));
        }
        return opened(relation).map(table -> table.state().get()).orElse(Fingerprint.NONE);
    }

    /** How many rows a table had when it was opened, to judge what a pass over it costs. Zero for any other relation. */
    @Internal
    public long roughRows(Relation relation) {
        return opened(relation).map(Opened::rows).orElse(0L);
    }

    /** The state of every table at once. */
    @Internal
    public Fingerprint fingerprintOfAll() {
        Fingerprint all = Fingerprint.NONE;
        for (Opened table : tables.values()) {
            Fingerprint state = table.state().get();
            all = all.value().isEmpty() ? state : new Fingerprint(all.value() + "\n" + state.value());
        }
        return all;
    }

    private Table register(
            Session session, String name, FileSet files, Contents contents, List<String> notes, WorkHandle handle) {
        Query all = Query.from(contents.rows());
        session.execute(new Command.CreateView(name, all), handle);
        long rows = session.count(new Relation.Named(name), handle);
        tables.put(name, new Opened(all, contents.state(), rows));
        return new Table(name, files, contents, session.describe(Query.from(name)), List.of(), rows, notes);
    }

    private static boolean isRowByRow(Query query) {
        return query.equals(Query.from(query.from()).where(query.where()).withOutputs(query.outputs()))
                && Trees.nodes(query).stream()
                        .noneMatch(node -> node instanceof Expr.Window
                                || node instanceof Expr.Aggregate
                                || Steadiness.doubtAbout(node).isPresent());
    }

    private Optional<Opened> opened(Relation relation) {
        return relation instanceof Relation.Named table
                ? Optional.ofNullable(tables.get(table.name()))
                : Optional.empty();
    }

    private static TableFormat formatOf(FileSet files) {
        List<TableFormat> formats = files.files().stream()
                .map(file -> Formats.of(file, files.nameOf(file)))
                .distinct()
                .toList();
        if (formats.size() > 1) {
            throw new SmaltiException(files.source() + " has files of several formats ("
                    + formats.stream().map(TableFormat::name).collect(Collectors.joining(", "))
                    + "), so they are not parts of one table");
        }
        return formats.get(0);
    }
}
