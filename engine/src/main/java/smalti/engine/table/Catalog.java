package smalti.engine.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import smalti.engine.db.Database;
import smalti.engine.db.Session;
import smalti.engine.db.WorkHandle;
import smalti.engine.error.SmaltiException;
import smalti.engine.rows.ReadOptions;
import smalti.engine.sql.Command;
import smalti.engine.sql.Query;
import smalti.engine.sql.Relation;

/** The files that are open as tables of one database. Thread-safe. */
public final class Catalog {
    private record Opened(Query contents, Supplier<Fingerprint> state, long rows) {}

    private final Database database;
    private final Map<String, Opened> tables = new ConcurrentSkipListMap<>(String.CASE_INSENSITIVE_ORDER);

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
            return format.reading(opening, files.files().get(0), () -> {
                Query all = Query.from(contents.rows());
                session.execute(new Command.CreateView(name, all), handle);
                long rows = session.count(new Relation.Named(name), handle);
                tables.put(name, new Opened(all, contents.state(), rows));
                return new Table(name, files, contents, session.describe(Query.from(name)), List.of(), rows, notes);
            });
        }
    }

    /**
     * Gives a table more columns, which are worked out only when a query reads them. Each step may use the outputs of the one
     * before, and the last step's stay. To be called before the table is queried.
     */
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
    public long roughRows(Relation relation) {
        return opened(relation).map(Opened::rows).orElse(0L);
    }

    /** The state of every table at once. */
    public Fingerprint fingerprintOfAll() {
        Fingerprint all = Fingerprint.NONE;
        for (Opened table : tables.values()) {
            Fingerprint state = table.state().get();
            all = all.value().isEmpty() ? state : new Fingerprint(all.value() + "\n" + state.value());
        }
        return all;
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
