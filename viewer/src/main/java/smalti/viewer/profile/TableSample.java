package smalti.viewer.profile;

import java.time.Instant;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import smalti.engine.Engine;
import smalti.engine.db.Batch;
import smalti.engine.db.ColumnInfo;
import smalti.engine.db.WorkHandle;
import smalti.engine.selection.TimeField;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Query;
import smalti.engine.sql.Sql;
import smalti.engine.sql.SqlType;
import smalti.engine.table.Table;
import smalti.viewer.geo.LonLat;

/** Some columns of some of a table's rows. Immutable. */
public final class TableSample {
    private static final int ROWS = 48_000;
    private static final double NEARLY_ALL = 0.98;

    private final Map<String, double[]> numbers = new HashMap<>();
    private final Map<String, double[]> sorted = new ConcurrentHashMap<>();
    private final Map<String, Map<String, Long>> texts = new HashMap<>();

    /** Blocks while it reads. */
    public TableSample(Table table, Collection<ColumnInfo> wanted, Engine engine, WorkHandle handle) {
        List<ColumnInfo> columns = wanted.stream().distinct().toList();
        if (columns.isEmpty()) {
            return;
        }
        Query query = table.sample(ROWS)
                .withOutputs(columns.stream()
                        .map(column -> new Query.Output(column.name(), valueOf(column)))
                        .toList());
        try (Batch rows = engine.query(query, handle)) {
            for (ColumnInfo column : columns) {
                IntStream all = IntStream.range(0, rows.rowCount());
                if (column.isNumeric() || TimeField.isTime(column)) {
                    numbers.put(
                            column.name(),
                            all.mapToDouble(rows.numbers(column.name())).toArray());
                } else {
                    texts.put(
                            column.name(),
                            all.mapToObj(row -> rows.text(column.name(), row))
                                    .flatMap(Optional::stream)
                                    .collect(Collectors.groupingBy(text -> text, Collectors.counting())));
                }
            }
        }
    }

    /** In the order of the rows, with NaN for NULL. A time is in microseconds since 1970. */
    public DoubleStream numbers(ColumnInfo column) {
        return DoubleStream.of(Objects.requireNonNull(numbers.get(column.name())));
    }

    /** The finite ones, in rising order. */
    public DoubleStream sorted(ColumnInfo column) {
        return DoubleStream.of(sorted.computeIfAbsent(
                column.name(),
                unused -> numbers(column).filter(Double::isFinite).sorted().toArray()));
    }

    /** How many values a column of text or booleans has. */
    public int distinct(ColumnInfo column) {
        return Objects.requireNonNull(texts.get(column.name())).size();
    }

    /** So many of the values that such a column has most often. */
    public List<String> commonest(ColumnInfo column, int count) {
        return Objects.requireNonNull(texts.get(column.name())).entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed().thenComparing(Map.Entry.comparingByKey()))
                .limit(count)
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Whether nearly all rows of a column of numbers share fewer than so many values. */
    public boolean isMostly(ColumnInfo column, int values) {
        Collection<Long> repeats = numbers(column)
                .filter(Double::isFinite)
                .boxed()
                .collect(Collectors.groupingBy(value -> value, Collectors.counting()))
                .values();
        long common = repeats.stream()
                .sorted(Comparator.reverseOrder())
                .limit(values - 1L)
                .mapToLong(Long::longValue)
                .sum();
        return common
                >= NEARLY_ALL * repeats.stream().mapToLong(Long::longValue).sum();
    }

    /** Pearson's, over the rows that have both. */
    public double correlation(ColumnInfo one, ColumnInfo other) {
        double[] xs = numbers(one).toArray();
        double[] ys = numbers(other).toArray();
        int[] both = IntStream.range(0, xs.length)
                .filter(row -> Double.isFinite(xs[row] + ys[row]))
                .toArray();
        double meanX = IntStream.of(both).mapToDouble(row -> xs[row]).average().orElse(0);
        double meanY = IntStream.of(both).mapToDouble(row -> ys[row]).average().orElse(0);
        ToDoubleFunction<IntToDoubleFunction> sum =
                term -> IntStream.of(both).mapToDouble(term).sum();
        return sum.applyAsDouble(row -> (xs[row] - meanX) * (ys[row] - meanY))
                / Math.sqrt(sum.applyAsDouble(row -> Math.pow(xs[row] - meanX, 2))
                        * sum.applyAsDouble(row -> Math.pow(ys[row] - meanY, 2)));
    }

    /** The rows that have a place on the sphere. Many devices write 0, 0 for none, so that counts only if nothing else does. */
    public List<LonLat> places(Coordinates pair) {
        double[] lons = numbers(pair.lon()).toArray();
        double[] lats = numbers(pair.lat()).toArray();
        List<LonLat> places = IntStream.range(0, lons.length)
                .mapToObj(row -> new LonLat(lons[row] * pair.lonUnit() + 0, lats[row] * pair.latUnit() + 0))
                .filter(place -> Math.abs(place.lon()) <= 360 && Math.abs(place.lat()) <= 90)
                .toList();
        List<LonLat> elsewhere =
                places.stream().filter(place -> !place.equals(LonLat.ORIGIN)).toList();
        return elsewhere.isEmpty() ? places : elsewhere;
    }

    private static Expr valueOf(ColumnInfo column) {
        if (TimeField.isTime(column)) {
            return new TimeField(column, Instant.EPOCH).micros();
        }
        return Sql.cast(Sql.column(column.name()), column.isNumeric() ? SqlType.DOUBLE : SqlType.VARCHAR);
    }
}
