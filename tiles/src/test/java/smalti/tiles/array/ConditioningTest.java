package smalti.tiles.array;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import smalti.engine.db.WorkHandle;
import smalti.engine.error.SmaltiException;
import smalti.tiles.grid.CellBox;
import smalti.tiles.grid.Level;

class ConditioningTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "30, 0, 0.015",
        "150, 0.2, 0.28",
        "300, 0.69, 0.72",
        "450, 0.95, 1.001",
        "750, 0.95, 1.001",
        "5000, 0.99, 1.001"
    })
    void theHighPassScalesASineAsStatedAndDoesNotShiftIt(double hertz, double least, double most) throws IOException {
        IntToDoubleFunction sine = x -> 100 * Math.sin(2 * Math.PI * hertz * x / 30_000);
        try (Recording recording = recording(1, 4000, x -> 500 + sine.applyAsDouble(x))) {
            double[] trace = Fixtures.values(recording.tiles(new Conditioning(false, false, false, 300)))[0];
            double gain = trace[1001] / sine.applyAsDouble(1001);
            assertThat(gain).isBetween(least, most);
            for (int x = 100; x < 3900; x++) {
                assertThat(trace[x]).isCloseTo(gain * sine.applyAsDouble(x), within(1e-3));
            }
        }
    }

    @Test
    void aConstantIsFilteredToZeroUpToTheFilesEnds() throws IOException {
        try (Recording recording = recording(1, 50, x -> 2056)) {
            assertThat(Fixtures.values(recording.tiles(new Conditioning(false, false, false, 100)))[0])
                    .containsOnly(0);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.001, 7501})
    void aCutOffThatTheRateCannotGiveIsRefused(double hertz) throws IOException {
        try (Recording recording = recording(1, 50, x -> 0)) {
            assertThatThrownBy(() -> recording.tiles(new Conditioning(false, false, false, hertz)))
                    .isInstanceOf(SmaltiException.class)
                    .hasMessageContaining("between 0.069 and 7500 Hz");
        }
    }

    @Test
    void aNegativeCutOffIsRefused() {
        assertThatThrownBy(() -> new Conditioning(false, false, false, -1)).hasMessageContaining("cut-off");
    }

    @Test
    void offsetsIgnoreAnArtefactAtTheStartOfALongFile() throws IOException {
        try (Recording recording = recording(2, 400_000, i -> i < 80_000 ? 30_000 : i % 2 == 0 ? 2000 : -70)) {
            ArrayTiles tiles = recording.tiles(new Conditioning(false, true, false, 0));
            assertThat(Fixtures.read(tiles, Level.BASE, new CellBox(39_999, 0, 2, 2)))
                    .isEqualTo(new double[][] {{28_000, 0}, {30_070, 0}});
        }
    }

    @Test
    void tilesAreEqualForTheSameConditioningOnly() throws IOException {
        try (Recording recording = recording(2, 10, i -> i)) {
            assertThat(recording.tiles(new Conditioning(false, false, false, 0)))
                    .isEqualTo(recording.tiles())
                    .isNotEqualTo(recording.tiles(new Conditioning(false, true, false, 0)));
        }
    }

    @Test
    void theTypicalRangeIsSixDeviationsOfTheNoiseWhateverTheSpikes() throws IOException {
        Random random = new Random(1);
        try (Recording recording = recording(8, 30_000, i -> i % 501 == 0 ? -9000 : 700 + 10 * random.nextGaussian())) {
            ValueRange range =
                    recording.tiles(new Conditioning(false, true, false, 0)).typicalRange(new WorkHandle());
            assertThat(range.max()).isCloseTo(60, within(3.0)).isEqualTo(-range.min());
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -5, Double.NaN, Double.POSITIVE_INFINITY})
    void theTypicalRangeOfConstantDataHasAWidth(double value) throws IOException {
        Path image = Fixtures.write(
                folder.resolve("a.npy"),
                Fixtures.npyHeader(1, "'<f4'", false, "1, 2"),
                Fixtures.encode("<f4", value, value));
        try (Recording recording = recording(2, 10, i -> value);
                ArrayFile picture = Fixtures.open(image)) {
            for (ArrayFile file : List.of(recording, picture)) {
                ValueRange range = file.tiles().typicalRange(new WorkHandle());
                assertThat(range.max() - range.min()).isFinite().isPositive();
                assertThat(file.tiles().range(new WorkHandle()).isPresent()).isEqualTo(Double.isFinite(value));
            }
        }
    }

    private Recording recording(int channels, int samples, IntToDoubleFunction value) throws IOException {
        Path file = Fixtures.write(
                folder.resolve("a.raw"),
                Fixtures.encode(
                        "<f8",
                        IntStream.range(0, channels * samples)
                                .mapToDouble(value)
                                .toArray()));
        return (Recording) ArrayFiles.open(file, Fixtures.flat(channels, 30_000, "float64"));
    }
}
