package smalti.tiles.cluster;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import smalti.engine.Engine;
import smalti.engine.coordinator.Scope;
import smalti.engine.db.Session;
import smalti.engine.db.WorkHandle;
import smalti.engine.error.SmaltiException;
import smalti.engine.sql.Query;
import smalti.engine.sql.Relation;
import smalti.engine.sql.Sql;
import smalti.engine.table.CacheFolder;
import smalti.engine.table.Table;
import smalti.engine.table.UserFiles;
import smalti.tiles.grid.Region;
import smalti.tiles.pyramid.Preparation;

/**
 * The levels of a table's rows under one filter, which are laid out when they are first needed. Those of all rows are kept
 * in the cache, and any others only until this is closed. Thread-safe, and compared by identity.
 */
public final class ClusterLayout implements Preparation, AutoCloseable {
    private static final String SECTION = "clusters";
    private static final long MOST_ROWS = 200_000_000;

    /** How long a brush must rest before its rows are laid out in the background. */
    private static final long REST_NANOS = 250_000_000;

    private final Engine engine;
    private final Table table;
    private final ClusterPlan plan;
    private final Scope scope;
    private final Object building = new Object();
    private final AtomicReference<@Nullable ClusterFile> open = new AtomicReference<>();
    private volatile boolean isClosed;

    public ClusterLayout(Engine engine, Table table, ClusterPlan plan, Scope scope) {
        this.engine = engine;
        this.table = table;
        this.plan = plan;
        this.scope = scope;
    }

    public ClusterPlan plan() {
        return plan;
    }

    public Scope scope() {
        return scope;
    }

    /** Whether it answers without first laying out or opening anything. */
    public boolean isOpen() {
        return open.get() != null;
    }

    /** How many rows pass the filter and have no place. Zero until it is open. */
    public long leftOut() {
        return Optional.ofNullable(open.get())
                .map(file -> file.contents().leftOut())
                .orElse(0L);
    }

    /** The level from which on every row is an object, or in the very place of one. */
    public int deepest(WorkHandle handle) {
        return reading(handle, file -> file.contents().deepest());
    }

    /** The objects of a level in a region of {@linkplain ClusterAxis places}, without its upper edges. */
    public List<Cluster> within(int level, Region region, WorkHandle handle) {
        return reading(handle, file -> file.within(level, region));
    }

    public Summary summarize(Cluster cluster, WorkHandle handle) {
        return reading(handle, file -> file.summarize(cluster, handle));
    }

    public String textOf(Member member, WorkHandle handle) {
        return reading(handle, file -> file.textOf(member));
    }

    @Override
    public String description() {
        return "the clusters of " + table.label();
    }

    @Override
    public boolean isDone() {
        return stored().filter(Files::exists).isPresent();
    }

    @Override
    public void run(WorkHandle handle) {
        for (long start = System.nanoTime();
                !scope.filter().equals(Sql.TRUE) && System.nanoTime() - start < REST_NANOS;
                LockSupport.parkNanos(REST_NANOS / 25)) {
            handle.throwIfCancelled();
        }
        file(handle);
    }

    @Override
    public void close() {
        isClosed = true;
        Optional.ofNullable(open.getAndSet(null)).ifPresent(ClusterFile::close);
    }

    /** A file that proves damaged is made again, once. */
    private <T> T reading(WorkHandle handle, Function<ClusterFile, T> read) {
        ClusterFile file = file(handle);
        try {
            return read.apply(file);
        } catch (SmaltiException damaged) {
            if (open.compareAndSet(file, null)) {
                file.close();
                stored().ifPresent(ClusterLayout::discard);
            }
            return read.apply(file(handle));
        }
    }

    private ClusterFile file(WorkHandle handle) {
        synchronized (building) {
            ClusterFile file = open.get();
            if (file == null && !isClosed) {
                file = stored().filter(Files::exists).flatMap(this::reopen).orElseGet(() -> build(handle));
                open.set(file);
            }
            if (file == null || isClosed) {
                close();
                throw new CancellationException();
            }
            return file;
        }
    }

    private Optional<ClusterFile> reopen(Path file) {
        try {
            return Optional.of(new ClusterFile(file, plan));
        } catch (IOException | SmaltiException damaged) {
            return Optional.empty();
        }
    }

    private ClusterFile build(WorkHandle handle) {
        Optional<Path> kept = stored().filter(unused -> CacheFolder.isWritable(SECTION));
        Path file = kept.orElseGet(
                () -> Path.of(System.getProperty("java.io.tmpdir"), "smalti-" + UUID.randomUUID() + ".clusters"));
        Query rows = Query.from(table.name()).where(scope.filter());
        try (Session session = engine.connect()) {
            int count = requireRoom(session.count(new Relation.Subquery(rows), handle));
            UserFiles.writeAtomically(file, partial -> {
                new LayoutWriter(plan, handle).write(session, rows, count, partial);
                if (!scope.source().equals(engine.catalog().fingerprint(rows.from()))) {
                    throw new SmaltiException("the data changed while it was being read");
                }
            });
            return new ClusterFile(file, plan);
        } catch (IOException failure) {
            throw SmaltiException.of("cannot read " + file, failure);
        } finally {
            // An open file outlasts its name.
            if (kept.isEmpty()) {
                discard(file);
            }
        }
    }

    private int requireRoom(long rows) {
        long needed = rows * LayoutWriter.bytesPerRow(plan);
        long allowed = engine.coordinator().settings().get().memory().layouts();
        if (rows > MOST_ROWS || needed > allowed) {
            throw new SmaltiException(String.format(
                    Locale.ROOT,
                    "%,d rows are too many to lay out as clusters, for %s; filter them first",
                    rows,
                    rows > MOST_ROWS
                            ? "the limit is " + MOST_ROWS / 1_000_000 + " million"
                            : "that takes " + (needed >> 20) + " MB, and --memory leaves " + (allowed >> 20)));
        }
        return (int) rows;
    }

    private Optional<Path> stored() {
        return scope.filter().equals(Sql.TRUE)
                        && !table.files().isEmpty()
                        && engine.coordinator().settings().get().cachesResults()
                ? Optional.of(CacheFolder.entry(
                        SECTION, ClusterFile.VERSION, scope.source().value() + "\n" + plan, SECTION))
                : Optional.empty();
    }

    private static void discard(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException readOnly) {
            // It will be found wanting again.
        }
    }
}
