package smalti.demos.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.apache.arrow.vector.IntVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import smalti.engine.db.Database;
import smalti.engine.db.DuckDb;
import smalti.engine.db.WorkHandle;
import smalti.engine.error.SmaltiException;
import smalti.engine.table.Catalog;

class ResampleTest {
    private static final String FLIGHT = "SELECT 'AA' AS airline, 8.5 AS time, 3 AS delay, 500 AS distance";

    private final WorkHandle handle = new WorkHandle();

    @TempDir
    Path folder;

    @Test
    void everyRowIsDrawnEquallyOftenAndMovesLessThanHalfABlock() {
        Oracle made = resample(
                DataSet.TAXI,
                "SELECT range AS id, 1.0 AS time, 1e6 + 1e3 * id AS px, 2e5 AS py, 1e6 AS dx, 2e5 AS dy FROM range(4)");

        assertThat(made.texts("SELECT count(*) FROM t GROUP BY id"))
                .hasSize(4)
                .allSatisfy(count -> assertThat(Integer.parseInt(count)).isBetween(9_600, 10_400));
        assertThat(made.value("max(abs(px - 1e6 - 1e3 * id))")).isBetween(30.0, 130.0);
        assertThat(made.value("count(DISTINCT (px, py))")).isEqualTo(40_000);
    }

    @Test
    void hoursStayWithinTheDayAndIntegersWithinTheirType() {
        Oracle made = resample(
                DataSet.FLIGHTS,
                "SELECT 'AA' AS airline, unnest([0, 23.999, 24, 24.5])::FLOAT AS time, 127::TINYINT AS delay,"
                        + " 255::UTINYINT AS distance");

        assertThat(made.schema())
                .containsExactly("airline VARCHAR", "time FLOAT", "delay TINYINT", "distance UTINYINT");
        assertThat(made.texts("SELECT DISTINCT floor(time)::INT FROM t")).containsExactlyInAnyOrder("0", "23");
        assertThat(made.texts("SELECT DISTINCT delay FROM t")).containsExactlyInAnyOrder("126", "127");
        assertThat(made.value("min(distance)")).isBetween(252.0, 254.0);
    }

    @Test
    void starsAtTheRimAndThePoleStayOnTheSky() {
        Oracle made = resample(
                DataSet.GAIA,
                "SELECT unnest([3.627, 0]) AS u, unnest([0, 1.317]) AS v, 1 AS parallax, 9 AS phot_g_mean_mag,"
                        + " 1 AS bp_rp");

        assertThat(made.value("max(u)")).isLessThan(2 * Math.PI / Math.sqrt(3));
        assertThat(made.value("max(v)")).isLessThan(1.31737);
        assertThat(made.value("count(DISTINCT u)")).isGreaterThan(15_000);
    }

    @Test
    void nullStaysNullAndNanStaysNanWithoutSpreading() {
        Oracle made = resample(
                DataSet.GAIA,
                "SELECT unnest([1, 2, 3]) AS id, unnest([NULL, 'NaN', '1'])::FLOAT AS u, 0.5::FLOAT AS v,"
                        + " unnest([1, NULL, 1]) AS parallax, 9 AS phot_g_mean_mag, 1 AS bp_rp");

        assertThat(made.texts("SELECT DISTINCT concat_ws(' ', id, isnan(u), isnan(v), parallax IS NULL) FROM t"))
                .containsExactlyInAnyOrder("1 false false", "2 true false true", "3 false false false");
    }

    @Test
    void otherColumnsAreCopiedExactly() {
        String kept = "airline, id, \"a\"\"b\", day, moment, zoned, price, late";
        Oracle sample = sample("SELECT unnest(['O''Hare é', NULL]) AS airline, 1 AS TIME, 2 AS delay, 3 AS distance,"
                + " 9007199254740993 AS id, unnest([NULL, 0.1])::DOUBLE AS \"a\"\"b\", DATE '2020-02-29' AS day,"
                + " TIMESTAMP_NS '2020-01-01 00:00:00.000000001' AS moment, TIMESTAMPTZ '2020-01-01 00:00:00+02' AS"
                + " zoned, 1.25 AS price, true AS late");
        Oracle made = resample(DataSet.FLIGHTS, sample.file(), 1);

        String rows = "SELECT DISTINCT (" + kept + ")::VARCHAR FROM t ORDER BY ALL";
        assertThat(made.texts(rows)).hasSize(2).isEqualTo(sample.texts(rows));
        assertThat(made.schema()).isEqualTo(sample.schema());
    }

    @Test
    void aColumnThatCannotBeCopiedIsRefusedRatherThanLost() {
        Oracle sample = sample("SELECT 'AA' AS airline, 1 AS time, 2 AS delay, 3 AS distance, [1] AS legs");
        assertThatThrownBy(() -> resample(DataSet.FLIGHTS, sample.file(), 1)).hasMessageContaining("\"legs\"");
    }

    @Test
    void csvSampleGivesSyntheticParquet() throws IOException {
        Path sample = Files.writeString(folder.resolve("s.csv"), "airline,time,delay,distance\nAA,8.5,3,500\n");
        Oracle made = resample(DataSet.FLIGHTS, sample, 1);

        assertThat(made.value("avg(delay)")).isCloseTo(3, within(0.05));
        try (Database database = DuckDb.open(1 << 28)) {
            assertThat(new Catalog(database).open("t", made.file(), handle).isSynthetic())
                    .isTrue();
        }
    }

    @Test
    void seedFixesTheRows() {
        Path sample = sample(FLIGHT).file();
        String first = resample(DataSet.FLIGHTS, sample, 1).digest(40_000);

        assertThat(resample(DataSet.FLIGHTS, sample, 1).digest(40_000)).isEqualTo(first);
        assertThat(resample(DataSet.FLIGHTS, sample, 2).digest(40_000)).isNotEqualTo(first);
    }

    @Test
    void longSampleIsThinnedEvenly() {
        Path file = sample(FLIGHT + ", range::INT AS id FROM range(200000)").file();

        try (Database database = DuckDb.open(1 << 28);
                Sample sample = Sample.read(database, file, new Flights(), 2_000, handle)) {
            IntVector ids = (IntVector) sample.columns().get(4);
            assertThat(sample.rowCount()).isBetween(1_850, 2_150);
            assertThat(IntStream.range(0, sample.rowCount())
                            .map(ids::get)
                            .average()
                            .orElseThrow())
                    .isCloseTo(100_000, within(5_000.0));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "SELECT * RENAME (delay AS delays) FROM flight | unknown column \"delay\" in sample.parquet",
                "SELECT * REPLACE ('noon' AS time) FROM flight | column \"time\" in sample.parquet holds VARCHAR, not",
                "FROM flight LIMIT 0 | has no rows to draw from"
            })
    void unfitSampleIsRefusedWithItsReason(String select, String reason) {
        assertThatThrownBy(() -> resample(DataSet.FLIGHTS, "WITH flight AS (" + FLIGHT + ") " + select))
                .isInstanceOf(SmaltiException.class)
                .hasMessageContaining(reason);
        assertThat(folder.toFile().list()).containsExactly("sample.parquet");
    }

    @Test
    void sampleIsNeverWrittenOverEvenByAnotherName() throws IOException {
        Path sample = sample(FLIGHT).file();
        byte[] before = Files.readAllBytes(sample);
        Path roundabout = Files.createDirectory(folder.resolve("sub")).resolve("../sample.parquet");

        assertThatThrownBy(() -> DataSet.FLIGHTS.resample(sample, 10, 1, roundabout, handle))
                .isInstanceOf(SmaltiException.class)
                .hasMessageContaining("it is the sample itself");
        assertThat(sample).hasBinaryContent(before);
    }

    @Test
    void cancelledWorkWritesNothing() {
        handle.cancel();

        assertThatThrownBy(() -> resample(DataSet.FLIGHTS, FLIGHT)).isInstanceOf(CancellationException.class);
        assertThat(folder.toFile().list()).containsExactly("sample.parquet");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "GAIA | (floor(u), floor(v * 5), floor(bp_rp))",
                "TAXI | (floor(px / 5000), floor(py / 5000))",
                "FLIGHTS | (airline, delay // 30)"
            })
    void realSampleKeepsItsTypesAndItsShape(DataSet set, String group) {
        Oracle real = Oracle.real(set);
        Oracle made = resample(set, real.file(), 1);

        assertThat(made.schema()).isEqualTo(real.schema());
        assertThat(made.mismatch(real, group)).isLessThan(0.04);
    }

    private Oracle sample(String select) {
        return Oracle.of(folder.resolve("sample.parquet"), select);
    }

    private Oracle resample(DataSet set, String select) {
        return resample(set, sample(select).file(), 1);
    }

    private Oracle resample(DataSet set, Path sample, long seed) {
        Path file = folder.resolve("made.parquet");
        set.resample(sample, 40_000, seed, file, handle);
        return new Oracle(file);
    }
}
