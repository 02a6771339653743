package smalti.engine.scan;

import org.apache.arrow.memory.BufferAllocator;
import smalti.engine.db.Batch;
import smalti.engine.sql.Query;
import smalti.engine.sql.Relation;
import smalti.engine.sql.Sql;
import smalti.engine.sql.Steadiness;
import smalti.engine.sql.Trees;

/** Answers a query that only counts rows by bins, as a job of a pass. Used by one thread at a time. */
public final class Tally implements Job.Sink {
    private final Query query;
    private final BinSpace space;
    private final int[] counts;

    /** The query must {@linkplain #suits suit}. */
    public Tally(Query query) {
        this.query = query;
        this.space = BinSpace.of(query.groups()).orElseThrow();
        this.counts = new int[space.places()];
    }

    /** Whether a query selects only bins of one table and their counts. A bare count is quicker in the database. */
    public static boolean suits(Query query) {
        return query.from() instanceof Relation.Named
                && query.onlyGroups()
                && !query.groups().isEmpty()
                && BinSpace.of(query.groups()).isPresent()
                && query.outputs().stream()
                        .map(Query.Output::value)
                        .allMatch(value ->
                                value.equals(Sql.count()) || query.groups().contains(value))
                && Trees.nodes(query).stream()
                        .allMatch(node -> Steadiness.doubtAbout(node).isEmpty());
    }

    public Job job() {
        return new Job(query.where(), BinSpace.POINT, space, this);
    }

    @Override
    public void add(int[] bins, int[] cells, int length) {
        for (int row = 0; row < length; row++) {
            counts[cells[row]]++;
        }
    }

    /** The answer for the rows added so far, which the caller closes. */
    public Batch answer(BufferAllocator allocator) {
        return new BinCounts(space, counts).toBatch(query.outputs(), allocator);
    }
}
