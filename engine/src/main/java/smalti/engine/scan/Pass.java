package smalti.engine.scan;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import smalti.engine.db.Session;
import smalti.engine.db.WorkHandle;
import smalti.engine.error.SmaltiException;
import smalti.engine.memory.LruCache;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Query;
import smalti.engine.sql.Relation;
import smalti.engine.sql.Sql;
import smalti.engine.table.Fingerprint;

/**
 * One pass over a table for several jobs. It scans only the columns whose codes are not kept, and lines them up with the
 * kept ones by position, since the database reads a file in the same order every time. Runs on one worker.
 */
public final class Pass {
    /** The longest array that every JVM allows. Counts are 32-bit too. */
    public static final int MOST_ROWS = Integer.MAX_VALUE - 8;

    private final CodeStore store;
    private final Relation from;
    private final Fingerprint source;
    private final int rows;

    /** {@code rows} is how many the relation has in the state {@code source}. */
    public Pass(CodeStore store, Relation from, Fingerprint source, int rows) {
        this.store = store;
        this.from = from;
        this.source = source;
        this.rows = rows;
    }

    /**
     * Returns what the database was asked, if anything.
     *
     * @param onScan hears, between a scan's batches, what share of the table the sinks have had; NaN where that is unknown
     */
    public Optional<Query> run(Session session, List<Job> jobs, WorkHandle handle, DoubleConsumer onScan) {
        Map<Expr, Codes> kept = new HashMap<>();
        List<Expr> missing = new ArrayList<>();
        for (Expr column : columnsOf(jobs)) {
            store.get(keyOf(column)).ifPresentOrElse(codes -> kept.put(column, codes), () -> missing.add(column));
        }
        if (missing.isEmpty()) {
            jobs.parallelStream().forEach(job -> readKept(job, kept, handle));
            return Optional.empty();
        }
        List<Expr> shared = new ArrayList<>(Sql.conjuncts(jobs.get(0).where()));
        jobs.forEach(job -> shared.retainAll(Sql.conjuncts(job.where())));
        // A condition that the codes cannot judge goes to the database, which skips blocks and sends fewer rows.
        boolean filters = missing.stream().anyMatch(Expr.Bin.class::isInstance)
                && shared.stream()
                        .anyMatch(term -> missing.contains(Job.Test.of(term).column()));
        Query scanned = filters
                ? scanFiltered(session, jobs, shared, handle, onScan)
                : scanWhole(session, jobs, kept, missing, handle, onScan);
        jobs.parallelStream().forEach(job -> job.sink().finish());
        return Optional.of(scanned);
    }

    static SmaltiException changed() {
        return new SmaltiException("the data changed while it was being read");
    }

    private void readKept(Job job, Map<Expr, Codes> kept, WorkHandle handle) {
        JobReader reader = new JobReader(job, kept);
        for (long row = 0; row < rows; row += Session.BATCH_ROWS) {
            handle.throwIfCancelled();
            reader.read((int) row, (int) Math.min(Session.BATCH_ROWS, rows - row));
        }
        job.sink().finish();
    }

    private Query scanFiltered(
            Session session, List<Job> jobs, List<Expr> filter, WorkHandle handle, DoubleConsumer onScan) {
        List<Job> rest = jobs.stream().map(job -> job.given(filter)).toList();
        Map<Expr, Codes> buffers = allocate(columnsOf(rest), column -> false);
        ColumnScan scan = new ColumnScan(session, Query.from(from).where(Sql.and(filter)), buffers);
        scan.run(session, handle, rows, feeding(rest, buffers, read -> onScan.accept(Double.NaN)));
        return scan.query();
    }

    private Query scanWhole(
            Session session,
            List<Job> jobs,
            Map<Expr, Codes> kept,
            List<Expr> missing,
            WorkHandle handle,
            DoubleConsumer onScan) {
        // Conditions change at every move, so only bins are worth keeping.
        List<Expr> bins = missing.stream().filter(Expr.Bin.class::isInstance).toList();
        boolean keeps = !source.equals(Fingerprint.NONE) && store.beginFilling(bytesOf(bins), bytesOf(kept.keySet()));
        Map<CodeStore.Key, Codes> finished = new HashMap<>();
        try {
            Map<Expr, Codes> fresh = allocate(missing, column -> keeps && bins.contains(column));
            Map<Expr, Codes> all = new HashMap<>(kept);
            all.putAll(fresh);
            ColumnScan scan = new ColumnScan(session, Query.from(from), fresh);
            if (scan.run(session, handle, rows, feeding(jobs, all, read -> onScan.accept((double) read / rows)))
                    != rows) {
                throw changed();
            }
            bins.forEach(bin -> finished.put(keyOf(bin), Objects.requireNonNull(fresh.get(bin))));
            return scan.query();
        } finally {
            if (keeps) {
                store.endFilling(finished);
            }
        }
    }

    private static ColumnScan.Receiver feeding(List<Job> jobs, Map<Expr, Codes> columns, IntConsumer onRead) {
        List<JobReader> readers =
                jobs.stream().map(job -> new JobReader(job, columns)).toList();
        return (row, length) -> {
            readers.parallelStream().forEach(reader -> reader.read(row, length));
            onRead.accept(row + length);
        };
    }

    private Map<Expr, Codes> allocate(List<Expr> columns, Predicate<Expr> isWhole) {
        Map<Expr, Codes> codes = new LinkedHashMap<>();
        for (Expr column : columns) {
            codes.put(
                    column,
                    new Codes(
                            isWhole.test(column) ? rows : Math.min(rows, Session.BATCH_ROWS),
                            Coder.greatestCodeOf(column)));
        }
        return codes;
    }

    private long bytesOf(Collection<Expr> columns) {
        return columns.stream()
                .mapToLong(column -> Codes.bytesFor(rows, Coder.greatestCodeOf(column)) + LruCache.ENTRY_BYTES)
                .sum();
    }

    private CodeStore.Key keyOf(Expr column) {
        return new CodeStore.Key(from, source, column);
    }

    private static List<Expr> columnsOf(List<Job> jobs) {
        return jobs.stream().flatMap(Job::columns).distinct().toList();
    }
}
