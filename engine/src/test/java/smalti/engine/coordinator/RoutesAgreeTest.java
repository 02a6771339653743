package smalti.engine.coordinator;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import smalti.engine.Engine;
import smalti.engine.Fixtures;
import smalti.engine.db.WorkHandle;
import smalti.engine.memory.MemoryBudget;
import smalti.engine.scale.Bins;
import smalti.engine.scale.Transform;
import smalti.engine.selection.Clause;
import smalti.engine.selection.Identity;
import smalti.engine.selection.Interval;
import smalti.engine.selection.Intervals;
import smalti.engine.selection.Resolution;
import smalti.engine.selection.Selection;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Sql;

/** Cross-filters awkward rows with several brushes, and checks each route against a plain loop over the rows. */
class RoutesAgreeTest {
    private static final List<String> COLUMNS = List.of("a", "b", "c", "d");

    @TempDir
    Path folder;

    private final Random random = new Random(7);
    private final List<Double[]> rows = Stream.generate(() -> new Double[] {awkward(), awkward(), awkward(), awkward()})
            .limit(2000)
            .toList();

    private record Plot(List<Expr.Bin> keys, List<Expr.Bin> axes, Client client, RecordingView view, Identity brush) {}

    private Double awkward() {
        return switch (random.nextInt(30)) {
            case 0 -> null;
            case 1 -> List.of(Double.NaN, 1 / 0.0, -1 / 0.0, 1e30, -0.0).get(random.nextInt(5));
            case 2, 3, 4, 5, 6, 7, 8, 9 -> (random.nextInt(111) - 5) / 10.0;
            default -> random.nextDouble() * 10;
        };
    }

    private static Expr.Bin bin(String column, int count) {
        return Sql.bin(Sql.column(column), Bins.linear(0, 10, count));
    }

    @ParameterizedTest
    @EnumSource(names = {"CUBE", "TABLE", "DIRECT"})
    void everyViewHoldsTheRightCountsAfterEveryMove(Route route) {
        try (Engine engine = new Engine(new Settings(route, false, MemoryBudget.standard()))) {
            engine.catalog().open("t", Fixtures.parquet(folder.resolve("t"), COLUMNS, rows), new WorkHandle());
            Coordinator coordinator = engine.coordinator();
            Selection selection = new Selection(Resolution.CROSSFILTER);
            Expr.Bin log = Sql.bin(Sql.column("d"), Bins.of(new Transform.Log(), 0.01, 10, 3));
            List<Plot> plots = List.of(
                    plot(coordinator, selection, List.of(bin("a", 60), bin("b", 50)), bin("a", 100), bin("b", 50)),
                    plot(coordinator, selection, List.of(bin("c", 70), bin("d", 40)), bin("c", 70), bin("d", 40)),
                    plot(coordinator, selection, List.of(bin("c", 10)), bin("c", 100)),
                    plot(coordinator, selection, List.of(log), log),
                    plot(coordinator, selection, List.of(), bin("b", 7)));
            coordinator.settled().join();
            Set<Route> taken = ConcurrentHashMap.newKeySet();
            coordinator.onReport(report -> taken.add(report.route()));

            Map<Plot, Clause> brushes = new HashMap<>();
            for (int gesture = 0; gesture < 14; gesture++) {
                Plot brushed = plots.get(gesture < plots.size() ? gesture : random.nextInt(plots.size()));
                selection.activate(randomClause(brushed));
                coordinator.settled().join();
                for (int move = 0; move < 4; move++) {
                    if (move == 3 && random.nextInt(3) > 0) {
                        brushes.remove(brushed);
                        selection.clear(brushed.brush());
                    } else {
                        brushes.put(brushed, randomClause(brushed));
                        selection.update(brushes.get(brushed));
                    }
                    coordinator.settled().join();
                    for (Plot plot : plots) {
                        assertThat(plot.view().failures).isEmpty();
                        assertThat(new HashSet<>(plot.view().last()))
                                .hasSameSizeAs(plot.view().last())
                                .isEqualTo(expected(plot, brushes));
                    }
                }
            }
            assertThat(taken).containsExactly(route);
        }
    }

    private static Plot plot(Coordinator coordinator, Selection selection, List<Expr.Bin> keys, Expr.Bin... axes) {
        Client client = coordinator.connect(keys.toString(), selection);
        RecordingView view = RecordingView.counting(keys.toArray(Expr[]::new));
        client.setView(view);
        return new Plot(keys, List.of(axes), client, view, new Identity(keys.toString()));
    }

    private Clause randomClause(Plot plot) {
        List<Interval> intervals = plot.axes().stream()
                .map(axis -> Interval.snapped(axis, random.nextDouble() * 7 - 2, random.nextDouble() * 9 + 3))
                .toList();
        return new Clause(plot.brush(), Set.of(plot.client().identity()), intervals);
    }

    private Set<List<Object>> expected(Plot plot, Map<Plot, Clause> brushes) {
        List<Interval> filters = brushes.entrySet().stream()
                .filter(brush -> !brush.getKey().equals(plot))
                .flatMap(brush -> ((Intervals) brush.getValue().condition()).each().stream())
                .toList();
        Map<List<Object>, Long> counts = new HashMap<>(plot.keys().isEmpty() ? Map.of(List.of(), 0L) : Map.of());
        for (Double[] row : rows) {
            if (filters.stream().allMatch(filter -> {
                Integer bin = binOf(row, filter.axis());
                return bin != null && bin >= filter.from() && bin < filter.to();
            })) {
                counts.merge(
                        plot.keys().stream().<Object>map(key -> binOf(row, key)).toList(), 1L, Long::sum);
            }
        }
        return counts.entrySet().stream()
                .map(group -> Stream.concat(group.getKey().stream(), Stream.of(group.getValue()))
                        .toList())
                .collect(Collectors.toSet());
    }

    /** By walking the edges, which is the definition. */
    private static Integer binOf(Double[] row, Expr.Bin axis) {
        Double value = row[COLUMNS.indexOf(((Expr.Column) axis.field()).name())];
        Bins bins = axis.bins();
        if (value == null || !(value >= bins.lo() && value <= bins.hi())) {
            return null;
        }
        int bin = 0;
        while (bin + 1 < bins.count() && value >= bins.edge(bin + 1)) {
            bin++;
        }
        return bin;
    }
}
