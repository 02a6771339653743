package smalti.engine.preagg;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import smalti.engine.db.Session;
import smalti.engine.db.WorkHandle;
import smalti.engine.error.SmaltiException;
import smalti.engine.sql.Command;
import smalti.engine.sql.Relation;
import smalti.engine.sql.SqlWriter;
import smalti.engine.table.CacheFolder;
import smalti.engine.table.Catalog;
import smalti.engine.table.Fingerprint;
import smalti.engine.table.UserFiles;

/**
 * Makes pre-aggregated tables, and keeps them in the cache folder between runs. Each is a database file of its own that
 * is written under another name and never changed after, so running instances can neither block nor corrupt each other.
 * Thread-safe.
 */
public final class TableStore {
    private static final String SECTION = "tables";
    private static final int VERSION = 1;
    private static final AtomicLong NAMES = new AtomicLong();

    private final Catalog catalog;
    private final Centring centring;
    private final long limit;

    /** Past {@code limit} bytes on disk, the tables that were used longest ago are removed. */
    public TableStore(Catalog catalog, Centring centring, long limit) {
        this.centring = centring;
        this.catalog = catalog;
        this.limit = limit;
    }

    /** Whether an earlier run left this table. */
    public boolean isStored(PreAggregation plan) {
        return Files.exists(fileOf(new TableLayout(plan)));
    }

    /** Finds or builds the table. It is kept in memory if it need not persist, or if the cache cannot be written. */
    public PreAggregatedTable obtain(Session session, PreAggregation plan, boolean persists, WorkHandle handle) {
        TableLayout layout = new TableLayout(plan);
        Path file = fileOf(layout);
        if (persists && !plan.source().equals(Fingerprint.NONE)) {
            try {
                if (Files.exists(file)) {
                    return reuse(session, layout, file, handle);
                }
                return store(session, layout, file, handle);
            } catch (SmaltiException unwritable) {
                // If the query itself is at fault, it fails again below with its own reason.
            }
        }
        String name = newName();
        Command create = new Command.CreateTable(name, centring.apply(session, layout.contents(), handle));
        try {
            session.execute(create, handle);
            long entries = session.count(new Relation.Named(name), handle);
            return new PreAggregatedTable(
                    layout,
                    new Relation.Named(name),
                    entries,
                    Optional.empty(),
                    layout.bytes(entries),
                    Optional.of(create));
        } catch (RuntimeException failure) {
            session.execute(new Command.DropTable(name), new WorkHandle());
            throw failure;
        }
    }

    /** Removes a table's file, so that a damaged one is built again. */
    public static void discard(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException inUseOrReadOnly) {
            // It stays, and is passed over whenever it fails.
        }
    }

    private PreAggregatedTable reuse(Session session, TableLayout layout, Path file, WorkHandle handle) {
        try {
            PreAggregatedTable table = attach(session, layout, file, Optional.empty());
            touch(file);
            return table;
        } catch (SmaltiException damaged) {
            discard(file);
            return store(session, layout, file, handle);
        }
    }

    private PreAggregatedTable store(Session session, TableLayout layout, Path file, WorkHandle handle) {
        Path folder = CacheFolder.section(SECTION);
        String database = newName();
        Command fill =
                new Command.Fill(new Relation.Attached(database), centring.apply(session, layout.contents(), handle));
        UserFiles.writeAtomically(file, partial -> {
            try {
                session.execute(new Command.Attach(partial.toString(), database, true), handle);
                session.execute(fill, handle);
            } finally {
                session.execute(new Command.Detach(database), new WorkHandle());
            }
            if (!catalog.fingerprint(layout.plan().from()).equals(layout.plan().source())) {
                throw new Obstacle("the data changed while it was being read");
            }
        });
        PreAggregatedTable table = attach(session, layout, file, Optional.of(fill));
        evict(folder, file);
        return table;
    }

    /** Not to be cancelled, which would leave the file attached. It is quick. */
    private static PreAggregatedTable attach(
            Session session, TableLayout layout, Path file, Optional<Command> creation) {
        String database = "smalti_" + String.valueOf(file.getFileName()).replaceAll("\\W", "_");
        Relation relation = new Relation.Attached(database);
        WorkHandle whole = new WorkHandle();
        try {
            session.execute(new Command.Attach(file.toString(), database, false), whole);
            return new PreAggregatedTable(
                    layout,
                    relation,
                    session.count(relation, whole),
                    Optional.of(file),
                    file.toFile().length(),
                    creation);
        } catch (SmaltiException failure) {
            session.execute(new Command.Detach(database), whole);
            throw failure;
        }
    }

    /** Another instance that has a removed file open goes on reading it. */
    private void evict(Path folder, Path newest) {
        record Stored(Path file, long bytes, long used) {}
        File[] files = Objects.requireNonNullElse(
                folder.toFile().listFiles((unused, name) -> name.endsWith(".duckdb")), new File[0]);
        List<Stored> newestFirst = Stream.of(files)
                .map(file -> new Stored(file.toPath(), file.length(), file.lastModified()))
                .sorted(Comparator.comparingLong(Stored::used).reversed())
                .toList();
        long kept = 0;
        for (Stored stored : newestFirst) {
            kept += stored.bytes();
            if (kept > limit && !stored.file().equals(newest)) {
                discard(stored.file());
            }
        }
    }

    private static void touch(Path file) {
        try {
            Files.setLastModifiedTime(file, FileTime.from(Instant.now()));
        } catch (IOException readOnly) {
            // Nothing is evicted from a folder that cannot be written.
        }
    }

    /** The zone is part of the key, since SQL such as hour() of a timestamp depends on it. */
    private static Path fileOf(TableLayout layout) {
        String key = String.join(
                "\n",
                layout.plan().source().value(),
                ZoneId.systemDefault().getId(),
                SqlWriter.write(layout.contents()));
        return CacheFolder.entry(SECTION, VERSION, key, "duckdb");
    }

    private static String newName() {
        return "smalti_preagg_" + NAMES.incrementAndGet();
    }
}
