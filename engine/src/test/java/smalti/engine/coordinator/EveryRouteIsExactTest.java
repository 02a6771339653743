package smalti.engine.coordinator;

import static org.assertj.core.api.Assertions.assertThat;
import static smalti.engine.sql.Sql.aggregate;
import static smalti.engine.sql.Sql.column;

import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import smalti.engine.Fixtures;
import smalti.engine.scale.Bins;
import smalti.engine.scale.Transform;
import smalti.engine.selection.Clause;
import smalti.engine.selection.Condition;
import smalti.engine.selection.Identity;
import smalti.engine.selection.Interval;
import smalti.engine.selection.IntervalScale;
import smalti.engine.selection.Intervals;
import smalti.engine.selection.Lasso;
import smalti.engine.selection.Points;
import smalti.engine.selection.Resolution;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Operator;
import smalti.engine.sql.Query;
import smalti.engine.sql.Sql;

/** Generated tables, queries and clauses on each route, against SQL that this test writes itself as text. */
class EveryRouteIsExactTest {
    private static final List<String> OF_ONE =
            List.of("count", "sum", "avg", "min", "max", "var_pop", "var_samp", "stddev_pop", "stddev_samp");
    private static final List<String> OF_TWO = List.of(
            "covar_pop",
            "covar_samp",
            "corr",
            "regr_count",
            "regr_avgx",
            "regr_avgy",
            "regr_sxx",
            "regr_syy",
            "regr_sxy",
            "regr_slope",
            "regr_intercept",
            "regr_r2");
    private static final List<String> TABLE_ONLY = List.of(
            "product(near)",
            "geomean(near)",
            "bit_and(whole)",
            "bit_or(whole)",
            "bit_xor(whole)",
            "bool_and(flag)",
            "bool_or(flag)",
            "arg_min(whole,id)",
            "arg_max(name,id)");

    /** {@code far} lies about 1e9, {@code nasty} has NaN and infinity, and {@code same} is constant. */
    private static final List<String> VALUES = List.of("near", "far", "whole", "nasty", "same", "epoch");

    @TempDir
    Path folder;

    private Random random;

    /** The same thing said twice: in the model, and as text. */
    private record Both<T>(T model, String sql) {}

    private record Case(String name, RecordingView view, String sql, Route fastest) {}

    private Path table(int seed) {
        String unit = "(hash(range, " + seed + ", %d) %% 1000003) / 1000003";
        return Fixtures.parquet(folder.resolve("t" + seed), """
                SELECT range AS id, nullif(floor(%s * 110) / 10 - 0.5, 3.3) AS a, CASE WHEN range %% 41 = 0 THEN 'NaN' ELSE %s * 10 END::DOUBLE AS b,
                  ['x', 'O''Hare', NULL, ''][1 + floor(%s * 4)::INT] AS name, nullif(range %% 5, 4)::INT AS k, nullif(range %% 3, 2) = 0 AS flag,
                  CASE WHEN range %% 7 > 0 THEN 0.5 + %s END AS near, 1e9 + 3000 * %s AS far, 0.1::DOUBLE AS same,
                  CASE WHEN range %% 11 > 0 THEN floor(%s * 2000)::BIGINT - 700 END AS whole, 1700000000000000000 + floor(%s * 1e15)::BIGINT AS epoch,
                  CASE range WHEN 5 THEN 'NaN' WHEN 60 THEN 'inf' ELSE %s END::DOUBLE AS nasty
                FROM range(600)
                """.formatted(
                        IntStream.range(0, 8).mapToObj(unit::formatted).toArray()));
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private Both<Expr> call(String function, String... columns) {
        Expr.Aggregate call =
                aggregate(function, Stream.of(columns).map(Sql::column).toArray(Expr[]::new));
        String sql = function + "(" + String.join(", ", columns) + ")";
        return random.nextInt(4) == 0 && !function.equals("geomean")
                ? new Both<>(
                        call.where(Operator.GREATER.of(column("whole"), Sql.whole(0))),
                        sql + " FILTER (WHERE whole > 0)")
                : new Both<>(call, sql);
    }

    private Case connect(Rig rig, String name, List<Both<Expr>> outputs, Route fastest) {
        String key = any(List.of("", "k", "name", "flag"));
        Query query = key.isEmpty()
                ? Query.from("t").select("key", Sql.count())
                : Query.from("t").selectGroup("key", column(key));
        for (Both<Expr> output : outputs) {
            query = query.select("c" + query.outputs().size(), output.model());
        }
        String sql = "SELECT " + (key.isEmpty() ? "count(*)" : key)
                + outputs.stream().map(output -> ", " + output.sql()).collect(Collectors.joining()) + " FROM t WHERE %s"
                + (key.isEmpty() ? "" : " GROUP BY 1");
        return new Case(name, rig.connect(name, query), sql, fastest);
    }

    private List<Case> cases(Rig rig) {
        String y = any(VALUES);
        String x = any(VALUES.stream().filter(other -> !other.equals(y)).toList());
        String one = any(VALUES);
        Query derived = Query.from("t")
                .select("k", column("k"))
                .select("shifted", Operator.MINUS.of(column("far"), column("near")));
        Query inner = Query.fromSubquery(derived)
                .selectGroup("k", column("k"))
                .select("spread", aggregate("var_samp", column("shifted")))
                .having(Operator.GREATER.of(Sql.count(), Sql.whole(3)));
        Expr share = Operator.DIVIDE.of(
                column("spread"), new Expr.Window("sum", List.of(column("spread")), List.of(), List.of()));
        return List.of(
                connect(rig, "counts", List.of(), Route.CUBE),
                connect(
                        rig,
                        "one",
                        OF_ONE.stream().map(function -> call(function, one)).toList(),
                        Route.CUBE),
                connect(
                        rig,
                        "mixed",
                        List.of(
                                call("sum", "epoch"),
                                call("min", "name"),
                                call("avg", "whole"),
                                call("max", "nasty"),
                                call("var_samp", "far")),
                        Route.CUBE),
                connect(
                        rig,
                        "two",
                        OF_TWO.stream().map(function -> call(function, y, x)).toList(),
                        Route.CUBE),
                connect(
                        rig,
                        "rest",
                        TABLE_ONLY.stream()
                                .map(text -> text.split("[(,)]"))
                                .map(words -> call(words[0], Arrays.copyOfRange(words, 1, words.length)))
                                .toList(),
                        Route.TABLE),
                new Case(
                        "nested",
                        rig.connect(
                                "nested",
                                Query.fromSubquery(inner)
                                        .select("k", column("k"))
                                        .select("share", share)),
                        "SELECT k, var_samp(far - near) / sum(var_samp(far - near)) OVER () FROM t WHERE %s GROUP BY k HAVING count(*) > 3",
                        Route.TABLE),
                connect(rig, "median", List.of(call("median", "near")), Route.DIRECT));
    }

    private Both<Interval> interval(String column, int bins) {
        int from = random.nextInt(bins / 2);
        int to = from + random.nextInt(bins - from + 1);
        String sql = "%s >= %se0 * 10 / %s AND %1$s %s %se0 * 10 / %3$s"
                .formatted(column, from, bins, to == bins ? "<=" : "<", to);
        return new Both<>(new Interval(Sql.bin(column(column), Bins.linear(0, 10, bins)), from, to), sql);
    }

    private Both<Condition> condition(int interactor) {
        Both<Interval> a = interval("a", 20);
        Both<Interval> b = interval("b", 8);
        int k = random.nextInt(4);
        int corner = 4 + random.nextInt(7);
        return switch (interactor) {
            case 0 -> new Both<>(new Intervals(List.of(a.model())), a.sql());
            case 1 -> new Both<>(new Intervals(List.of(a.model(), b.model())), a.sql() + " AND " + b.sql());
            case 2 ->
                new Both<>(
                        new Points(
                                List.of(column("name"), column("k")),
                                List.of(
                                        List.of(Sql.text("O'Hare"), Sql.whole(k)),
                                        List.of(Sql.NULL, Sql.NULL),
                                        List.of(Sql.text("x"), Sql.real(1)))),
                        "(name = 'O''Hare' AND k = " + k + " OR name IS NULL AND k IS NULL OR name = 'x' AND k = 1)");
            case 3 ->
                new Both<>(
                        Lasso.of(
                                a.model().axis(),
                                b.model().axis(),
                                List.of(
                                        new Lasso.Vertex(0, 0),
                                        new Lasso.Vertex(corner, 0),
                                        new Lasso.Vertex(0, corner))),
                        "a BETWEEN 0 AND 10 AND b BETWEEN 0 AND 10 AND least(19, floor(a * 2)) / 2 + 0.25 + floor(b / 1.25) * 1.25 + 0.625 < "
                                + corner);
            default ->
                new Both<>(
                        new Intervals(List.of(new IntervalScale(
                                        column("a"), Transform.LINEAR, 0, 10, 100, IntervalScale.Rounding.CEIL)
                                .snap(0, corner - 0.7))),
                        "a BETWEEN 0 AND " + (corner - 1) + ".3e0");
        };
    }

    @ParameterizedTest
    @CsvSource({"CUBE, 1", "CUBE, 2", "CUBE, 3", "CUBE, 4", "TABLE, 5", "TABLE, 6", "TABLE, 3", "DIRECT, 1"})
    void everyAnswerEqualsHandWrittenSqlAndTakesItsFastestRoute(Route route, int seed) throws SQLException {
        random = new Random(seed);
        try (Rig rig = new Rig(table(seed), route, false, Resolution.INTERSECT)) {
            List<Case> cases = cases(rig);
            List<Identity> interactors = IntStream.range(0, 5)
                    .mapToObj(number -> new Identity("interactor " + number))
                    .toList();
            Map<Integer, String> set = new HashMap<>();
            Set<String> answered = new HashSet<>();
            for (int step = 0; step < 15; step++) {
                int interactor = (step / 3 + seed) % 5;
                if (step % 3 == 2 && (set.size() > 1 || random.nextBoolean())) {
                    set.remove(interactor);
                    rig.reports.clear();
                    rig.selection.clear(interactors.get(interactor));
                    rig.settle();
                } else {
                    Both<Condition> condition = condition(interactor);
                    set.put(interactor, condition.sql());
                    rig.publish(interactors.get(interactor), condition.model());
                }
                String where =
                        Stream.concat(Stream.of("true"), set.values().stream()).collect(Collectors.joining(" AND "));
                for (Case one : cases) {
                    assertThat(one.view().failures).isEmpty();
                    Rig.assertSameRows(
                            one.view().last(),
                            rig.rowsOf(one.sql().formatted(where)),
                            false,
                            one.sql().formatted(where));
                    Route expected = route.compareTo(one.fastest()) > 0 ? route : one.fastest();
                    for (Report report : rig.answersTo(one.name())) {
                        assertThat(report.route()).as("%s", report).isEqualTo(expected);
                        assertThat(report.reason().isPresent()).as("%s", report).isEqualTo(expected != route);
                        answered.add(one.name());
                    }
                }
            }
            assertThat(answered).hasSameSizeAs(cases);
        }
    }

    @Test
    void aThousandMovesLeaveNoDrift() throws SQLException {
        random = new Random(9);
        try (Rig rig = new Rig(table(9), Route.CUBE, false, Resolution.INTERSECT)) {
            Expr.Bin fine = Sql.bin(column("near"), Bins.linear(0, 2, 100_000));
            List<RecordingView> views = List.of(
                    rig.connect(
                            "sorted cells",
                            Query.from("t").selectGroup("bin", fine).select("n", Sql.count())),
                    rig.connect(
                            "sums",
                            Query.from("t")
                                    .selectGroup("k", column("k"))
                                    .select("sum", aggregate("sum", column("far")))
                                    .select("slope", aggregate("regr_slope", column("near"), column("far")))));
            Identity brush = new Identity("brush");
            Condition start = new Intervals(List.of(
                    new Interval(interval("a", 20).model().axis(), 3, 15),
                    new Interval(interval("b", 8).model().axis(), 1, 7)));
            rig.publish(brush, start);
            List<List<List<Object>>> first =
                    views.stream().map(RecordingView::last).toList();
            for (int move = 0; move < 1000; move++) {
                rig.selection.update(new Clause(brush, Set.of(), condition(1).model()));
                rig.settle();
            }
            assertThat(rig.reports).hasSizeGreaterThan(1800).allMatch(report -> report.route() == Route.CUBE);
            rig.publish(brush, start);
            assertThat(views.stream().map(RecordingView::last)).isEqualTo(first);
        }
    }
}
