package smalti.engine.table;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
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

    private final Database database;
    private final Map<String, Supplier<Fingerprint>> fingerprints =
            new ConcurrentSkipListMap<>(String.CASE_INSENSITIVE_ORDER);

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
            fingerprints.put(name, opening instanceof Command.CreateView ? () -> Fingerprint.of(file) : () -> loaded);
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
        Supplier<Fingerprint> source = relation instanceof Relation.Named table ? fingerprints.get(table.name()) : null;
        return source == null ? Fingerprint.NONE : source.get();
    }

    /** The state of every table at once. */
    public Fingerprint fingerprintOfAll() {
        return new Fingerprint(fingerprints.values().stream()
                .map(source -> source.get().value())
                .collect(Collectors.joining("\n")));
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
