package smalti.engine.coordinator;

import java.util.List;
import java.util.Optional;
import org.apache.arrow.memory.BufferAllocator;
import smalti.engine.db.Batch;
import smalti.engine.db.Session;
import smalti.engine.db.WorkHandle;
import smalti.engine.error.SmaltiException;
import smalti.engine.preagg.Centring;
import smalti.engine.scan.CodeStore;
import smalti.engine.scan.Pass;
import smalti.engine.scan.Tally;
import smalti.engine.sql.Query;
import smalti.engine.sql.Relation;
import smalti.engine.sql.Trees;
import smalti.engine.table.Catalog;

/**
 * Works out queries over a table's own rows. Counts by bins over a large table share one pass in Java, and the rest are
 * the database's. Thread-safe, and run by workers.
 */
final class Runner {
    /** The database answers for a smaller table before a pass would have warmed up. */
    private static final long LEAST_ROWS_TO_TALLY = 250_000;

    private static final long GLIMPSE_ROWS = 500_000;
    private static final long LEAST_ROWS_TO_GLIMPSE = 8 * GLIMPSE_ROWS;
    private static final long FIRST_PARTIAL_NANOS = 100_000_000;
    private static final long NEXT_PARTIAL_NANOS = 400_000_000;

    /** One batch for each query, which the receiver closes. {@code ran} is what the database was asked, if anything. */
    record Results(Optional<Query> ran, List<Batch> each) {}

    /** Takes over the results for a share of the rows. */
    interface Partials {
        void accept(List<Batch> each, double share);
    }

    private final Catalog catalog;
    private final Centring centring;
    private final CodeStore codes;
    private final BufferAllocator allocator;

    Runner(Catalog catalog, Centring centring, CodeStore codes, BufferAllocator allocator) {
        this.catalog = catalog;
        this.centring = centring;
        this.codes = codes;
        this.allocator = allocator;
    }

    boolean canTally(Query query) {
        long rows = catalog.roughRows(query.from());
        return rows >= LEAST_ROWS_TO_TALLY && rows <= Pass.MOST_ROWS && Tally.suits(query);
    }

    /** The queries are all over one table. */
    Results tally(Session session, List<Query> queries, WorkHandle handle, Optional<Partials> partials) {
        Relation from = queries.get(0).from();
        Pass pass = new Pass(codes, from, catalog.fingerprint(from), Math.toIntExact(session.count(from, handle)));
        List<Tally> tallies = queries.stream().map(Tally::new).toList();
        long[] due = {System.nanoTime() + FIRST_PARTIAL_NANOS};
        Optional<Query> ran = pass.run(session, tallies.stream().map(Tally::job).toList(), handle, share -> {
            if (partials.isPresent() && share != 1 && System.nanoTime() - due[0] > 0) {
                partials.get().accept(answers(tallies), share);
                due[0] = System.nanoTime() + NEXT_PARTIAL_NANOS;
            }
        });
        return new Results(ran, answers(tallies));
    }

    /** The queries are one, or {@linkplain Consolidation#shapeOf compatible}. */
    Results query(Session session, List<Query> queries, WorkHandle handle, Optional<Partials> partials) {
        Consolidation together = new Consolidation(queries);
        Query whole = together.query();
        long rows = catalog.roughRows(whole.from());
        if (partials.isPresent() && rows >= LEAST_ROWS_TO_GLIMPSE && Trees.aggregates(whole)) {
            Relation first = new Relation.Subquery(Query.from(whole.from()).limit(GLIMPSE_ROWS));
            try {
                Batch glimpse = session.query(whole.over(first, whole.where()), handle);
                partials.get().accept(together.split(glimpse), (double) GLIMPSE_ROWS / (double) rows);
            } catch (SmaltiException needsTheTableItself) {
                // A user's SQL may name the table. Any other fault is met again below.
            }
        }
        Query centred = centring.apply(session, whole, handle);
        return new Results(Optional.of(centred), together.split(session.query(centred, handle)));
    }

    private List<Batch> answers(List<Tally> tallies) {
        return tallies.stream().map(tally -> tally.answer(allocator)).toList();
    }
}
