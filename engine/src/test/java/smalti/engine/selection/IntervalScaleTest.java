package smalti.engine.selection;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import smalti.engine.Engine;
import smalti.engine.Fixtures;
import smalti.engine.coordinator.Settings;
import smalti.engine.db.Batch;
import smalti.engine.db.WorkHandle;
import smalti.engine.scale.Transform;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Query;
import smalti.engine.sql.Sql;
import smalti.engine.table.Table;

/** Which rows each kind of scale and rounding selects, in the real database. */
class IntervalScaleTest {
    @TempDir
    Path folder;

    private final Engine engine = new Engine(Settings.standard());

    @AfterEach
    void close() {
        engine.close();
    }

    private Table open(String values, String type) {
        String rows = "SELECT v::" + type + " AS x, v AS written FROM (SELECT unnest(string_split('" + values
                + "', ',')) AS v)";
        return engine.catalog().open("t", Fixtures.parquet(folder.resolve("t"), rows), new WorkHandle());
    }

    /** Also holds that the condition on the rows and the one on their dimensions agree. */
    private String selected(Condition condition) {
        List<String> both = Stream.of(condition.predicate(), condition.over(condition.dimensions()))
                .map(predicate -> {
                    try (Batch rows = engine.query(Query.from("t").where(predicate), new WorkHandle())) {
                        return Fixtures.rows(rows, "written").stream()
                                .map(row -> row.get(0).toString())
                                .collect(Collectors.joining(","));
                    }
                })
                .toList();
        assertThat(both.get(1)).isEqualTo(both.get(0));
        return both.get(0);
    }

    private String selected(IntervalScale scale, double from, double to) {
        return selected(new Intervals(List.of(scale.snap(from, to))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            FLOOR | 0.3 | 0.7 | 0.3,0.34,0.66
            FLOOR | 0.7 | 1   | 0.7,0.74,0.76,1
            CEIL  | 0.3 | 0.7 | 0.34,0.66,0.7
            CEIL  | 0   | 0.3 | 0,0.26,0.3
            CEIL  | 0   | 0   | 0
            ROUND | 0.3 | 0.7 | 0.26,0.3,0.34,0.66,0.7,0.74
            """)
    void roundingDecidesTheEnds(IntervalScale.Rounding rounding, double from, double to, String expected) {
        open("-0.04,0,0.26,0.3,0.34,0.66,0.7,0.74,0.76,1,1.04,nan", "DOUBLE");
        assertThat(selected(new IntervalScale(Sql.column("x"), Transform.LINEAR, 0, 1, 10, rounding), from, to))
                .isEqualTo(expected);
    }

    @Test
    void everyScaleSnapsToItsOwnPixels() {
        open("-1,0,1,3,4,9,10,16,99,100,1000", "INTEGER");
        Expr x = Sql.column("x");
        assertThat(selected(
                        new IntervalScale(x, new Transform.Log(), 1, 1000, 3, IntervalScale.Rounding.FLOOR), 8, 120))
                .isEqualTo("10,16,99");
        assertThat(selected(new IntervalScale(x, new Transform.Log(), 1, 1000, 3, IntervalScale.Rounding.CEIL), 8, 120))
                .isEqualTo("16,99,100");
        assertThat(selected(
                        new IntervalScale(x, new Transform.Power(0.5), 0, 100, 10, IntervalScale.Rounding.FLOOR),
                        3.5,
                        15))
                .isEqualTo("4,9,10");
        assertThat(selected(
                        new IntervalScale(x, new Transform.Symlog(1), -15, 15, 4, IntervalScale.Rounding.FLOOR),
                        -2,
                        0.2))
                .isEqualTo("-1");
        assertThat(selected(IntervalScale.identity(x, 0, 100, 4, IntervalScale.Rounding.FLOOR), 3, 13))
                .isEqualTo("4,9,10");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            DATE         | 1975-01-01,2000-01-01,2025-01-01,infinity                                               | 50
            TIMESTAMP_S  | 2020-01-01 00:00:01,2020-01-01 00:00:02,2020-01-01 00:00:03                             | 2
            TIMESTAMP_MS | 1960-01-01 00:00:00.001,1960-01-01 00:00:00.002,1960-01-01 00:00:00.003                 | 200
            TIMESTAMP    | 2020-01-01 00:00:00.000001,2020-01-01 00:00:00.000002,2020-01-01 00:00:00.000003        | 500
            TIMESTAMP_NS | 2020-01-01 00:00:00.000000001,2020-01-01 00:00:00.000000501,2020-01-01 00:00:00.000001  | 500
            TIMESTAMPTZ  | 2020-01-01 02:00:00.000001+02,2020-01-01 00:00:00.000002+00,2019-12-31 19:00:00.000003-05 | 500
            """)
    void aTimeCanBeBrushedApartFromItsNeighbours(String type, String values, int pixels) {
        String first = values.split(",", -1)[0].replace("02:00:00.000001+02", "00:00:00.000001");
        Instant origin = Instant.parse(first.length() == 10 ? first + "T00:00:00Z" : first.replace(' ', 'T') + "Z");
        TimeField time = new TimeField(open(values, type).column("x"), origin);
        double last;
        try (Batch range =
                engine.query(Query.from("t").select("last", Sql.aggregate("max", time.micros())), new WorkHandle())) {
            last = range.numbers("last").applyAsDouble(0);
        }
        IntervalScale scale =
                new IntervalScale(time.micros(), Transform.LINEAR, 0, last, pixels * 2, IntervalScale.Rounding.FLOOR);
        assertThat(selected(scale, last * 0.25, last * 0.75)).isEqualTo(values.split(",", -1)[1]);
        assertThat(time.toMicros(time.toInstant(last))).isEqualTo(last);
    }

    @ParameterizedTest
    @CsvSource({
        "CONTAINS, a%, false, 'Ba%b,a%'",
        "PREFIX, b, false, 'Ba%b,bab'",
        "PREFIX, b, true, bab",
        "SUFFIX, B, false, 'Ba%b,bab'",
        "REGEXP, ^b.b, false, bab"
    })
    void aMatchTakesItsPatternLiterallyUnlessItIsARegularExpression(
            Match.Kind kind, String pattern, boolean isCaseSensitive, String expected) {
        open("Ba%b,bab,a%", "VARCHAR");
        assertThat(selected(new Match(Sql.column("x"), kind, pattern, isCaseSensitive)))
                .isEqualTo(expected);
    }
}
