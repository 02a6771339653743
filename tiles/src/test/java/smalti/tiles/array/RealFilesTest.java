package smalti.tiles.array;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each file is also read here with nothing but its known offset, shape and type. */
class RealFilesTest {
    @TempDir
    Path folder;

    @Test
    void openEphysIsInMicrovoltsWithoutItsSyncLine() throws IOException {
        ByteBuffer bytes = bytes("ephys/open-ephys/continuous/Neuropix-PXI-100.ProbeA-AP/continuous.dat");
        try (Recording recording = (Recording) Fixtures.open(Fixtures.real("ephys/open-ephys"))) {
            assertThat(recording.rate()).isEqualTo(30_000);
            assertThat(recording.unit()).contains("µV");
            assertHolds(recording, 1000, 384, (x, y) -> bytes.getShort(2 * (385 * x + y)) * 0.1949999928474426);
        }
    }

    @Test
    void theLocustTetrodeRestsNearZeroWithoutItsOffset() throws IOException {
        ByteBuffer bytes = bytes("ephys/locust.raw");
        try (Recording recording =
                (Recording) ArrayFiles.open(Fixtures.real("ephys/locust.raw"), Fixtures.flat(4, 15_000, "int16"))) {
            assertHolds(recording, 431_548, 4, (x, y) -> bytes.getShort(2 * (4 * x + y)));
            for (double[] trace : Fixtures.values(recording.tiles(new Conditioning(false, true, false, 0)))) {
                assertThat(PlainLoops.median(Arrays.stream(trace))).isCloseTo(0, within(2.0));
            }
        }
    }

    @Test
    void theBolocamMapHasItsValuesAndGaps() throws IOException {
        ByteBuffer bytes = bytes("images/gc_bolocam_gps.fits").order(ByteOrder.BIG_ENDIAN);
        try (ArrayFile image = Fixtures.open(Fixtures.real("images/gc_bolocam_gps.fits"))) {
            assertHolds(image, 640, 638, (x, y) -> bytes.getFloat(3 * 2880 + 4 * (640 * y + x)));
            assertThat(gaps(image)).isEqualTo(20_399);
            assertThat(image.unit()).contains("Jy/Beam");
        }
    }

    @Test
    void theSeabedHasItsValuesAndGaps() throws IOException {
        ByteBuffer bytes = bytes("images/Penobscot_Seabed.npy");
        try (ArrayFile image = Fixtures.open(Fixtures.real("images/Penobscot_Seabed.npy"))) {
            assertHolds(image, 481, 601, (x, y) -> bytes.getDouble(80 + 8 * (481 * y + x)));
            assertThat(gaps(image)).isEqualTo(39_509);
        }
    }

    @Test
    void aGaiaTableIsNotAnImage() {
        Path table = Fixtures.real("gaia/gdr3_sm.fits");
        assertThatThrownBy(() -> Fixtures.open(table)).hasMessageContaining("holds only tables");
    }

    @ParameterizedTest
    @CsvSource({
        "NP1110_bank0_g0_t0.imec0.ap, 385, 384, 30000, 2.34375, true",
        "sample3A_376_channels.ap, 277, 276, 30000, 2.34375, true",
        "sample3A_g0_t0.imec.ap, 385, 384, 30000, 2.34375, true",
        "sample3B_g0_t0.imec1.ap, 385, 384, 30000.390639481, 2.34375, true",
        "sample3B_g0_t0.imec1.lf, 385, 384, 2500.0325532900833, 4.6875, false",
        "sample3B_g0_t0.nidq, 2, 1, 30003.0003, 152.58789, false",
        "sample3B_version202304.ap, 385, 384, 30000, 2.34375, true",
        "sampleNP2.1_g0_t0.imec.ap, 385, 384, 30000, 0.76294, true",
        "sampleNP2.4_4shanks_appVersion20230905.ap, 385, 384, 30000, 3.02734, true",
        "sampleNP2.4_4shanks_while_acquiring_incomplete.ap, 385, 384, 30000, 0.76294, true",
        "sampleNP2QB.imec.ap, 1540, 1536, 30000, 3.02734, true",
        "sampleNPultra_g0_t0.imec0.ap, 385, 384, 30000, 2.34375, true"
    })
    void eachSpikeGlxHeaderGivesItsChannelsRateAndScale(
            String name, int words, int channels, double rate, double step, boolean hasDepths) throws IOException {
        Path meta = Files.copy(Fixtures.real("ephys/spikeglx-meta/" + name + ".meta"), folder.resolve(name + ".meta"));
        Fixtures.write(
                folder.resolve(name + ".bin"),
                Fixtures.encode(
                        "<i2",
                        IntStream.range(0, 3 * words + 1)
                                .mapToDouble(i -> i + 1)
                                .toArray()));
        try (Recording recording = (Recording) Fixtures.open(meta)) {
            assertThat(recording.rate()).isEqualTo(rate);
            assertThat(recording.hasDepths()).isEqualTo(hasDepths);
            assertThat(recording.tiles().tileRows()).isEqualTo(Math.min(1024, channels));
            assertThat(recording.notes()).singleElement().asString().contains("last whole sample");
            double[][] values = Fixtures.values(recording.tiles());
            assertThat(values).hasDimensions(channels, 3);
            for (int channel = 0; channel < channels; channel++) {
                assertThat(values[channel][2] / (2 * words + channel + 1)).isCloseTo(step, within(1e-5));
            }
        }
    }

    private interface Pixels {
        double at(int x, int y);
    }

    private static void assertHolds(ArrayFile file, int width, int height, Pixels pixels) {
        double[][] values = IntStream.range(0, height)
                .mapToObj(y -> IntStream.range(0, width)
                        .mapToDouble(x -> pixels.at(x, y))
                        .toArray())
                .toArray(double[][]::new);
        assertThat(file.width()).isEqualTo(width);
        assertThat(file.height()).isEqualTo(height);
        assertThat(Fixtures.values(file.tiles())).isEqualTo(values);
        PlainLoops.assertTilesHold(file.tiles(), values, new Random(1));
    }

    private static long gaps(ArrayFile image) {
        return Arrays.stream(Fixtures.values(image.tiles()))
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isNaN)
                .count();
    }

    private static ByteBuffer bytes(String name) throws IOException {
        return ByteBuffer.wrap(Files.readAllBytes(Fixtures.real(name))).order(ByteOrder.LITTLE_ENDIAN);
    }
}
