package smalti.viewer.mark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import smalti.engine.Engine;
import smalti.engine.coordinator.Settings;
import smalti.engine.db.Session;
import smalti.engine.db.WorkHandle;
import smalti.engine.sql.Command;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Operator;
import smalti.engine.sql.Query;
import smalti.engine.sql.Relation;
import smalti.engine.sql.Sql;
import smalti.engine.sql.SqlType;
import smalti.viewer.Scripted;
import smalti.viewer.axis.Scale;
import smalti.viewer.axis.Tick;
import smalti.viewer.axis.TimeTicks;
import smalti.viewer.axis.Times;
import smalti.viewer.plot.MarkStatus;
import smalti.viewer.spec.Extent;

class TimesTest {
    private static final String LAYOUT = """
params: {s: {select: crossfilter}}
hconcat:
- plot: [{mark: rectY, data: {from: t, filterBy: $s}, x: {bin: at}, y: {count: null}}, {select: intervalX, as: $s}]
- plot: [{mark: raster, data: {from: t, filterBy: $s}, x: at, y: v, width: 2, height: 1}, {select: intervalX, as: $s}]
""";

    @TempDir
    Path folder;

    private Scripted open(String type, String layout, String... times) {
        Path file = folder.resolve("times.parquet");
        Expr list = Sql.call("list_value", Stream.of(times).map(Sql::text).toArray(Expr[]::new));
        Query rows = Query.from(new Relation.Function("range", Sql.whole(times.length), Map.of()))
                .select(
                        "at",
                        Sql.cast(
                                Sql.call("list_extract", list, Operator.PLUS.of(Sql.column("range"), Sql.whole(1))),
                                new SqlType(type)))
                .select("v", Sql.column("range"));
        try (Engine engine = new Engine(Settings.standard());
                Session session = engine.connect()) {
            session.execute(
                    new Command.CopyToParquet(rows, file.toString(), Map.of("made", "by a test")), new WorkHandle());
        }
        return new Scripted(file, layout);
    }

    private static TimeTicks ticks(Scripted view) {
        Scale scale = view.dashboard.plot("1").frame().x();
        return TimeTicks.choose(
                scale,
                (Times) scale.notation(),
                Optional.empty(),
                label -> 7.0 * label.length(),
                new Extent(0, 640),
                60);
    }

    private static double total(List<String> lines) {
        return lines.stream()
                .skip(1)
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(',') + 1)))
                .sum();
    }

    @ParameterizedTest
    @ValueSource(strings = {"DATE", "TIMESTAMP_S", "TIMESTAMP_MS", "TIMESTAMP", "TIMESTAMP_NS", "TIMESTAMPTZ"})
    void fiftyYearsAreBinnedBrushedAndLabelledByTheCalendar(String type) {
        try (Scripted view = open(
                type,
                LAYOUT,
                "1969-12-31 23:59:59+00",
                "1970-01-01 00:00:00+00",
                "1996-02-29 00:00:00+00",
                "2020-12-31 00:00:00+00")) {
            assertThat(view.run("values 1"))
                    .containsExactly(
                            "x1,x2,y",
                            "1965-01-01T00:00:00Z,1970-01-01T00:00:00Z,1",
                            "1970-01-01T00:00:00Z,1975-01-01T00:00:00Z,1",
                            "1995-01-01T00:00:00Z,2000-01-01T00:00:00Z,1",
                            "2020-01-01T00:00:00Z,2025-01-01T00:00:00Z,1");
            assertThat(total(view.run("values 2"))).isEqualTo(4);
            assertThat(total(view.run("brush 1 1990-01-01 2022-01-01", "values 2")))
                    .isEqualTo(2);
            assertThat(ticks(view).ticks())
                    .extracting(Tick::label)
                    .containsExactly("1970", "1980", "1990", "2000", "2010", "2020");
            assertThat(ticks(view).note()).isEqualTo("UTC");
            assertThat(total(view.run("view 2 1996-01-01 1997-01-01T00:00+02:00", "values 2")))
                    .isEqualTo(1);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"TIMESTAMP", "TIMESTAMP_NS", "TIMESTAMPTZ"})
    void timesAMicrosecondApartStayApart(String type) {
        try (Scripted view = open(
                type,
                LAYOUT,
                "2024-05-17 23:59:59.000001+00",
                "2024-05-17 23:59:59.000002+00",
                "2024-05-17 23:59:59.000003+00")) {
            assertThat(view.run("values 1").stream().skip(1).map(line -> line.substring(17, 27)))
                    .containsExactly("59.000001Z", "59.000002Z", "59.000003Z");
            assertThat(total(view.run("brush 1 2024-05-17T23:59:59.0000015 2024-05-17T23:59:59.0000025", "values 2")))
                    .isEqualTo(1);
            assertThat(ticks(view).ticks())
                    .extracting(Tick::label)
                    .doesNotHaveDuplicates()
                    .anyMatch(label -> label.startsWith("59.000002"));
            assertThat(ticks(view).note()).isEqualTo("UTC, from 2024-05-17 23:59");
        }
    }

    @Test
    void monthsHaveTheirOwnLengthsAndAnInstantCountsInUtc() {
        String layout = LAYOUT.replace("bin: at", "bin: at, interval: month")
                + "plotDefaults: {xDomain: [2024-01-01, 2024-04-01]}";
        try (Scripted view = open(
                "TIMESTAMPTZ",
                layout,
                "2024-03-01 01:00:00+02",
                "2024-03-01 00:00:00+00",
                "2024-04-15 00:00:00+00",
                "infinity")) {
            assertThat(view.run("values 1"))
                    .containsExactly(
                            "x1,x2,y",
                            "2024-02-01T00:00:00Z,2024-03-01T00:00:00Z,1",
                            "2024-03-01T00:00:00Z,2024-04-01T00:00:00Z,1");
            assertThat(view.dashboard.plot("1").marks().get(0).status()).isEqualTo(new MarkStatus.Ready(2));
            assertThatThrownBy(() -> view.run("brush 1 5 6")).hasMessageContaining("expected a time");
        }
    }

    @Test
    void eachDateHasADayOfItsOwn() {
        try (Scripted view = open("DATE", LAYOUT, "2024-02-28", "2024-02-29")) {
            assertThat(view.run("values 1"))
                    .containsExactly(
                            "x1,x2,y",
                            "2024-02-28T00:00:00Z,2024-02-29T00:00:00Z,1",
                            "2024-02-29T00:00:00Z,2024-03-01T00:00:00Z,1");
        }
    }
}
