package smalti.demos.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import smalti.engine.db.WorkHandle;
import smalti.engine.error.SmaltiException;
import smalti.engine.table.Fingerprint;

class NeuronProbeTest {
    private static final String NOTE = "format=1; data=neuron; method=generated; seed=7; version=1";

    private final WorkHandle handle = new WorkHandle();

    @TempDir
    Path folder;

    @Test
    void valuesRoundUpToWholeTimePoints() {
        assertThat(List.of(1L, 384L, 385L, 384 * 10_700_000L).stream().map(NeuronProbe::samplesFor))
                .containsExactly(1L, 1L, 2L, 10_700_000L);
        assertThatThrownBy(() -> NeuronProbe.samplesFor(0)).hasMessage("the number of rows must be at least 1, not 0");
    }

    /** When the generator changes on purpose, raise its version and record the new checksum. */
    @Test
    void oneVersionGivesTheSameBytesOnEveryMachine() throws IOException {
        CRC32 checksum = new CRC32();
        checksum.update(Files.readAllBytes(generate(384 * 30_000, "a.bin")));

        assertThat(NeuronProbe.VERSION + ":" + checksum.getValue()).isEqualTo("1:1653049852");
    }

    @Test
    void bytesDependOnTheSeedAndNotOnTheThreads() throws IOException {
        assertThat(bytes(7, 1)).isEqualTo(bytes(7, 5)).isNotEqualTo(bytes(8, 1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.parquet", "a.CSV"})
    void tableHasExactlyTheFirstValuesOfTheBinInTimeOrder(String name) throws IOException {
        int values = 70_001;
        ShortBuffer words = words(generate(values, "a.bin"));

        assertThat(rows(generate(values, name)))
                .isEqualTo(IntStream.range(0, values)
                        .mapToObj(row -> row(words, row / 384, row % 384))
                        .toList());
    }

    @Test
    void tableByChannelHasTheWholeTimePointsOfTheBin() throws IOException {
        Path file = folder.resolve("a.parquet");
        NeuronProbe.generateByChannel(384 * 700 - 5, 7, file, handle);
        ShortBuffer words = words(generate(384 * 700, "a.bin"));

        assertThat(rows(file))
                .isEqualTo(IntStream.range(0, 384 * 700)
                        .mapToObj(row -> row(words, row % 700, row / 700))
                        .toList());
    }

    @Test
    void parquetHasNarrowColumnsAndSaysHowItWasMade() {
        Oracle made = new Oracle(generate(10, "a.parquet"));

        assertThat(made.schema()).containsExactly("time INTEGER", "channel SMALLINT", "value FLOAT");
        assertThat(made.texts("SELECT decode(value) FROM parquet_kv_metadata('" + made.file() + "')"))
                .containsExactly(NOTE);
    }

    @Test
    void headerDescribesTheFile() throws IOException {
        Path bin = generate(384 * 1_500, "run.imec0.ap.bin");
        Map<String, String> header = Files.readAllLines(folder.resolve("run.imec0.ap.meta")).stream()
                .map(line -> line.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));

        assertThat(bin).hasSize(1_155_000);
        assertThat(header)
                .containsEntry("fileSizeBytes", "1155000")
                .containsEntry("fileTimeSecs", "0.05")
                .containsEntry("nSavedChans", "385")
                .containsEntry("snsApLfSy", "384,0,1")
                .containsEntry("snsSaveChanSubset", "0:383,768")
                .containsEntry("imSampRate", "30000")
                .containsEntry("imAiRangeMax", "0.6")
                .containsEntry("imMaxInt", "512")
                .containsEntry("imDatPrb_type", "0")
                .containsEntry("typeThis", "imec")
                .containsEntry("smaltiSynthetic", NOTE);
        assertThat(header.get("~imroTbl")).startsWith("(0,384)(0 0 0 500 ").endsWith("(383 0 0 500 250 0)");
        assertThat(header.get("~snsChanMap")).endsWith("(AP383;383:383)(SY0;768:768)");
        assertThat(header.get("~snsGeomMap")).endsWith("(0:59:3800:1)(0:11:3820:1)(0:43:3820:1)");
        assertThat(NeuronProbe.MICROVOLTS_PER_STEP).isEqualTo(0.6e6 / 512 / 500);
    }

    @Test
    void syncWordIsASquareWave() throws IOException {
        ShortBuffer words = words(generate(384 * 30_001, "a.bin"));

        assertThat(IntStream.of(0, 14_999, 15_000, 29_999, 30_000).map(time -> words.get(time * 385 + 384)))
                .containsExactly(0, 0, 64, 64, 0);
    }

    @Test
    void otherEndingsAreRefused() {
        assertThatThrownBy(() -> generate(1, "a.npy"))
                .isInstanceOf(SmaltiException.class)
                .hasMessageEndingWith("a.npy: the name must end in .bin (SpikeGLX), .parquet or .csv");
        assertThatThrownBy(() -> NeuronProbe.generateByChannel(1, 1, folder.resolve("a.bin"), handle))
                .hasMessageEndingWith("a.bin: the name must end in .parquet or .csv");
    }

    @Test
    void sizesThatCannotFitAreRefusedAtOnce() {
        assertThatThrownBy(() -> generate(Long.MAX_VALUE, "a.bin")).hasMessageContaining("GB of disk space, and only");
        assertThatThrownBy(() -> generate(Long.MAX_VALUE, "a.csv")).hasMessageContaining("INTEGER column time");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void binIsNotWrittenWhereItsHeaderCannotBe() throws IOException {
        Files.createDirectory(folder.resolve("a.meta"));

        assertThatThrownBy(() -> generate(1, "a.bin")).hasMessageEndingWith("a.meta: it is a folder");
        assertThatThrownBy(() -> generate(1, "no/a.bin")).hasMessageContaining("a.bin: there is no folder");
        assertThat(folder.toFile().list()).containsExactly("a.meta");
    }

    @ParameterizedTest
    @ValueSource(strings = {"b.bin", "a.bin", "a.parquet"})
    void cancelledWorkLeavesWhatWasThere(String name) throws InterruptedException {
        Fingerprint bin = Fingerprint.of(generate(1, "a.bin"));
        Fingerprint meta = Fingerprint.of(folder.resolve("a.meta"));
        CompletableFuture<Path> work = CompletableFuture.supplyAsync(() -> generate(500_000_000, name));
        while (!(handle.progress() > 0) && !work.isDone()) {
            Thread.sleep(1);
        }
        handle.cancel();

        assertThatThrownBy(work::join).hasCauseInstanceOf(CancellationException.class);
        assertThat(handle.progress()).isNaN();
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.bin", "a.meta");
        assertThat(Fingerprint.of(folder.resolve("a.bin"))).isEqualTo(bin);
        assertThat(Fingerprint.of(folder.resolve("a.meta"))).isEqualTo(meta);
    }

    @Test
    void cachedFileIsMadeOnceAndNamesItsVersion() throws IOException {
        Files.delete(NeuronProbe.cached(3_840, handle));
        Fingerprint first = Fingerprint.of(NeuronProbe.cached(3_840, handle));
        Path file = NeuronProbe.cached(3_839, handle);

        assertThat(Fingerprint.of(file)).isEqualTo(first);
        assertThat(file).hasFileName("neuron-v" + NeuronProbe.VERSION + "-3840.bin");
    }

    @ParameterizedTest
    @ValueSource(strings = {".bin", ".meta"})
    void cachedFileThatWasCutShortIsMadeAgain(String ending) throws IOException {
        Path file = NeuronProbe.cached(768, handle).resolveSibling("neuron-v" + NeuronProbe.VERSION + "-768" + ending);
        byte[] whole = Files.readAllBytes(file);
        Files.write(file, Arrays.copyOf(whole, 770));
        NeuronProbe.cached(768, handle);

        assertThat(file).hasBinaryContent(whole);
    }

    private Path generate(long values, String name) {
        Path file = folder.resolve(name);
        NeuronProbe.generate(values, 7, file, handle);
        return file;
    }

    private byte[] bytes(long seed, int threads) throws IOException {
        Path file = folder.resolve("a.bin");
        new NeuronRecording(file, 6_000, seed, NOTE).write(threads, handle);
        return Files.readAllBytes(file);
    }

    private static ShortBuffer words(Path bin) throws IOException {
        return ByteBuffer.wrap(Files.readAllBytes(bin))
                .order(ByteOrder.LITTLE_ENDIAN)
                .asShortBuffer();
    }

    private static List<String> rows(Path table) {
        return new Oracle(table).texts("SELECT concat_ws(' ', time, channel, value::DOUBLE / 2.34375::DOUBLE) FROM t");
    }

    private static String row(ShortBuffer words, int time, int channel) {
        return time + " " + channel + " " + (double) words.get(time * 385 + channel);
    }
}
