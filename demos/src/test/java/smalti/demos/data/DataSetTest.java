package smalti.demos.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import smalti.engine.db.Database;
import smalti.engine.db.DuckDb;
import smalti.engine.db.WorkHandle;
import smalti.engine.error.SmaltiException;
import smalti.engine.table.Catalog;
import smalti.engine.table.Fingerprint;

class DataSetTest {
    private final WorkHandle handle = new WorkHandle();

    @TempDir
    Path folder;

    @Test
    void dataSetsAreFoundByTheirIds() {
        assertThat(Arrays.stream(DataSet.values()).map(DataSet::id)).contains("gaia", "taxi", "flights");
        assertThat(DataSet.named("taxi")).contains(DataSet.TAXI);
        assertThat(DataSet.named("taxis")).isEmpty();
    }

    /** When a generator changes on purpose, raise its version and record the new digest. */
    @ParameterizedTest
    @CsvSource({
        "GAIA, 3, 314f5b121140dd24e1f9e2d04334c65c",
        "TAXI, 2, 68695f2bcd4c0169bb0260cebc1e2d07",
        "FLIGHTS, 2, f4d339ed0f0ddeca0bb7275a7a7a3726"
    })
    void oneVersionGivesTheSameRowsOnEveryMachine(DataSet set, int version, String digest) {
        Oracle made = Oracle.generated(set, 40_000, folder);

        assertThat(made.texts("SELECT decode(value) FROM parquet_kv_metadata('" + made.file() + "')"))
                .containsExactly("format=1; data=" + set.id() + "; method=generated; seed=1; version=" + version);
        assertThat(made.digest(40_000)).isEqualTo(digest);
    }

    @Test
    void rowsDoNotDependOnTheNumberOfThreads() throws IOException {
        RowSource source = new GeneratedRows(new Flights());

        assertThat(blocks(source, 1)).hasSize(4).doesNotHaveDuplicates().isEqualTo(blocks(source, 5));
    }

    @Test
    void shorterFileIsTheStartOfALongerOne() {
        assertThat(Oracle.generated(DataSet.FLIGHTS, 300_000, folder).digest(130_001))
                .isEqualTo(Oracle.generated(DataSet.FLIGHTS, 130_001, folder).digest(130_001));
    }

    @Test
    void anotherSeedGivesOtherRows() {
        Path other = folder.resolve("other.parquet");
        DataSet.FLIGHTS.generate(100, DataSet.DEFAULT_SEED + 1, other, handle);

        assertThat(new Oracle(other).digest(100))
                .isNotEqualTo(Oracle.generated(DataSet.FLIGHTS, 100, folder).digest(100));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, BlockStream.BLOCK_ROWS, 2 * BlockStream.BLOCK_ROWS + 1})
    void fileHasExactlyTheRowsAskedFor(int rows) {
        assertThat(Oracle.generated(DataSet.FLIGHTS, rows, folder).count("true"))
                .isEqualTo(rows);
    }

    @Test
    void fewerThanOneRowIsRefused() {
        assertThatThrownBy(() -> DataSet.GAIA.generate(0, 1, folder.resolve("a.parquet"), handle))
                .isInstanceOf(SmaltiException.class)
                .hasMessage("the number of rows must be at least 1, not 0");
    }

    @Test
    void missingFolderIsNamed() {
        assertThatThrownBy(() -> DataSet.FLIGHTS.generate(1, 1, folder.resolve("no/a.parquet"), handle))
                .isInstanceOf(SmaltiException.class)
                .hasMessageContaining("there is no folder");
    }

    @Test
    void generatedFileOpensAsSynthetic() {
        Path file = Oracle.generated(DataSet.FLIGHTS, 10, folder).file();

        try (Database database = DuckDb.open(1 << 28)) {
            assertThat(new Catalog(database).open("t", file, handle).isSynthetic())
                    .isTrue();
        }
    }

    @Test
    void nameEndingInCsvGivesCsv() throws IOException {
        Path file = folder.resolve("flights.csv");
        DataSet.FLIGHTS.generate(10, 1, file, handle);

        assertThat(Files.readAllLines(file)).hasSize(11).startsWith("airline,time,delay,distance");
    }

    @Test
    void workThatShowsProgressCanBeCancelledAndLeavesNoFile() throws InterruptedException {
        CompletableFuture<Void> work = CompletableFuture.runAsync(
                () -> DataSet.FLIGHTS.generate(10_000_000_000L, 1, folder.resolve("a.parquet"), handle));
        while (!(handle.progress() > 2e-5) && !work.isDone()) {
            Thread.sleep(2);
        }
        double progress = handle.progress();
        handle.cancel();

        assertThatThrownBy(work::join).hasCauseInstanceOf(CancellationException.class);
        assertThat(progress).isBetween(2e-5, 0.5);
        assertThat(handle.progress()).isNaN();
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void cachedFileIsMadeOnceAndNamesItsVersion() throws IOException {
        Files.delete(DataSet.FLIGHTS.cached(500, handle));
        Path file = DataSet.FLIGHTS.cached(500, handle);
        Fingerprint first = Fingerprint.of(file);

        assertThat(Fingerprint.of(DataSet.FLIGHTS.cached(500, handle))).isEqualTo(first);
        assertThat(file).hasFileName("flights-v" + new Flights().version() + "-500.parquet");
        assertThat(new Oracle(file).digest(500))
                .isEqualTo(Oracle.generated(DataSet.FLIGHTS, 500, folder).digest(500));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1_000})
    void cachedFileThatWasCutShortIsMadeAgain(int length) throws IOException {
        Path file = DataSet.FLIGHTS.cached(600, handle);
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), length));

        assertThat(new Oracle(DataSet.FLIGHTS.cached(600, handle)).count("true"))
                .isEqualTo(600);
    }

    private static List<Integer> blocks(RowSource source, int threads) throws IOException {
        List<Integer> hashes = new ArrayList<>();
        try (Database database = DuckDb.open(1 << 28);
                BlockStream stream = new BlockStream(database.allocator(), source, 100_000, 7, threads)) {
            while (stream.loadNextBatch()) {
                hashes.add(stream.getVectorSchemaRoot().contentToTSVString().hashCode());
            }
        }
        return hashes;
    }
}
