package smalti.engine.table;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import smalti.engine.db.Database;
import smalti.engine.db.Session;
import smalti.engine.db.WorkHandle;
import smalti.engine.error.SmaltiException;
import smalti.engine.sql.Command;
import smalti.engine.sql.Query;
import smalti.engine.sql.Relation;

/** The files that are open as tables of one database. Thread-safe. */
public final class Catalog {
    private static final List<TableFormat> FORMATS = List.of(new ParquetFormat(), new CsvFormat());
    private static final int HEAD_BYTES = 512;

    private record Opened(Supplier<Fingerprint> state, long rows) {}

    private final Database database;
    private final Map<String, Opened> tables = new ConcurrentSkipListMap<>(String.CASE_INSENSITIVE_ORDER);

    public Catalog(Database database) {
        this.database = database;
    }

    /** Makes a file the table {@code name}. Slow for formats that have to be loaded. */
    public Table open(String name, Path file, WorkHandle handle) {
        TableFormat format = formatOf(file);
        Command opening = format.open(name, file);
        Fingerprint loaded = Fingerprint.of(file);
        try (Session session = database.connect()) {
            session.execute(opening, handle);
            long rows = session.count(new Relation.Named(name), handle);
            Table table =
                    new Table(name, file, session.describe(Query.from(name)), rows, format.isSynthetic(session, file));
            tables.put(
                    name,
                    new Opened(
                            opening instanceof Command.CreateView ? Fingerprint.watching(file) : () -> loaded, rows));
            return table;
        } catch (SmaltiException failure) {
            throw new SmaltiException(
                    "cannot read " + file + " as " + format.name() + ": "
                            + format.diagnose(file).orElse(failure.getMessage()),
                    failure);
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

    private static TableFormat formatOf(Path file) {
        UserFiles.requireFile(file);
        byte[] head = UserFiles.head(file, HEAD_BYTES);
        if (head.length == 0) {
            throw new SmaltiException(file + " is empty");
        }
        String known = FORMATS.stream().map(TableFormat::name).collect(Collectors.joining(" or "));
        return FORMATS.stream()
                .filter(format -> format.recognises(file, head))
                .findFirst()
                .orElseThrow(() -> new SmaltiException(file + " is not a " + known + " file"));
    }
}
