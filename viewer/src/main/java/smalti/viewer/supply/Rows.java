package smalti.viewer.supply;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import smalti.viewer.axis.Notation;

/** A mark's data: a column for each channel. A name that starts with _ is the mark's own business. Immutable. */
public final class Rows {
    /** How many of the table's rows each of these stands for. Without it, one. */
    public static final String WEIGHT = "_rows";

    /** 0 where a highlight leaves the row out. */
    public static final String LIT = "_lit";

    /** Tells apart lines that nothing else does. */
    public static final String SERIES = "_series";

    private final int size;
    private final Map<String, Column> columns;

    private final long leftOut;

    private Rows(int size, Map<String, Column> columns, long leftOut) {
        this.leftOut = leftOut;
        this.size = size;
        this.columns = columns;
    }

    /** With no columns yet. */
    public static Rows of(int size) {
        return new Rows(size, Map.of(), 0);
    }

    /** Takes over the map. */
    public static Rows of(int size, Map<String, Column> columns) {
        return new Rows(size, columns, 0);
    }

    public int size() {
        return size;
    }

    /** How many of the table's rows pass the filter and have no part in these. */
    public long leftOut() {
        return leftOut;
    }

    public Rows leavingOut(long count) {
        return new Rows(size, columns, leftOut + count);
    }

    /** Without some rows, which then count as left out. */
    public Rows dropping(IntPredicate lacksPlace) {
        return where(lacksPlace.negate()).leavingOut(weightOf(lacksPlace));
    }

    /** How many of the table's rows some of these stand for. */
    public long weightOf(IntPredicate some) {
        return find(WEIGHT)
                .map(weights ->
                        (long) all().filter(some).mapToDouble(weights::at).sum())
                .orElseGet(() -> all().filter(some).count());
    }

    public Set<String> names() {
        return Collections.unmodifiableSet(columns.keySet());
    }

    public boolean has(String name) {
        return columns.containsKey(name);
    }

    public Optional<Column> find(String name) {
        return Optional.ofNullable(columns.get(name));
    }

    public Column column(String name) {
        return Objects.requireNonNull(columns.get(name), name);
    }

    public Rows with(String name, Column column) {
        Map<String, Column> more = new LinkedHashMap<>(columns);
        more.put(name, column);
        return new Rows(size, more, leftOut);
    }

    /** With a column of plain numbers. */
    public Rows with(String name, IntToDoubleFunction value) {
        return with(name, Column.of(size, Notation.plain(), value));
    }

    public Rows without(String name) {
        Map<String, Column> fewer = new LinkedHashMap<>(columns);
        fewer.remove(name);
        return new Rows(size, fewer, leftOut);
    }

    /** These rows, in this order. One may come several times. */
    public Rows take(int[] rows) {
        Map<String, Column> taken = new LinkedHashMap<>();
        columns.forEach((name, column) -> taken.put(name, column.take(rows)));
        return new Rows(rows.length, taken, leftOut);
    }

    public Rows where(IntPredicate keeps) {
        int[] kept = all().filter(keeps).toArray();
        return kept.length == size ? this : take(kept);
    }

    /** Rows that compare equal keep their order. */
    public Rows sorted(Comparator<Integer> order) {
        return take(all().boxed().sorted(order).mapToInt(row -> row).toArray());
    }

    /** Ascending by those of these columns that it has, with NULL last. */
    public Comparator<Integer> order(Collection<String> names) {
        return names.stream()
                .flatMap(name -> find(name).stream())
                .map(column -> Comparator.<Integer>comparingDouble(column::at))
                .reduce(Comparator::thenComparing)
                .orElse(Comparator.comparing(unused -> 0));
    }

    /** Splits some rows by their values in those of these columns that it has. Groups come in the order of their first rows. */
    public List<int[]> groups(int[] rows, Collection<String> names) {
        List<Column> keys = names.stream().flatMap(name -> find(name).stream()).toList();
        if (keys.isEmpty()) {
            return rows.length == 0 ? List.of() : List.of(rows);
        }
        Map<List<Double>, IntStream.Builder> groups = new LinkedHashMap<>();
        for (int row : rows) {
            List<Double> key = new ArrayList<>(keys.size());
            keys.forEach(column -> key.add(column.at(row) + 0.0));
            groups.computeIfAbsent(key, unused -> IntStream.builder()).add(row);
        }
        return groups.values().stream().map(group -> group.build().toArray()).toList();
    }

    public IntStream all() {
        return IntStream.range(0, size);
    }
}
