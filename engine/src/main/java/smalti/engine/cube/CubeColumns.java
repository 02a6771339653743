package smalti.engine.cube;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.vector.BigIntVector;
import org.apache.arrow.vector.DecimalVector;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.Float8Vector;
import org.apache.arrow.vector.UInt4Vector;
import org.jspecify.annotations.Nullable;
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

    private final Parts parts;
    private final TableLayout layout;

    private final Map<Moments, Merge> merges = new HashMap<>();

    CubeColumns(Parts parts, TableLayout layout) {
        this.parts = parts;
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
            return key(
                    name, parts.column(StatisticsCube.nameOf(layout.keyColumns().get(key))));
        }
        Expr.Aggregate call = (Expr.Aggregate) output.value();
        Statistic statistic = Statistic.of(call);
        if (statistic instanceof Statistic.Count) {
            return count(name, parts.additive(layout.nameOf(call)));
        }
        if (statistic instanceof Statistic.Mean mean) {
            return mean(name, mean);
        }
        if (statistic instanceof Spread spread) {
            return spread(name, spread);
        }
        FieldVector part = parts.column(layout.nameOf(call));
        return call.function().equals("sum") ? sum(name, part) : extreme(name, part);
    }

    private Column key(String name, FieldVector keys) {
        int[] entryByCell = parts.entryByNumber(StatisticsCube.CELL);
        return copying(name, keys, picked -> {
            int[] entries = new int[picked.rows()];
            for (int row = 0; row < entries.length; row++) {
                entries[row] = entryByCell[picked.cell(row) + 1];
            }
            return entries;
        });
    }

    private Column extreme(String name, FieldVector part) {
        double[] ranks = parts.ranks(rankOf(part.getName()));
        int[] entryByRank = parts.entryByNumber(rankOf(part.getName()));
        return copying(name, part, picked -> {
            double[] best = picked.least(ranks);
            int[] entries = new int[best.length];
            for (int row = 0; row < entries.length; row++) {
                entries[row] = entryByRank[(int) best[row]];
            }
            return entries;
        });
    }

    /** Copies each row's value from an entry, with NULL for -1. */
    private static Column copying(String name, FieldVector from, Function<Picked, int[]> entryOfRow) {
        FieldVector vector =
                (FieldVector) from.getTransferPair(name, from.getAllocator()).getTo();
        int[][] written = {{}};
        return new Column(vector, picked -> {
            int[] entries = entryOfRow.apply(picked);
            // Copying text is slow, and one answer mostly has the groups of the last.
            if (!Arrays.equals(entries, written[0])) {
                written[0] = entries;
                vector.reset();
                for (int row = 0; row < entries.length; row++) {
                    if (entries[row] >= 0) {
                        vector.copyFromSafe(entries[row], row, from);
                    }
                }
            }
        });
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

    private Column sum(String name, FieldVector part) {
        if (part instanceof DecimalVector decimals) {
            Function<Picked, @Nullable BigDecimal[]> exact = parts.exactSums(decimals);
            DecimalVector vector = new DecimalVector(name, allocator(), decimals.getPrecision(), decimals.getScale());
            return new Column(vector, picked -> {
                @Nullable BigDecimal[] sums = exact.apply(picked);
                for (int row = 0; row < sums.length; row++) {
                    BigDecimal sum = sums[row];
                    if (sum == null) {
                        vector.setNull(row);
                    } else {
                        vector.set(row, sum);
                    }
                }
            });
        }
        Function<Picked, double[]> sums = doubleSums(part);
        double[] isPresent = parts.present(part.getName());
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
        Function<Picked, double[]> sums = doubleSums(parts.column(layout.nameOf(mean.sum())));
        double[] counts = parts.additive(layout.nameOf(mean.count()));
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
        Merge merge =
                merges.computeIfAbsent(spread.moments(), of -> new Merge(new MomentColumns(of, parts, layout::nameOf)));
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

    private Function<Picked, double[]> doubleSums(FieldVector part) {
        if (!(part instanceof Float8Vector || part instanceof DecimalVector)) {
            throw new Obstacle("a cube adds only numbers");
        }
        double[] values = parts.additive(part.getName());
        if (part instanceof DecimalVector decimals
                && (decimals.getScale() != 0
                        || DoubleStream.of(values).map(Math::abs).sum() >= 0x1p53)) {
            return parts.exactSums(decimals)
                    .andThen(sums -> Stream.of(sums)
                            .mapToDouble(sum -> sum == null ? 0 : sum.doubleValue())
                            .toArray());
        }
        return picked -> picked.sum(values);
    }

    private BufferAllocator allocator() {
        return parts.column(StatisticsCube.CELL).getAllocator();
    }
}
