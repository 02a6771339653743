package smalti.viewer.mark;

import java.util.Arrays;
import org.apache.arrow.vector.BigIntVector;
import org.apache.arrow.vector.IntVector;
import smalti.engine.coordinator.Scope;
import smalti.engine.db.Batch;
import smalti.engine.scale.Bins;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Query;
import smalti.engine.sql.Sql;

/** The number of rows in each bin of one axis, and of those in none. Immutable. */
final class BinCounts {
    /** Asks for them. */
    record Question(String table, Expr.Bin axis) implements Supply.Question<BinCounts> {
        @Override
        public Query query(Expr filter) {
            return Query.from(table)
                    .selectGroup("bin", axis)
                    .select("count", Sql.count())
                    .where(filter);
        }

        @Override
        public BinCounts read(Batch answer, Scope scope) {
            long[] counts = new long[axis.bins().count() + 1];
            IntVector bins = (IntVector) answer.column("bin");
            BigIntVector values = (BigIntVector) answer.column("count");
            for (int row = 0; row < answer.rowCount(); row++) {
                counts[bins.isNull(row) ? counts.length - 1 : bins.get(row)] = values.get(row);
            }
            return new BinCounts(axis.bins(), counts);
        }
    }

    /** The last entry is for the rows in no bin. */
    private final long[] counts;

    private final long largest;

    private final Bins bins;

    private BinCounts(Bins bins, long[] counts) {
        this.bins = bins;
        this.counts = counts;
        this.largest = Arrays.stream(counts, 0, counts.length - 1).max().orElse(0);
    }

    Bins bins() {
        return bins;
    }

    long in(int bin) {
        return counts[bin];
    }

    long largest() {
        return largest;
    }

    long leftOut() {
        return counts[counts.length - 1];
    }
}
