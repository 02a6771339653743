package smalti.engine.coordinator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import smalti.engine.Fixtures;
import smalti.engine.db.Session;
import smalti.engine.scale.Bins;
import smalti.engine.scale.Transform;
import smalti.engine.selection.Condition;
import smalti.engine.selection.Identity;
import smalti.engine.selection.Interval;
import smalti.engine.selection.Intervals;
import smalti.engine.selection.Points;
import smalti.engine.selection.Resolution;
import smalti.engine.sql.Query;
import smalti.engine.sql.Sql;
import smalti.engine.sqltext.SqlText;

/** Faults that users of similar tools have met, as SQL text on every route. */
@ParameterizedClass
@EnumSource(names = {"CUBE", "TABLE", "DIRECT"})
class KnownFaultsTest {
    private static final String T = "FROM (VALUES (1, 1), (1, 3), (2, NULL), (3, 10)) t(k, x)";

    @TempDir
    Path folder;

    private final Route route;
    private final Identity brush = new Identity("brush");
    private Rig rig;

    KnownFaultsTest(Route route) {
        this.route = route;
    }

    @AfterEach
    void close() throws SQLException {
        rig.close();
    }

    private void open(String rows) throws SQLException {
        rig = new Rig(Fixtures.parquet(folder.resolve("t"), rows), route, true, Resolution.INTERSECT);
    }

    private RecordingView connect(String sql) {
        try (Session session = rig.engine.connect()) {
            return rig.connect(sql, SqlText.query(session, sql));
        }
    }

    private static Condition kBetween(int from, int to) {
        return new Intervals(List.of(new Interval(Sql.bin(Sql.column("k"), Bins.linear(0, 10, 10)), from, to)));
    }

    /** The rows under the condition, having checked that they came by the fastest route that the query has. */
    private List<List<Object>> answer(String sql, Condition condition, Route fastest) {
        RecordingView view = connect(sql);
        rig.publish(brush, condition);
        assertThat(view.failures).isEmpty();
        assertThat(rig.answersTo(sql))
                .extracting(Report::route)
                .containsExactly(route.compareTo(fastest) > 0 ? route : fastest);
        return view.last();
    }

    private void assertAsTheDirectQuery(String sql, Route fastest) throws SQLException {
        String filtered = sql.replaceFirst("FROM t\\b", "FROM (FROM t WHERE k >= 1 AND k < 4)");
        Rig.assertSameRows(answer(sql, kBetween(1, 4), fastest), rig.rowsOf(filtered), sql.contains("ORDER BY"), sql);
    }

    @Test
    void aBrushOverNoRowsCountsZeroAndLeavesTheRestNull() throws SQLException {
        open(T);
        assertThat(answer(
                        "SELECT count(*), sum(x), avg(x), min(x), var_pop(x), regr_count(x, k) FROM t",
                        kBetween(6, 9),
                        Route.CUBE))
                .containsExactly(Arrays.asList(0L, null, null, null, null, 0));
    }

    @Test
    void pickingAValueAndNullFindsBoth() throws SQLException {
        open("FROM (VALUES ('a'), (NULL), ('b')) t(s)");
        assertThat(answer("SELECT count(*) FROM t", Points.of(Sql.column("s"), Sql.text("a"), Sql.NULL), Route.CUBE))
                .containsExactly(List.of(2L));
    }

    @Test
    void aMeanIsWeightedByItsValuesAlone() throws SQLException {
        open(T);
        assertThat(answer("SELECT avg(x) FROM t", kBetween(1, 4), Route.CUBE)).containsExactly(List.of(14 / 3.0));
    }

    @Test
    void theSampleVarianceOfOneRowIsNull() throws SQLException {
        open(T);
        assertThat(answer("SELECT var_samp(x), var_pop(x) FROM t", kBetween(2, 4), Route.CUBE))
                .containsExactly(Arrays.asList(null, 0.0));
    }

    @Test
    void variancesAndRegressionsSurviveHugeOffsetsAndDerivedColumns() throws SQLException {
        open(
                "SELECT range % 5 AS k, 1e9 + (range * 7919 % 1000) AS x, 1700000000 + range * 60 AS epoch FROM range(3000)");
        assertAsTheDirectQuery(
                "WITH d AS (SELECT k, epoch, x + epoch / 100 AS y, x FROM t) SELECT count(*), var_samp(x), stddev(y), regr_slope(y, epoch), regr_intercept(y, epoch) FROM d",
                Route.CUBE);
    }

    @Test
    void havingSeesTheMergedMean() throws SQLException {
        open(T);
        assertThat(answer("SELECT k, count(*) FROM t GROUP BY k HAVING avg(x) > 2", kBetween(1, 4), Route.TABLE))
                .containsExactly(List.of(3, 1L));
    }

    @Test
    void orderAndLimitComeAfterTheRollUp() throws SQLException {
        open(T);
        assertThat(answer(
                        "SELECT k, count(*) FROM t GROUP BY 1 ORDER BY sum(x) DESC LIMIT 1",
                        kBetween(1, 4),
                        Route.TABLE))
                .containsExactly(List.of(3, 1L));
    }

    @Test
    void aWindowOverAggregatesIsAsTheDirectQuery() throws SQLException {
        open(T);
        assertAsTheDirectQuery(
                "SELECT k, sum(sum(x)) OVER (ORDER BY k), count(*) / sum(count(*)) OVER () FROM t GROUP BY k",
                Route.TABLE);
    }

    @Test
    void aGroupThatIsNotSelectedStillGroups() throws SQLException {
        open(T);
        assertAsTheDirectQuery("SELECT count(*) FROM t GROUP BY k", Route.CUBE);
    }

    @Test
    void distinctQueriesIssuedTogetherAreNotMerged() throws SQLException {
        open(T);
        List<RecordingView> views = List.of(connect("SELECT DISTINCT k FROM t"), connect("SELECT DISTINCT x FROM t"));
        rig.publish(brush, kBetween(0, 9));
        assertThat(views)
                .extracting(view -> view.answers.size(), view -> view.last().size())
                .containsExactly(tuple(2, 3), tuple(2, 4));
    }

    @Test
    void awkwardNamesAndValuesWorkAsAnyOther() throws SQLException {
        open(
                "FROM (VALUES (5, 'O''Hare', 1), (7, 'O''Hare', 1), (9, 'Midway', 1)) t(\"Sp. Def\", \"select\", \"a\"\"b\")");
        Condition picked = Points.of(Sql.column("select"), Sql.text("O'Hare"));
        assertThat(answer("SELECT \"a\"\"b\", avg(\"Sp. Def\") FROM t GROUP BY 1", picked, Route.CUBE))
                .containsExactly(List.of(1, 6.0));
    }

    @Test
    void rowsThatALogAxisCannotPlaceAreLeftOutAndCounted() throws SQLException {
        open("SELECT 1 AS k, unnest(['0', '-1', '10', 'nan', 'inf', '1e30'])::DOUBLE AS x");
        RecordingView view = rig.connect(
                "log",
                Query.from("t")
                        .selectGroup("bin", Sql.bin(Sql.column("x"), Bins.of(new Transform.Log(), 1, 100, 2)))
                        .select("n", Sql.count()));
        rig.publish(brush, kBetween(1, 2));
        assertThat(view.last()).containsExactlyInAnyOrder(List.of(1, 1L), Arrays.asList(null, 5L));
        assertThat(rig.answersTo("log")).extracting(Report::route).containsExactly(route);
    }

    @Test
    void aFileReplacedBetweenRunsGivesNewNumbers() throws SQLException {
        open(T);
        answer("SELECT max(x) FROM t", kBetween(1, 4), Route.CUBE);
        rig.close();
        open(T.replace("10", "11"));
        assertThat(answer("SELECT max(x) FROM t", kBetween(1, 4), Route.CUBE)).containsExactly(List.of(11));
    }

    @Test
    void usersOperatorsKeepDuckDbsMeaning() throws SQLException {
        open(T);
        RecordingView view = connect("SELECT sum(k ** 2), sum(x * k ^ 2) FROM t WHERE k // 2 = 1");
        rig.publish(brush, kBetween(1, 4));
        assertThat(view.last()).containsExactly(List.of(13.0, 90.0));
    }

    /** DuckDB's own aggregates are up to 1e-6 off on these rows, so the reference takes the offsets away first. */
    @Test
    void aTinySpreadOnAHugeOffsetIsWithinABillionthOfTheTruth() throws SQLException {
        open(
                "SELECT range % 5 AS k, 1e9 + range * 0.001 AS x, -1017000000 - range * 0.002 - (range * 7919 % 100) / 70 AS y FROM range(3000)");
        String statistics =
                "var_samp(%2$s), stddev(%1$s), corr(%1$s, %2$s), regr_slope(%1$s, %2$s), regr_r2(%1$s, %2$s)";
        String truth = "SELECT " + statistics.formatted("y + 1017000000", "x - 1e9")
                + ", avg(y) - regr_slope(y + 1017000000, x - 1e9) * avg(x) FROM t WHERE k BETWEEN 1 AND 3";
        String asked = "SELECT " + statistics.formatted("y", "x") + ", regr_intercept(y, x) FROM t";
        Rig.assertSameRows(answer(asked, kBetween(1, 4), Route.CUBE), rig.rowsOf(truth), false, asked);
    }
}
