package smalti.demos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import smalti.demos.launcher.Demo;
import smalti.engine.Engine;
import smalti.engine.coordinator.Settings;
import smalti.engine.db.WorkHandle;
import smalti.engine.table.Table;

class CommandLineTest {
    @TempDir
    Path folder;

    private Path spec;

    @BeforeEach
    void writeDashboard() throws IOException {
        Files.writeString(folder.resolve("t.csv"), "a,b\n0.1,1\n0.3,1\n0.35,3\n1,4\n");
        spec = Files.writeString(folder.resolve("s.yaml"), """
                data: { t: { file: t.csv } }
                params: { brush: { select: crossfilter } }
                plotDefaults: { width: 160, height: 150 }
                hconcat:
                  - name: bars
                    plot:
                      - { mark: rectY, data: { from: t, filterBy: $brush }, x: { bin: a, step: 0.1 }, y: { count: } }
                      - { select: intervalX, as: $brush }
                    xDomain: [0, 1]
                  - name: map
                    plot:
                      - { mark: raster, data: { from: t, filterBy: $brush }, x: a, y: b, pixelSize: 50 }
                      - { select: intervalXY, as: $brush }
                    xDomain: [0, 1]
                    yDomain: [0, 4]
                """);
    }

    @Test
    void valuesPrintsCsvAndThenAnEmptyLine() {
        assertThat(Run.of("render", spec, "--do", "values bars", "--do", "values 2 1"))
                .isEqualTo(new Run(0, """
                        x1,x2,y
                        0.1,0.2,1
                        0.3,0.4,2
                        0.9,1,1

                        x1,x2,y1,y2,value
                        0,0.5,0,2,2
                        0,0.5,2,4,1
                        0.5,1,2,4,1

                        """, ""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"cube", "table", "direct"})
    void theLogShowsThatTheAskedRouteAnswered(String route) throws IOException {
        Path log = folder.resolve("log");
        Run run = Run.of(
                "render", spec, "--route", route, "--log", log, "--do", "brush bars 0.302 0.998", "--do", "values map");
        assertThat(run.sums()).containsExactly(3L);
        assertThat(Files.readAllLines(log))
                .allMatch(line -> line.matches("\\{\"plot\":\"\\w+\",.*\"ms\":[0-9.]+,\"rows\":\\d+.*}"))
                .last()
                .asString()
                .startsWith("{\"plot\":\"map\",\"kind\":\"answer\",\"route\":\"" + route + "\"")
                .matches(line -> line.contains("\"sql\"") != route.equals("cube"));
    }

    @Test
    void actionsAndScriptsRunInTheOrderGiven() throws IOException {
        Path script = Files.writeString(folder.resolve("script"), "values bars # brushed\nclear map\n");
        assertThat(Run.of("render", spec, "--do", "brush map 0 1 0 2", "--script", script, "--do", "values bars")
                        .sums())
                .containsExactly(2L, 4L);
    }

    @Test
    void dataReplacesATablesFile() throws IOException {
        Path other = Files.writeString(folder.resolve("other.csv"), "a,b\n0.5,1\n");
        assertThat(Run.of("render", spec, "--data", "t=" + other, "--do", "values map")
                        .sums())
                .containsExactly(1L);
        assertThat(Run.of("render", spec, "--data", other, "--do", "values map").sums())
                .containsExactly(1L);
    }

    @Test
    void aPictureKeepsTheSpecificationsSizeUnlessToldOtherwise() throws IOException {
        Path own = folder.resolve("own.png");
        Path sized = folder.resolve("sized.png");
        assertThat(Run.of("render", spec, "-o", own).err()).contains("320 x 150, drawn by OpenGL");
        assertThat(Run.of(
                                "render",
                                spec,
                                "--renderer",
                                "cpu",
                                "--size",
                                "500x200",
                                "--scale",
                                "2",
                                "--do",
                                "shot '" + sized + "'")
                        .status())
                .isZero();
        assertThat(Stream.of(ImageIO.read(own.toFile()), ImageIO.read(sized.toFile())))
                .extracting(BufferedImage::getWidth, BufferedImage::getHeight)
                .containsExactly(tuple(320, 150), tuple(1000, 400));
    }

    @Test
    void aTableIsNeverWrittenOver() {
        Path table = folder.resolve("t.csv");
        assertThat(Run.of("render", spec, "--log", table).err()).contains("will not write");
        assertThat(table).content().startsWith("a,b");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1 | --do       | values mpa      | unknown plot "mpa"; did you mean "map"?
            1 | --do       | values 3        | there is no plot 3
            1 | --do       | values map 2    | there is no mark 2
            1 | --do       | brush map 0 1   | this brush takes four numbers
            1 | --data     | tt=x.csv        | unknown table "tt"; did you mean "t"?
            1 | --data     | t=absent.csv    | no such file: absent.csv
            1 | --script   | absent.txt      | no such file: absent.txt
            1 | -o         | absent/a.png    | there is no folder
            1 | -o         | a.jpg           | pictures are PNG or SVG files
            2 | --route    | cub             | did you mean "cube"?
            2 | --size     | 100             | expected WIDTHxHEIGHT
            2 | --memory   | 1k              | at least 128m
            2 | --rendrer  | cpu             | did you mean "--renderer"?
            """)
    void aMistakeGetsAShortMessageAndItsExitStatus(int status, String option, String value, String message) {
        Run run = Run.of("render", spec, option, value);
        assertThat(run.status()).isEqualTo(status);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).startsWith("smalti: ").contains(message).hasLineCount(status);
    }

    @Test
    void unknownCommandsAndDemosGetTheNearestName() {
        assertThat(Run.of("rendr").err()).contains("did you mean \"render\"?");
        assertThat(Run.of("demo", "gaya").err()).contains("did you mean \"gaia\"?");
    }

    @Test
    void theAirlinesDemoShowsEachAirlineOfAResampledFile() throws IOException {
        Path sample = Files.writeString(
                folder.resolve("sample.csv"), "airline,time,delay,distance\nAA,8.5,10,500\nZZ,9.5,-5,700\n");
        Path file = folder.resolve("generated.parquet");
        assertThat(Run.of("generate", "airlines", "--rows", "2k", "--from", sample, "-o", file)
                        .status())
                .isZero();
        assertThat(Run.of("render", "demo:airlines", "--data", file, "--do", "values 1")
                        .out())
                .contains("AA", "ZZ");
        assertThat(Run.of("render", "demo:airlines", "--data", file, "--do", "set 'Departed by' 9", "--do", "values 1")
                        .out())
                .contains("AA")
                .doesNotContain("ZZ");
    }

    @Test
    void anExportOfSyntheticRowsStaysSynthetic() {
        Path file = folder.resolve("generated.parquet");
        Path export = folder.resolve("export.parquet");
        Run.of("generate", "property", "--rows", "2k", "-o", file);
        Run run = Run.of(
                "render",
                "demo:property",
                "--data",
                file,
                "--do",
                "brush date 1995 2010",
                "--do",
                "export date '" + export + "'");
        assertThat(run.status()).as(run.err()).isZero();
        try (Engine engine = new Engine(Settings.standard())) {
            Table table = engine.catalog().open("export", export, new WorkHandle());
            assertThat(table.isSynthetic()).isTrue();
            assertThat(table.rows()).isBetween(900L, 1300L);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"GAIA", "TAXI", "FLIGHTS", "PROPERTY"})
    void eachDemoRunsOnWhatGenerateWrites(Demo demo) {
        Path file = folder.resolve("generated.parquet");
        assertThat(Run.of("generate", demo.id(), "--rows", "2k", "--seed", "3", "-o", file)
                        .status())
                .isZero();
        assertThat(Run.of("render", "demo:" + demo.id(), "--data", file, "--do", "values 1")
                        .sums()
                        .get(0))
                .isBetween(1700L, 2000L);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cube", "table"})
    void aPreparedDashboardBuildsNoTable(String route) throws IOException {
        assertThat(Run.of("prepare", spec).err()).contains("for map", "for bars");
        Path log = folder.resolve("log");
        Run run = Run.of(
                "render",
                spec,
                "--route",
                route,
                "--log",
                log,
                "--do",
                "brush bars 0.3 1",
                "--do",
                "values map",
                "--do",
                "clear bars",
                "--do",
                "brush map 0 1 0 2",
                "--do",
                "values bars");
        assertThat(run.sums()).containsExactly(3L, 2L);
        assertThat(Files.readAllLines(log))
                .noneMatch(line -> line.contains("CREATE"))
                .last()
                .asString()
                .contains("\"route\":\"" + route);
        assertThat(Run.of("prepare", spec).err()).doesNotContain("built a table");
    }

    @ParameterizedTest
    @ValueSource(strings = {"cube", "table", "direct"})
    void aSliderIncludesTheFloatsWrittenAsItsEnds(String route) throws IOException, SQLException {
        try (Connection duck = DriverManager.getConnection("jdbc:duckdb:");
                Statement statement = duck.createStatement()) {
            statement.execute(
                    "COPY (SELECT (range / 10)::FLOAT AS f FROM range(200)) TO '" + folder.resolve("f.parquet") + "'");
        }
        Path sliding = Files.writeString(folder.resolve("f.yaml"), """
        data: { t: { file: f.parquet } }
        vconcat:
          - { input: slider, label: Most, select: interval, field: f, as: $upTo, min: 0.7, max: 15, step: 0.1 }
          - plot: [{ mark: rectY, data: { from: t, filterBy: $upTo }, x: { bin: f }, y: { count: } }]
        """);
        Run run = Run.of(
                "render",
                sliding,
                "--route",
                route,
                "--do",
                "set Most 12.8",
                "--do",
                "values 1",
                "--do",
                "set Most 0.7",
                "--do",
                "values 1");
        assertThat(run.sums()).containsExactly(122L, 1L);
    }
}
