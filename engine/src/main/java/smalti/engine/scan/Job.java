package smalti.engine.scan;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Sql;

/** What one reader wants of a pass: for each row that meets a condition, its place in two spaces of bins. */
public record Job(Expr where, BinSpace bins, BinSpace cells, Sink sink) {
    /** Takes rows in any order, on one thread at a time. */
    public interface Sink {
        /** Adds the first {@code length} rows of the two arrays, which it does not keep. */
        void add(int[] bins, int[] cells, int length);

        /** Called after the last rows. Sinks may finish side by side. */
        default void finish() {}
    }

    /** The rows whose code in a column lies in {@code from..to}. */
    record Test(Expr column, int from, int to) {
        static Test of(Expr condition) {
            return condition instanceof Expr.InBins range && range.bin().bins().count() <= Codes.GREATEST
                    ? new Test(range.bin(), range.from(), range.to())
                    : new Test(condition, 1, 2);
        }
    }

    List<Test> tests() {
        return Sql.conjuncts(where).stream().map(Test::of).toList();
    }

    /** The bins and conditions whose codes it reads. */
    Stream<Expr> columns() {
        return Stream.of(
                        bins.axes().stream(),
                        cells.axes().stream(),
                        tests().stream().map(Test::column))
                .flatMap(some -> some.map(Expr.class::cast));
    }

    /** The same job over rows that are known to meet some of its conditions. */
    Job given(List<Expr> conditions) {
        List<Expr> left = new ArrayList<>(Sql.conjuncts(where));
        left.removeAll(conditions);
        return new Job(Sql.and(left), bins, cells, sink);
    }
}
