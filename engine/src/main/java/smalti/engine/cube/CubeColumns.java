package smalti.engine.cube;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.vector.BaseIntVector;
import org.apache.arrow.vector.BigIntVector;
import org.apache.arrow.vector.DecimalVector;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.Float8Vector;
import org.apache.arrow.vector.UInt4Vector;
import smalti.engine.db.Batch;
import smalti.engine.preagg.Moments;
import smalti.engine.preagg.Obstacle;
import smalti.engine.preagg.Spread;
import smalti.engine.preagg.Statistic;
import smalti.engine.preagg.TableLayout;
import smalti.engine.sql.Expr;

/**
 * Works out the columns of a {@link StatisticsCube}'s answers, each with the type that the database would give. Used by
 * one thread at a time.
 */
final class CubeColumns {
    /** Makes one column for the picked entries. */
    interface Maker {
        FieldVector make(Picked picked, String name, BufferAllocator allocator);
    }

    private final Batch entries;
    private final TableLayout layout;
    private final Map<String, double[]> numbers = new HashMap<>();
    private final Map<Moments, MomentColumns> moments = new HashMap<>();

    /** A regression asks for several statistics of the same moments. */
    private final Map<Moments, List<Spread.Sums>> mergedForThisAnswer = new HashMap<>();

    CubeColumns(Batch entries, TableLayout layout) {
        this.entries = entries;
        this.layout = layout;
    }

    /** The name of the column that ranks the values of a min or max, best first. */
    static String rankOf(String part) {
        return "rank_" + part;
    }

    void endAnswer() {
        mergedForThisAnswer.clear();
    }

    long bytes() {
        return (long) numbers.size() * entries.rowCount() * Double.BYTES;
    }

    Maker key(String column) {
        return (picked, name, allocator) -> copy(entries.column(column), picked.best(entry -> 1), name, allocator);
    }

    Maker aggregate(Expr.Aggregate call) {
        Statistic statistic = Statistic.of(call);
        if (statistic instanceof Statistic.Count) {
            double[] counts = numbers(layout.nameOf(call));
            return (picked, name, allocator) ->
                    counts(picked.sum(index -> counts[picked.entries()[index]]), new BigIntVector(name, allocator));
        }
        if (statistic instanceof Statistic.Mean mean) {
            return mean(mean);
        }
        if (statistic instanceof Spread spread) {
            return spread(spread);
        }
        if (call.function().equals("sum")) {
            return sum(entries.column(layout.nameOf(call)));
        }
        FieldVector values = entries.column(layout.nameOf(call));
        double[] ranks = numbers(rankOf(values.getName()));
        return (picked, name, allocator) -> copy(values, picked.best(entry -> (int) ranks[entry]), name, allocator);
    }

    private Maker sum(FieldVector parts) {
        if (parts instanceof DecimalVector decimals) {
            return (picked, name, allocator) -> {
                BigDecimal[] sums = exactSums(decimals, picked);
                DecimalVector column = new DecimalVector(name, allocator, decimals.getPrecision(), decimals.getScale());
                IntStream.range(0, sums.length)
                        .filter(row -> sums[row] != null)
                        .forEach(row -> column.setSafe(row, sums[row]));
                return column;
            };
        }
        Function<Picked, double[]> sums = doubleSums(parts);
        return (picked, name, allocator) -> {
            double[] total = sums.apply(picked);
            int[] some = picked.best(entry -> parts.isNull(entry) ? 0 : 1);
            return doubles(
                    picked,
                    name,
                    allocator,
                    row -> some[row] < 0 ? OptionalDouble.empty() : OptionalDouble.of(total[row]));
        };
    }

    private Maker mean(Statistic.Mean mean) {
        Function<Picked, double[]> sums = doubleSums(entries.column(layout.nameOf(mean.sum())));
        double[] counts = numbers(layout.nameOf(mean.count()));
        return (picked, name, allocator) -> {
            double[] total = sums.apply(picked);
            double[] n = picked.sum(index -> counts[picked.entries()[index]]);
            return doubles(
                    picked,
                    name,
                    allocator,
                    row -> n[row] == 0 ? OptionalDouble.empty() : OptionalDouble.of(total[row] / n[row]));
        };
    }

    private Maker spread(Spread spread) {
        MomentColumns columns = moments.computeIfAbsent(
                spread.moments(), of -> new MomentColumns(of, part -> numbers(layout.nameOf(part))));
        return (picked, name, allocator) -> {
            List<Spread.Sums> sums = mergedForThisAnswer.computeIfAbsent(spread.moments(), of -> columns.merge(picked));
            return spread.kind() == Spread.Kind.REGR_COUNT
                    ? counts(sums.stream().mapToDouble(Spread.Sums::n).toArray(), new UInt4Vector(name, allocator))
                    : doubles(
                            picked,
                            name,
                            allocator,
                            row -> sums.get(row).n() == 0 ? OptionalDouble.empty() : spread.of(sums.get(row)));
        };
    }

    private Function<Picked, double[]> doubleSums(FieldVector parts) {
        if (!(parts instanceof Float8Vector || parts instanceof DecimalVector)) {
            throw new Obstacle("a cube adds only numbers");
        }
        double[] values = numbers(parts.getName());
        boolean fitsDoubles = !(parts instanceof DecimalVector decimals)
                || (decimals.getScale() == 0
                        && DoubleStream.of(values).map(Math::abs).sum() < 0x1p53);
        return fitsDoubles
                ? picked -> picked.sum(index -> values[picked.entries()[index]])
                : picked -> Stream.of(exactSums((DecimalVector) parts, picked))
                        .mapToDouble(sum -> sum == null ? 0 : sum.doubleValue())
                        .toArray();
    }

    /** Null for a row with no values. */
    private static BigDecimal[] exactSums(DecimalVector parts, Picked picked) {
        BigDecimal[] sums = new BigDecimal[picked.rows()];
        for (int index = 0; index < picked.entries().length; index++) {
            BigDecimal part = parts.getObject(picked.entries()[index]);
            int row = picked.rowOf()[index];
            if (part != null) {
                sums[row] = sums[row] == null ? part : sums[row].add(part);
            }
        }
        return sums;
    }

    /** With zero for NULL. */
    private double[] numbers(String name) {
        return numbers.computeIfAbsent(name, unused -> {
            FieldVector column = entries.column(name);
            IntToDoubleFunction values = entries.numbers(name);
            return IntStream.range(0, entries.rowCount())
                    .mapToDouble(entry -> column.isNull(entry) ? 0 : values.applyAsDouble(entry))
                    .toArray();
        });
    }

    private static <V extends FieldVector & BaseIntVector> FieldVector counts(double[] counts, V column) {
        IntStream.range(0, counts.length).forEach(row -> column.setWithPossibleTruncate(row, (long) counts[row]));
        return column;
    }

    private static FieldVector doubles(
            Picked picked, String name, BufferAllocator allocator, IntFunction<OptionalDouble> value) {
        Float8Vector column = new Float8Vector(name, allocator);
        column.allocateNew(picked.rows());
        IntStream.range(0, picked.rows()).forEach(row -> value.apply(row).ifPresent(number -> column.set(row, number)));
        return column;
    }

    private static FieldVector copy(FieldVector from, int[] entryOfRow, String name, BufferAllocator allocator) {
        FieldVector column = (FieldVector) from.getTransferPair(name, allocator).getTo();
        column.setInitialCapacity(Math.max(1, entryOfRow.length));
        column.allocateNew();
        IntStream.range(0, entryOfRow.length)
                .filter(row -> entryOfRow[row] >= 0)
                .forEach(row -> column.copyFromSafe(entryOfRow[row], row, from));
        return column;
    }
}
