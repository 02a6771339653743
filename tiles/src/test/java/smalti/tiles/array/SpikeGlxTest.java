package smalti.tiles.array;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import smalti.engine.db.WorkHandle;
import smalti.engine.error.SmaltiException;

class SpikeGlxTest {
    /** AP channels 1 and 3 and LF channel 0 of four were saved, then the sync word. */
    private static final String META = """
            typeThis=imec
            nSavedChans=4
            acqApLfSy=4,4,1
            snsApLfSy=2,1,1
            snsSaveChanSubset=1,3:4,8
            imSampRate=30000.5
            imAiRangeMax=0.512
            fileSizeBytes=16
            ~imroTbl=(0,4)(0 0 0 50 125 1)(1 0 0 500 250 1)(2 0 0 50 250 1)(3 0 0 1000 250 1)
            """;

    @TempDir
    Path folder;

    @Test
    void eachSavedChannelHasItsOwnGainAndTheSyncWordIsLeftOut() throws IOException {
        try (Recording recording = open(META.replace("\n", "\r\n"))) {
            double[][] values = Fixtures.values(recording.tiles());
            assertThat(values).hasDimensions(3, 2);
            assertThat(Arrays.stream(values).mapToDouble(row -> row[1]).toArray())
                    .containsExactly(new double[] {-20, -20, -240}, within(1e-9));
            assertThat(recording.tiles().range(new WorkHandle()).orElseThrow().max())
                    .isCloseTo(24, within(1e-9));
            assertThat(recording.rate()).isEqualTo(30000.5);
            assertThat(recording.unit()).contains("µV");
            assertThat(recording.notes()).isEmpty();
            assertThat(recording.hasDepths()).isFalse();
            assertThat(recording.isSynthetic()).isFalse();
            assertThat(recording.files()).containsExactly(folder.resolve("a.ap.bin"), folder.resolve("a.ap.meta"));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "~snsGeomMap=(NP,2,0,70)(1:0:0:1)(0:9.5:20:1)(0:3:20:1) | 2 | 1 | 0",
                "snsShankMap=(1,2,480)(0:0:7:1)(0:1:2:1)(0:0:3:0) | 1 | 2 | 0"
            })
    void depthOrderIsByShankThenDepthThenX(String map, int first, int second, int third) throws IOException {
        try (Recording recording = open(META + map)) {
            assertThat(IntStream.range(0, 3).map(row -> recording.channelAt(row, true)))
                    .containsExactly(first, second, third);
            assertThat(recording.channelAt(0, false)).isZero();
            assertThat(Fixtures.values(recording.tiles(new Conditioning(true, false, false, 0)))[0])
                    .isEqualTo(Fixtures.values(recording.tiles())[first]);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "fileSizeBytes=16, fileSizeBytes=800, truncated",
        "fileSizeBytes=16, '', unfinished",
        "typeThis=imec, imDatPrb_type=9999, does not give the gain",
        "typeThis=imec, 'snsShankMap=(1,2,480)(0:0:0:1)', file order"
    })
    void whatIsMissingGetsANote(String old, String replacement, String note) throws IOException {
        try (Recording recording = open(META.replace(old, replacement))) {
            assertThat(recording.width()).isEqualTo(2);
            assertThat(recording.notes()).singleElement().asString().contains(note);
            assertThat(recording.unit().isEmpty()).isEqualTo(note.contains("gain"));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "nSavedChans=4, '', has no nSavedChans",
        "nSavedChans=4, nSavedChans=5, does not add up",
        "nSavedChans=4, nSavedChans=0, must be between",
        "30000.5, fast, where a number should be",
        "30000.5, 0, must be positive",
        "'1,3:4,8', 0:8, lists 9 channels",
        "=imec, =imek, did you mean"
    })
    void aBadHeaderNamesItsFault(String old, String replacement, String message) {
        assertThatThrownBy(() -> open(META.replace(old, replacement)))
                .isInstanceOf(SmaltiException.class)
                .hasMessageContainingAll("a.ap.meta", message);
    }

    @ParameterizedTest
    @CsvSource({
        "imDatPrb_type=21, 12.5, 12.5",
        "imDatPrb_type=2013;imMaxInt=2048, 2.5, 2.5",
        "imDatPrb_type=2020;imChan0apGain=50;imChan0lfGain=10, 20, 100",
        "'imDatPrb_type=1110;imroTbl=(1110,2,0,500,250,1)(0 0 0)', 2, 4",
        "imDatPrb_type=1999;imChan0apGain=50;imChan0lfGain=10, 1, 1"
    })
    void theProbesTypeDecidesWhereItsGainIs(String lines, double apStep, double lfStep) throws IOException {
        try (Recording recording = open(META + lines.replace(';', '\n'))) {
            double[][] values = Fixtures.values(recording.tiles());
            assertThat(values[0][0]).isCloseTo(apStep, within(1e-9));
            assertThat(values[2][0]).isCloseTo(3 * lfStep, within(1e-9));
            assertThat(recording.unit().isEmpty()).isEqualTo(apStep == 1);
        }
    }

    @Test
    void aCardsChannelsHaveTheGainsOfTheirKinds() throws IOException {
        try (Recording recording = open(
                "typeThis=nidq\nnSavedChans=4\nsnsMnMaXaDw=1,1,1,1\nniSampRate=10\nniAiRangeMax=3.2768\nniMNGain=200\nniMAGain=2\nsmaltiSynthetic=true")) {
            assertThat(Arrays.stream(Fixtures.values(recording.tiles()))
                            .mapToDouble(row -> row[0])
                            .toArray())
                    .containsExactly(new double[] {0.5, 100, 300}, within(1e-9));
            assertThat(recording.isSynthetic()).isTrue();
        }
    }

    @Test
    void aHeaderWithoutSamplesSaysWhatIsMissing() throws IOException {
        Path meta = Files.writeString(folder.resolve("b.meta"), META);
        assertThatThrownBy(() -> Fixtures.open(meta)).hasMessageContaining("there is no b.bin");
    }

    @Test
    void channelsGivenAsAFlagSetTheHeaderAside() throws IOException {
        open(META).close();
        try (ArrayFile flat = ArrayFiles.open(folder.resolve("a.ap.bin"), Fixtures.flat(4, 1, "int16"))) {
            assertThat(flat.height()).isEqualTo(4);
        }
        assertThatThrownBy(() -> ArrayFiles.open(folder.resolve("a.ap.meta"), Fixtures.flat(4, 1, "int16")))
                .hasMessageContaining("leave out --channels");
    }

    private Recording open(String meta) throws IOException {
        Files.writeString(folder.resolve("a.ap.meta"), meta);
        return (Recording) Fixtures.open(
                Fixtures.write(folder.resolve("a.ap.bin"), Fixtures.encode("<i2", 1, 2, 3, 32767, -10, -20, -30, 64)));
    }
}
