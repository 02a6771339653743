package smalti.tiles.array;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import smalti.engine.db.WorkHandle;
import smalti.tiles.array.format.FlatBinary;
import smalti.tiles.array.format.RecordingHeader;
import smalti.tiles.array.format.Site;
import smalti.tiles.array.storage.Layout;

class RecordingPropertiesTest {
    private static final List<String> TYPES = List.of("<i2", "<i2", ">i2", "|u1", "<u2", "<i4", "<f4", ">f8");
    private static final double RATE = 1000;

    @TempDir
    Path folder;

    static IntStream seeds() {
        return IntStream.range(0, 32);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void anyBoxAtAnyLevelEqualsAPlainLoopWithAndWithoutAPyramid(int seed) throws IOException {
        Random random = new Random(seed * 7919L);
        String dtype = TYPES.get(seed % TYPES.size());
        int words = seed % 16 == 0 ? 385 : 1 + random.nextInt(12);
        int samples = seed % 11 == 10 ? 1 + random.nextInt(5) : 300 + random.nextInt(80_000 / words);
        double[] stored = PlainLoops.noise(dtype, words * samples, random);
        RecordingHeader header =
                header(Fixtures.write(folder.resolve("a.raw"), Fixtures.encode(dtype, stored)), dtype, words, random);
        try (Recording plain = new Recording(header);
                Recording withPyramid = new Recording(header, Fixtures.ALWAYS_PYRAMID)) {
            for (int i = 0; i < 3; i++) {
                Conditioning conditioning = new Conditioning(
                        random.nextBoolean(),
                        random.nextBoolean(),
                        i > 0 && random.nextBoolean(),
                        i == 2 ? random.nextDouble(8, 250) : 0);
                double[][] values = Fixtures.values(plain.tiles(conditioning));
                assertConditioned(values, expected(stored, header, plain, conditioning), stored, i == 0 ? 0 : 2e-7);
                PlainLoops.assertTilesHold(plain.tiles(conditioning), values, random);
                withPyramid.tiles(conditioning).preparation().orElseThrow().run(new WorkHandle());
                PlainLoops.assertTilesHold(withPyramid.tiles(conditioning), values, random);
            }
        }
    }

    /** Gains of both signs, random depths, and perhaps a sync word anywhere. */
    private static RecordingHeader header(Path file, String dtype, int words, Random random) {
        Layout layout = FlatBinary.read(file, OptionalInt.of(words), OptionalDouble.of(RATE), Optional.of(dtype))
                .layout();
        int sync = words > 1 ? random.nextInt(2 * words) : -1;
        List<Double> gains = IntStream.range(0, words)
                .mapToObj(word -> word == sync ? Double.NaN : random.nextDouble(-1, 3))
                .toList();
        List<Site> sites = gains.stream()
                .filter(gain -> !gain.isNaN())
                .map(gain -> new Site(0, random.nextInt(50), 0))
                .toList();
        return new RecordingHeader(file, layout, RATE, gains, Optional.empty(), sites, List.of(), List.of(file), false);
    }

    private static double[][] expected(
            double[] stored, RecordingHeader header, Recording recording, Conditioning conditioning) {
        int words = header.layout().lanes();
        // The files are short enough for the offset to be the median of all samples.
        double[][] rows = IntStream.range(0, recording.height())
                .map(row -> recording.channelAt(row, conditioning.byDepth()))
                .mapToObj(word -> {
                    double[] trace = IntStream.range(0, stored.length / words)
                            .mapToDouble(x -> stored[x * words + word])
                            .toArray();
                    double offset = conditioning.removesOffset() ? PlainLoops.median(Arrays.stream(trace)) : 0;
                    return Arrays.stream(trace)
                            .map(value -> (value - offset) * header.gains().get(word))
                            .toArray();
                })
                .toArray(double[][]::new);
        double[][] referenced = conditioning.subtractsMedian() ? PlainLoops.lessCommonMedian(rows) : rows;
        return conditioning.highPassHz() == 0
                ? referenced
                : Arrays.stream(referenced)
                        .map(row ->
                                PlainLoops.highPassed(row, (int) Math.round(0.573 * RATE / conditioning.highPassHz())))
                        .toArray(double[][]::new);
    }

    /** Results are float32, and both sides round their sums in proportion to the input, even where they cancel. */
    private static void assertConditioned(double[][] actual, double[][] expected, double[] stored, double tolerance) {
        double largest = PlainLoops.range(new double[][] {stored})
                .map(range -> Math.max(-range.min(), range.max()))
                .orElse(0.0);
        assertThat(actual).hasDimensions(expected.length, expected[0].length);
        for (int row = 0; row < actual.length; row++) {
            for (int x = 0; x < actual[row].length; x++) {
                double wanted = expected[row][x];
                if (actual[row][x] != wanted && !(Double.isNaN(wanted) && Double.isNaN(actual[row][x]))) {
                    assertThat(actual[row][x])
                            .as("row %d, sample %d", row, x)
                            .isCloseTo(wanted, within(tolerance * (Math.abs(wanted) + 1e-6 * largest)));
                }
            }
        }
    }
}
