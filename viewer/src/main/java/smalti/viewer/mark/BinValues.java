package smalti.viewer.mark;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import smalti.engine.coordinator.Scope;
import smalti.engine.db.Batch;
import smalti.engine.scale.Bins;
import smalti.engine.scan.BinCounts;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Query;
import smalti.engine.sql.Sql;

/** The number of rows and an aggregate of them in each bin of one axis, and the number of rows in none. Immutable. */
final class BinValues {
    /** Asks for them. */
    record Question(String table, Expr.Bin axis, Aggregation aggregation) implements Supply.Question<BinValues> {
        @Override
        public Query query(Expr filter) {
            Query counts = Query.from(table)
                    .selectGroup("bin", axis)
                    .select("count", Sql.count())
                    .where(filter);
            return aggregation.equals(Aggregation.COUNT) ? counts : counts.select("value", aggregation.value());
        }

        @Override
        public BinValues read(Batch answer, Scope scope) {
            BinValues read = new BinValues(axis.bins());
            Arrays.fill(read.values, aggregation.ofNothing());
            IntToDoubleFunction bins = answer.numbers("bin");
            IntToDoubleFunction counts = answer.numbers("count");
            IntToDoubleFunction values = aggregation.equals(Aggregation.COUNT) ? counts : answer.numbers("value");
            for (int row = 0; row < answer.rowCount(); row++) {
                int bin = Double.isNaN(bins.applyAsDouble(row)) ? axis.bins().count() : (int) bins.applyAsDouble(row);
                read.counts[bin] = (long) counts.applyAsDouble(row);
                read.values[bin] = values.applyAsDouble(row);
            }
            return read;
        }

        @Override
        public Optional<BinValues> read(BinCounts counts, Scope scope) {
            BinValues read = new BinValues(axis.bins());
            int[] inside = new int[axis.bins().count()];
            counts.copyInside(inside);
            for (int bin = 0; bin < inside.length; bin++) {
                read.counts[bin] = inside[bin];
                read.values[bin] = inside[bin];
            }
            read.counts[inside.length] = counts.outside();
            return Optional.of(read);
        }
    }

    private final Bins bins;
    /** The last entry of each is for the rows in no bin. */
    private final long[] counts;

    private final double[] values;

    private BinValues(Bins bins) {
        this.bins = bins;
        this.counts = new long[bins.count() + 1];
        this.values = new double[bins.count() + 1];
    }

    Bins bins() {
        return bins;
    }

    boolean hasRows(int bin) {
        return counts[bin] > 0;
    }

    double in(int bin) {
        return values[bin];
    }

    DoubleStream values() {
        return Arrays.stream(values, 0, bins.count());
    }

    long leftOut() {
        return counts[bins.count()];
    }
}
