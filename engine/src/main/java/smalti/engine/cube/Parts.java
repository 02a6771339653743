package smalti.engine.cube;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.arrow.vector.DecimalVector;
import org.apache.arrow.vector.FieldVector;
import org.jspecify.annotations.Nullable;
import smalti.engine.db.Batch;

/** A pre-aggregated table's columns as arrays, each read once and with room for the summaries. Used by one thread at a time. */
final class Parts {
    private static final int BYTES_PER_DECIMAL = 48;

    private final Batch table;
    private final Blocks blocks;
    private final Map<String, double[]> numbers = new HashMap<>();
    private final Map<String, @Nullable BigDecimal[]> decimals = new HashMap<>();

    Parts(Batch table, Blocks blocks) {
        this.table = table;
        this.blocks = blocks;
    }

    Blocks blocks() {
        return blocks;
    }

    FieldVector column(String name) {
        return table.column(name);
    }

    long bytes() {
        return ((long) numbers.size() * Double.BYTES + (long) decimals.size() * BYTES_PER_DECIMAL) * blocks.entries();
    }

    /** With zero for NULL. The caller fills in the summaries. */
    double[] plain(String name) {
        return numbers.computeIfAbsent(name, this::read);
    }

    /** A part that merges by adding. */
    double[] additive(String name) {
        return numbers.computeIfAbsent("sum of " + name, unused -> summarised(read(name), Picked::sum));
    }

    /** How many values that are not NULL each entry stands for. */
    double[] present(String name) {
        FieldVector column = column(name);
        return numbers.computeIfAbsent(
                "presence of " + name,
                unused -> summarised(ofEntries(entry -> column.isNull(entry) ? 0 : 1), Picked::sum));
    }

    /** Ranks from 1, of which the least wins. */
    double[] ranks(String name) {
        return numbers.computeIfAbsent(name, unused -> summarised(read(name), Picked::least));
    }

    /** For each value of a column that numbers from 1, some entry that has it; and -1 for zero. */
    int[] entryByNumber(String name) {
        double[] values = read(name);
        int[] entryOf = new int[(int) DoubleStream.of(values).max().orElse(0) + 1];
        for (int entry = 0; entry < table.rowCount(); entry++) {
            entryOf[(int) values[entry]] = entry;
        }
        entryOf[0] = -1;
        return entryOf;
    }

    /** Each row's sum of a part, to the last digit. Null for a row with no values. */
    Function<Picked, @Nullable BigDecimal[]> exactSums(DecimalVector column) {
        @Nullable
        BigDecimal[] values = decimals.computeIfAbsent(column.getName(), unused -> {
            @Nullable BigDecimal[] all = new BigDecimal[blocks.entries()];
            IntStream.range(0, table.rowCount()).forEach(entry -> all[entry] = column.getObject(entry));
            blocks.summarise((block, first) -> System.arraycopy(sum(block, all), 0, all, first, block.rows()));
            return all;
        });
        return picked -> sum(picked, values);
    }

    private static @Nullable BigDecimal[] sum(Picked picked, @Nullable BigDecimal[] values) {
        @Nullable BigDecimal[] sums = new BigDecimal[picked.rows()];
        for (int index = 0; index < picked.size(); index++) {
            BigDecimal part = values[picked.entry(index)];
            BigDecimal before = sums[picked.row(index)];
            if (part != null) {
                sums[picked.row(index)] = before == null ? part : before.add(part);
            }
        }
        return sums;
    }

    private double[] summarised(double[] values, BiFunction<Picked, double[], double[]> merge) {
        blocks.summarise(
                (block, first) -> System.arraycopy(merge.apply(block, values), 0, values, first, block.rows()));
        return values;
    }

    private double[] read(String name) {
        FieldVector column = column(name);
        IntToDoubleFunction values = table.numbers(name);
        return ofEntries(entry -> column.isNull(entry) ? 0 : values.applyAsDouble(entry));
    }

    private double[] ofEntries(IntToDoubleFunction value) {
        return Arrays.copyOf(
                IntStream.range(0, table.rowCount()).mapToDouble(value).toArray(), blocks.entries());
    }
}
