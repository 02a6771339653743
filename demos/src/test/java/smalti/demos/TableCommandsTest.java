package smalti.demos;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import smalti.engine.Engine;
import smalti.engine.coordinator.Settings;
import smalti.engine.db.Session;
import smalti.engine.db.WorkHandle;
import smalti.engine.sql.Command;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Query;
import smalti.engine.sql.Relation;
import smalti.engine.sql.Sql;

class TableCommandsTest {
    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void inspectPrintsRowsColumnsAndTheHeadAndTellsOfBadRows() throws IOException {
        Run run =
                Run.of("inspect", write("t.csv", "x,\"a, b\"\n1.5,\"say \"\"hi\"\"\"\nNaN,\ncut\n-2,z\n"), "--head", 2);

        assertThat(run.out())
                .isEqualTo(
                        "rows: 3\ncolumn,type,missing,min,max\nx,DOUBLE,1,-2.0,1.5\n\"a, b\",VARCHAR,1,\"say \"\"hi\"\"\",z\n\nx,\"a, b\"\n1.5,\"say \"\"hi\"\"\"\n,\n");
        assertThat(run.err()).startsWith("smalti: t.csv: left out 1 row").contains("(line 4)");
        assertThat(run.status()).isZero();
    }

    @Test
    void inspectCountsAParquetFilesNaNAsMissing() throws IOException {
        Path file = folder.resolve("t.parquet");
        try (Engine engine = new Engine(Settings.standard());
                Session session = engine.connect()) {
            session.execute(
                    new Command.CopyToParquet(
                            Query.from(new Relation.Function("range", Sql.whole(3), Map.of()))
                                    .select("x", new Expr.Raw("if(range = 1, 'nan'::DOUBLE, range)"))
                                    .select("list", new Expr.Raw("[1]")),
                            file.toString(),
                            Map.of()),
                    new WorkHandle());
        }

        assertThat(Run.of("inspect", file).out()).endsWith("x,DOUBLE,1,0.0,2.0\nlist,INTEGER[],0,,\n");
    }

    @Test
    void optionsComeFromTheCommandLineOrASpecification() throws IOException {
        Path file = write("t.dat", "x\ty\n1,234\t1\n");
        Path spec = write(
                "s.yaml",
                "data: {t: {file: t.dat, decimal: comma}}\nplot: [{mark: barY, data: {from: t}, x: y, y: {sum: x}}]");

        assertThat(Run.of("inspect", file, "--decimal", "point").out()).contains("x,BIGINT,0,1234,1234");
        assertThat(Run.of("render", spec, "--do", "values 1").out()).contains("1,1.234");
        assertThat(Run.of("inspect", file, "--decimal", "dot"))
                .satisfies(
                        run -> assertThat(run.status()).isEqualTo(2),
                        run -> assertThat(run.err()).contains("point|comma"));
    }

    @Test
    void aSpecificationAtAnAddressFindsItsDataThere() throws IOException {
        Map<String, String> files = Map.of(
                "/a/s.yaml",
                "data: {t: {file: t.csv}}\nplot: [{mark: barY, data: {from: t}, x: k, y: {count: }}]",
                "/a/t.csv",
                "k,n\na,1\na,2\n");
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        files.forEach((path, text) -> server.createContext(path, exchange -> {
            exchange.sendResponseHeaders(200, 0);
            try (OutputStream out = exchange.getResponseBody()) {
                out.write(text.getBytes(StandardCharsets.UTF_8));
            }
        }));
        server.start();
        try {
            String root = "http://127.0.0.1:" + server.getAddress().getPort();

            assertThat(Run.of("render", root + "/a/s.yaml", "--do", "values 1").sums())
                    .containsExactly(2L);
            assertThat(Run.of("render", root + "/a/s.yaml", "--data", root + "/a/t.csv?v=2", "--do", "values 1")
                            .err())
                    .contains("downloading t.csv");
            assertThat(Run.of("inspect", root + "/a/t.csv").out()).startsWith("rows: 2\n");
        } finally {
            server.stop(0);
        }
    }

    @Test
    void theDemosTakeRawArchiveFiles() throws IOException {
        Path stars = write(
                "g.csv",
                "source_id,ra,dec,parallax,phot_g_mean_mag,bp_rp\n1,266.4,-28.9,7.5,12.5,1.5\n2,56.7,24.1,1.5,15.5,0.5\n");
        Path trips = write(
                "t.csv",
                "Trip_Pickup_DateTime,Start_Lon,Start_Lat,End_Lon,End_Lat\n2009-01-04 02:52:00,-73.99,40.72,-73.99,40.69\n2009-01-04 15:10:00,-73.98,40.73,0,0\n");

        assertThat(Run.of(
                                "render",
                                "demo:gaia",
                                "--data",
                                stars,
                                "--projection",
                                "hammer",
                                "--do",
                                "brush sky 355 5 -5 5",
                                "--do",
                                "values hrd",
                                "--do",
                                "values sky")
                        .sums())
                .containsExactly(1L, 2L);
        assertThat(Run.of(
                                "render",
                                "demo:taxi",
                                "--data",
                                trips,
                                "--do",
                                "values dropoff",
                                "--do",
                                "brush hour 12 18",
                                "--do",
                                "values pickup")
                        .sums())
                .containsExactly(1L, 1L);
        assertThat(Run.of("render", "demo:taxi", "--data", stars).err()).contains("has longitudes and latitudes");
    }

    /** The counts are those of astropy and pandas. */
    @ParameterizedTest
    @CsvSource({
        "gaia/gdr2_sm.vot, 100, 96, 2296, sky", "gaia/gdr3_sm.fits, 1000, 152, 41466, sky",
                "gaia/pleiades-result.csv, 15118, 9, 1526, sky",
        "gaia/query-result.ecsv, 5, 153, 376, sky", "gaia/tabledata.vot, 2, 152, 79, sky",
                "tables/mountains.csv, 111, 11, 1, main",
        "tables/nba-games.csv, 4920, 38, 0, main", "tables/seattle-911.csv, 706, 19, 435, map",
                "taxi/green_tripdata_2013-08.csv.gz, 7623, 20, 15246, pickup",
        "taxi/yellow_2014_cut_short.csv, 4, 18, 0, pickup", "taxi/yellow_tripdata_2015-01.csv.gz, 49999, 19, 0, dropoff"
    })
    void realTablesOpenWhole(String name, long rows, int columns, long missing, String plot) {
        Path file = SharedFiles.require("data/" + name);
        List<String> lines = Run.of("inspect", file).out().lines().toList();

        assertThat(lines).hasSize(2 + columns).startsWith("rows: " + rows);
        assertThat(lines.stream()
                        .skip(2)
                        .mapToLong(line -> Long.parseLong(line.split(",", -1)[2]))
                        .sum())
                .isEqualTo(missing);
        Run values = Run.of("render", file, "--do", "values " + plot);
        // Few rows are dots, and many are counted in cells.
        assertThat(
                        values.out().startsWith("x1,")
                                ? values.sums().get(0)
                                : values.out().strip().lines().count() - 1)
                .isBetween(rows * 9 / 10, rows);
    }
}
