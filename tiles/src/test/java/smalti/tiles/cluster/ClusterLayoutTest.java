package smalti.tiles.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ForkJoinPool;
import java.util.function.DoubleFunction;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import smalti.engine.Engine;
import smalti.engine.coordinator.Route;
import smalti.engine.coordinator.Scope;
import smalti.engine.coordinator.Settings;
import smalti.engine.db.WorkHandle;
import smalti.engine.memory.MemoryBudget;
import smalti.engine.scale.Transform;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Query;
import smalti.engine.sql.Relation;
import smalti.engine.sql.Sql;
import smalti.engine.sql.SqlType;
import smalti.engine.table.CacheFolder;
import smalti.engine.table.Table;
import smalti.tiles.grid.Region;

class ClusterLayoutTest {
    private static final Engine ENGINE = new Engine(Settings.standard());
    private static final WorkHandle HANDLE = new WorkHandle();
    private static final Region ALL = new Region(-1e6, 1e6, -1e6, 1e6);

    /** In spacings. NaN is NULL. */
    private record Row(int id, double x, double y, double importance) {
        double distance(Row other) {
            return Math.max(Math.abs(x - other.x), Math.abs(y - other.y));
        }
    }

    private static final Comparator<Row> RANK = Comparator.comparingDouble(
                    (Row row) -> Double.isNaN(row.importance) ? Double.POSITIVE_INFINITY : 0 - row.importance)
            .thenComparingInt(Row::id);

    /** Skewed, or on a grid with many duplicates and ties, or with importance that runs along x. */
    private static List<Row> rows(long seed, int count) {
        Random random = new Random(seed);
        int kind = random.nextInt(3);
        DoubleSupplier place = () -> random.nextInt(40) == 0
                ? Double.NaN
                : kind == 1 ? random.nextInt(12) / 4.0 : 9 * Math.pow(random.nextDouble(), kind == 0 ? 6 : 1) - 2;
        return IntStream.range(0, count)
                .mapToObj(id -> {
                    double x = place.getAsDouble();
                    return new Row(
                            id,
                            x,
                            place.getAsDouble(),
                            kind == 2 ? x : random.nextInt(9) == 0 ? Double.NaN : random.nextInt(20));
                })
                .toList();
    }

    private static ClusterPlan plan() {
        Function<String, ClusterAxis> axis = name -> new ClusterAxis(Sql.column(name), Transform.LINEAR, 0, 1, 1);
        return new ClusterPlan(
                axis.apply("x"),
                axis.apply("y"),
                Sql.column("importance"),
                List.of(Sql.column("importance")),
                Optional.of(Sql.cast(Sql.column("id"), SqlType.VARCHAR)));
    }

    private static ClusterLayout layoutOf(Engine engine, Table table) {
        return new ClusterLayout(
                engine,
                table,
                plan(),
                new Scope(Sql.TRUE, engine.catalog().fingerprint(new Relation.Named(table.name()))));
    }

    private static ClusterLayout layoutOf(List<Row> rows) {
        DoubleFunction<Expr> cell = value -> Sql.cast(Double.isNaN(value) ? Sql.NULL : Sql.real(value), SqlType.DOUBLE);
        Query values = Query.from(new Relation.Values(
                List.of("id", "x", "y", "importance"),
                rows.stream()
                        .map(row -> List.of(
                                Sql.whole(row.id), cell.apply(row.x), cell.apply(row.y), cell.apply(row.importance)))
                        .toList()));
        return layoutOf(ENGINE, ENGINE.catalog().define("t" + UUID.randomUUID(), values, List.of(), HANDLE));
    }

    /** The paper's two phases, word for word: for each level, each object's members. */
    private static List<Map<Row, List<Row>>> reference(List<Row> all) {
        List<Row> rows = all.stream()
                .filter(row -> !Double.isNaN(row.x + row.y))
                .sorted(RANK)
                .toList();
        List<List<Row>> levels = new ArrayList<>();
        List<Row> objects = new ArrayList<>();
        do {
            for (Row row : rows) {
                if (objects.stream().allMatch(object -> object.distance(row) >= Math.scalb(1.0, -levels.size()))) {
                    objects.add(row);
                }
            }
            levels.add(List.copyOf(objects));
        } while (levels.size() <= ClusterPlan.DEEPEST
                && !rows.stream().allMatch(row -> objects.stream().anyMatch(object -> object.distance(row) == 0)));
        List<Map<Row, List<Row>>> members = new ArrayList<>();
        Map<Row, List<Row>> below = rows.stream().collect(Collectors.toMap(row -> row, List::of));
        for (int level = levels.size() - 1; level >= 0; level--) {
            Map<Row, List<Row>> here = new HashMap<>();
            for (Map.Entry<Row, List<Row>> child : below.entrySet()) {
                here.computeIfAbsent(
                                Collections.min(
                                        levels.get(level),
                                        Comparator.comparingDouble(child.getKey()::distance)
                                                .thenComparing(RANK)),
                                unused -> new ArrayList<>())
                        .addAll(child.getValue());
            }
            members.add(0, here);
            below = here;
        }
        return members;
    }

    private static Map<Integer, Integer> counts(List<Cluster> clusters) {
        return clusters.stream().collect(Collectors.toMap(cluster -> Integer.valueOf(cluster.text()), Cluster::count));
    }

    @Property(seed = "9", tries = 60)
    void everyLevelIsThePapersAndKeepsItsConstraints(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 300) int count) {
        List<Row> rows = rows(seed, count);
        List<Map<Row, List<Row>>> expected = reference(rows);
        try (ClusterLayout layout = layoutOf(rows)) {
            assertThat(layout.deepest(HANDLE)).isEqualTo(expected.size() - 1);
            Set<Integer> above = Set.of();
            for (int level = 0; level < expected.size(); level++) {
                double spacing = Math.scalb(1.0, -level);
                Map<Integer, Integer> counts = counts(layout.within(level, ALL, HANDLE));
                List<Row> objects = counts.keySet().stream().map(rows::get).toList();
                Set<Integer> earlier = above;

                assertThat(counts)
                        .isEqualTo(expected.get(level).entrySet().stream()
                                .collect(Collectors.toMap(
                                        entry -> entry.getKey().id,
                                        entry -> entry.getValue().size())));
                assertThat(counts.keySet().containsAll(above)).as("continuity").isTrue();
                assertThat(objects)
                        .as("no overlap")
                        .allMatch(one -> objects.stream()
                                        .filter(other -> one.distance(other) < spacing)
                                        .count()
                                == 1);
                assertThat(counts.values().stream().mapToLong(each -> each).sum() + layout.leftOut())
                        .isEqualTo(count);
                assertThat(rows)
                        .as("a row gives way only to a more important or an earlier object")
                        .allMatch(row -> Double.isNaN(row.x + row.y)
                                || objects.stream()
                                        .anyMatch(object -> object.distance(row) < spacing
                                                && (earlier.contains(object.id) || RANK.compare(object, row) <= 0)));
                above = counts.keySet();
            }
        }
    }

    @Property(seed = "10", tries = 30)
    void aRegionHasJustTheObjectsInItAndEachClusterItsMembersSummary(@ForAll long seed) {
        List<Row> rows = rows(seed, 200);
        List<Map<Row, List<Row>>> expected = reference(rows);
        Random random = new Random(seed);
        int level = random.nextInt(expected.size());
        Row near = expected.get(level).keySet().stream().min(RANK).orElseThrow();
        double reach = Math.scalb(0.1 + 6 * random.nextDouble(), -level);
        try (ClusterLayout layout = layoutOf(rows)) {
            List<Cluster> found = layout.within(
                    level, new Region(near.x - reach, near.x + reach, near.y - reach, near.y + reach), HANDLE);

            assertThat(counts(found).keySet())
                    .isEqualTo(expected.get(level).keySet().stream()
                            .filter(row -> row.distance(near) < reach)
                            .map(Row::id)
                            .collect(Collectors.toSet()));
            found.forEach(cluster ->
                    check(layout, cluster, expected.get(level).get(rows.get(Integer.parseInt(cluster.text()))), 0));
        }
    }

    @Property(seed = "11", tries = 200)
    void theSpacingIsTheLeastThatKeepsTheDensityLimit(
            @ForAll @IntRange(min = 1, max = 300) int width,
            @ForAll @IntRange(min = 1, max = 300) int height,
            @ForAll @IntRange(min = 1, max = 3000) int limit) {
        Spacing spacing = Spacing.of(width, height, true, limit);
        DoubleUnaryOperator packed =
                factor -> Math.ceil(1000 / (spacing.width() * factor)) * Math.ceil(1000 / (spacing.height() * factor));

        assertThat(packed.applyAsDouble(1 + 1e-9)).isLessThanOrEqualTo(limit);
        assertThat(packed.applyAsDouble(1 - 1e-9)).isGreaterThan(limit);
        assertThat(Spacing.of(width, height, false, limit))
                .isEqualTo(spacing.width() < width ? new Spacing(width, height) : spacing);
    }

    @Test
    void oneRowNoRowAndRowsTooNearToPartAllEnd() {
        try (ClusterLayout one = layoutOf(List.of(new Row(0, 0, 0, 1)));
                ClusterLayout none = layoutOf(List.of(new Row(0, Double.NaN, 0, 1)));
                ClusterLayout near = layoutOf(List.of(new Row(0, 1e-30, 0, 1), new Row(1, 0, 0, 2)))) {
            assertThat(counts(one.within(5, ALL, HANDLE))).isEqualTo(Map.of(0, 1));
            assertThat(none.within(0, ALL, HANDLE)).isEmpty();
            assertThat(counts(near.within(ClusterPlan.DEEPEST, ALL, HANDLE))).isEqualTo(Map.of(1, 2));
        }
    }

    @Test
    void anyNumberOfThreadsGivesTheSameLayout() {
        List<Row> rows = IntStream.range(0, 3)
                .boxed()
                .flatMap(seed -> rows(seed * 4096L, 20_000).stream())
                .filter(row -> !Double.isNaN(row.x + row.y))
                .toList();
        List<String> layouts = Stream.of(1, 2, 7)
                .map(threads -> {
                    Slots slots = new Slots(rows.size());
                    rows.forEach(row -> slots.add(row.x, row.y, row.importance));
                    ForkJoinPool pool = new ForkJoinPool(threads);
                    pool.submit(() -> Sampler.layOut(slots, threads, left -> {}))
                            .join();
                    pool.shutdown();
                    return CacheFolder.digest(
                            Arrays.toString(slots.row) + Arrays.toString(slots.level) + Arrays.toString(slots.parent));
                })
                .toList();

        assertThat(Set.copyOf(layouts)).hasSize(1);
    }

    @Test
    void aLargeClusterIsSummedFromBlocksAndADamagedFileIsMadeAgain(@TempDir Path folder) throws IOException {
        Random random = new Random(3);
        List<Row> rows = IntStream.range(0, 20_000)
                .mapToObj(id -> new Row(
                        id,
                        random.nextDouble() * 0.9,
                        random.nextDouble() * 0.9,
                        1e6 + Math.exp(random.nextGaussian())))
                .toList();
        Table table = ENGINE.catalog()
                .open(
                        "large",
                        Files.writeString(
                                folder.resolve("t.csv"),
                                rows.stream()
                                        .map(row -> row.id + "," + row.x + "," + row.y + "," + row.importance)
                                        .collect(Collectors.joining("\n", "id,x,y,importance\n", ""))),
                        HANDLE);
        List<Path> before = CacheFolder.files();
        try (ClusterLayout first = layoutOf(ENGINE, table)) {
            first.run(HANDLE);
        }
        Path stored = CacheFolder.files().stream()
                .filter(file -> !before.contains(file))
                .findFirst()
                .orElseThrow();
        byte[] whole = Files.readAllBytes(stored);
        byte[] flipped = whole.clone();
        flipped[whole.length - 2 * PageWriter.PAGE] ^= 1;

        for (byte[] damaged : List.of(flipped, Arrays.copyOf(whole, 7 * PageWriter.PAGE), new byte[0])) {
            Files.write(stored, damaged);
            try (ClusterLayout layout = layoutOf(ENGINE, table)) {
                check(layout, layout.within(0, ALL, HANDLE).get(0), rows, 1 / 64.0);
            }
            assertThat(stored).hasBinaryContent(whole);
        }
        Files.delete(stored);
    }

    @Test
    void rowsThatDoNotFitTheBudgetAreRefusedByName() {
        try (Engine small = new Engine(new Settings(Route.CUBE, false, new MemoryBudget(MemoryBudget.LEAST)))) {
            Table table = small.catalog()
                    .define(
                            "many",
                            Query.from(new Relation.Text("SELECT 1 AS x FROM range(1000000)")),
                            List.of(),
                            HANDLE);

            assertThatThrownBy(() -> layoutOf(small, table).run(HANDLE))
                    .hasMessageContaining("1,000,000 rows")
                    .hasMessageContaining("--memory");
        }
    }

    /** {@code slack} is how far off a quantile's rank may be. */
    private static void check(ClusterLayout layout, Cluster cluster, List<Row> members, double slack) {
        Summary summary = layout.summarize(cluster, HANDLE);
        Spread spread = summary.spreads().get(0);
        double[] values = members.stream()
                .mapToDouble(Row::importance)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        double mean = DoubleStream.of(values).average().orElse(Double.NaN);
        assertThat(summary.top())
                .extracting(member -> Integer.valueOf(layout.textOf(member, HANDLE)))
                .containsExactlyElementsOf(
                        members.stream().sorted(RANK).limit(5).map(Row::id).toList());
        for (double angle = 0.1; angle < 6.3; angle += 0.4) {
            double across = Math.cos(angle);
            double up = Math.sin(angle);
            assertThat(summary.hull().stream()
                            .mapToDouble(corner -> corner.x() * across + corner.y() * up)
                            .max()
                            .orElseThrow())
                    .isCloseTo(
                            members.stream()
                                    .mapToDouble(row -> row.x * across + row.y * up)
                                    .max()
                                    .orElseThrow(),
                            within(1e-12));
        }
        assertThat(spread.count()).isEqualTo(values.length);
        if (values.length > 1) {
            assertThat(List.of(spread.min(), spread.max())).containsExactly(values[0], values[values.length - 1]);
            assertThat(spread.mean()).isCloseTo(mean, within(1e-8));
            assertThat(spread.deviation())
                    .isCloseTo(
                            Math.sqrt(DoubleStream.of(values)
                                            .map(value -> (value - mean) * (value - mean))
                                            .sum()
                                    / (values.length - 1)),
                            within(1e-8));
            assertThat(spread.quantile(0.25))
                    .isBetween(
                            values[(int) Math.ceil((0.25 - slack) * values.length) - 1],
                            values[(int) Math.ceil((0.25 + slack) * values.length) - 1]);
        }
    }
}
