package smalti.engine.cube;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.vector.BigIntVector;
import org.apache.arrow.vector.DecimalVector;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.Float8Vector;
import org.apache.arrow.vector.UInt4Vector;
import org.jspecify.annotations.Nullable;
import smalti.engine.db.Batch;
import smalti.engine.preagg.Moments;
import smalti.engine.preagg.Obstacle;
import smalti.engine.preagg.Spread;
import smalti.engine.preagg.Statistic;
import smalti.engine.preagg.TableLayout;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Query;

/**
 * Works out the columns of a {@link StatisticsCube}'s answers, each with the type that the database would give. Used by
 * one thread at a time.
 */
final class CubeColumns {
    /** A column of the answer, and what writes its values for the picked entries. It has room for every group. */
    record Column(FieldVector vector, Consumer<Picked> writer) {}

    /** Several statistics of a regression share one merge. */
    private static final class Merge {
        final MomentColumns columns;
        Spread.Sums @Nullable [] merged;

        Merge(MomentColumns columns) {
            this.columns = columns;
        }

        Spread.Sums[] of(Picked picked) {
            if (merged == null) {
                merged = columns.merge(picked);
            }
            return merged;
        }
    }

    private final Batch entries;
    private final TableLayout layout;
    private final Map<String, double[]> numbers = new HashMap<>();
    private final Map<Moments, Merge> merges = new HashMap<>();

    CubeColumns(Batch entries, TableLayout layout) {
        this.entries = entries;
        this.layout = layout;
    }

    /** The name of the column that ranks the values of a min or max, best first. */
    static String rankOf(String part) {
        return "rank_" + part;
    }

    void beginAnswer() {
        for (Merge merge : merges.values()) {
            merge.merged = null;
        }
    }

    /** With no values yet, and no memory. The output is one of the plan's keys or aggregates. */
    Column column(Query.Output output) {
        String name = output.name();
        int key = layout.plan().keys().indexOf(output.value());
        if (key >= 0) {
            return key(name, entries.column(((Expr.Column) layout.keyColumns().get(key)).name()));
        }
        Expr.Aggregate call = (Expr.Aggregate) output.value();
        Statistic statistic = Statistic.of(call);
        if (statistic instanceof Statistic.Count) {
            return count(name, numbers(layout.nameOf(call)));
        }
        if (statistic instanceof Statistic.Mean mean) {
            return mean(name, mean);
        }
        if (statistic instanceof Spread spread) {
            return spread(name, spread);
        }
        FieldVector parts = entries.column(layout.nameOf(call));
        return call.function().equals("sum") ? sum(name, parts) : extreme(name, parts);
    }

    private static Column key(String name, FieldVector keys) {
        FieldVector vector = emptyLike(keys, name);
        int[][] written = {{}};
        return new Column(vector, picked -> {
            int[] wanted = new int[picked.rows()];
            for (int row = 0; row < wanted.length; row++) {
                wanted[row] = picked.entryOf(row);
            }
            // Copying text is slow, and a slider's answers often start from the same entries.
            if (!Arrays.equals(wanted, written[0])) {
                copy(keys, wanted, vector);
                written[0] = wanted;
            }
        });
    }

    private Column extreme(String name, FieldVector parts) {
        FieldVector vector = emptyLike(parts, name);
        double[] ranks = numbers(rankOf(parts.getName()));
        return new Column(vector, picked -> copy(parts, picked.best(ranks), vector));
    }

    private Column count(String name, double[] counts) {
        BigIntVector vector = new BigIntVector(name, allocator());
        return new Column(vector, picked -> {
            double[] sums = picked.sum(counts);
            for (int row = 0; row < sums.length; row++) {
                vector.set(row, (long) sums[row]);
            }
        });
    }

    private Column sum(String name, FieldVector parts) {
        if (parts instanceof DecimalVector decimals) {
            DecimalVector vector = new DecimalVector(name, allocator(), decimals.getPrecision(), decimals.getScale());
            return new Column(vector, picked -> {
                BigDecimal[] sums = exactSums(decimals, picked);
                for (int row = 0; row < sums.length; row++) {
                    if (sums[row] == null) {
                        vector.setNull(row);
                    } else {
                        vector.set(row, sums[row]);
                    }
                }
            });
        }
        Function<Picked, double[]> sums = doubleSums(parts);
        double[] isPresent = numbers.computeIfAbsent(
                "has_" + parts.getName(),
                unused -> IntStream.range(0, entries.rowCount())
                        .mapToDouble(entry -> parts.isNull(entry) ? 0 : 1)
                        .toArray());
        Float8Vector vector = new Float8Vector(name, allocator());
        return new Column(vector, picked -> {
            double[] total = sums.apply(picked);
            double[] present = picked.sum(isPresent);
            for (int row = 0; row < total.length; row++) {
                vector.set(row, present[row] > 0 ? 1 : 0, total[row]);
            }
        });
    }

    private Column mean(String name, Statistic.Mean mean) {
        Function<Picked, double[]> sums = doubleSums(entries.column(layout.nameOf(mean.sum())));
        double[] counts = numbers(layout.nameOf(mean.count()));
        Float8Vector vector = new Float8Vector(name, allocator());
        return new Column(vector, picked -> {
            double[] total = sums.apply(picked);
            double[] n = picked.sum(counts);
            for (int row = 0; row < total.length; row++) {
                vector.set(row, n[row] > 0 ? 1 : 0, total[row] / n[row]);
            }
        });
    }

    private Column spread(String name, Spread spread) {
        Merge merge = merges.computeIfAbsent(
                spread.moments(), of -> new Merge(new MomentColumns(of, part -> numbers(layout.nameOf(part)))));
        if (spread.kind() == Spread.Kind.REGR_COUNT) {
            UInt4Vector vector = new UInt4Vector(name, allocator());
            return new Column(vector, picked -> {
                Spread.Sums[] sums = merge.of(picked);
                for (int row = 0; row < sums.length; row++) {
                    vector.set(row, (int) (long) sums[row].n());
                }
            });
        }
        Float8Vector vector = new Float8Vector(name, allocator());
        return new Column(vector, picked -> {
            Spread.Sums[] sums = merge.of(picked);
            for (int row = 0; row < sums.length; row++) {
                OptionalDouble value = sums[row].n() == 0 ? OptionalDouble.empty() : spread.of(sums[row]);
                vector.set(row, value.isPresent() ? 1 : 0, value.orElse(0));
            }
        });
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
                ? picked -> picked.sum(values)
                : picked -> Stream.of(exactSums((DecimalVector) parts, picked))
                        .mapToDouble(sum -> sum == null ? 0 : sum.doubleValue())
                        .toArray();
    }

    /** Null for a row with no values. */
    private static BigDecimal[] exactSums(DecimalVector parts, Picked picked) {
        BigDecimal[] sums = new BigDecimal[picked.rows()];
        for (int index = 0; index < picked.size(); index++) {
            BigDecimal part = parts.getObject(picked.entry(index));
            int row = picked.row(index);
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

    long bytes() {
        return (long) numbers.size() * entries.rowCount() * Double.BYTES;
    }

    private BufferAllocator allocator() {
        return entries.column(StatisticsCube.CELL).getAllocator();
    }

    private static FieldVector emptyLike(FieldVector model, String name) {
        return (FieldVector) model.getTransferPair(name, model.getAllocator()).getTo();
    }

    private static void copy(FieldVector from, int[] entryOfRow, FieldVector into) {
        into.reset();
        for (int row = 0; row < entryOfRow.length; row++) {
            if (entryOfRow[row] >= 0) {
                into.copyFromSafe(entryOfRow[row], row, from);
            }
        }
    }
}
