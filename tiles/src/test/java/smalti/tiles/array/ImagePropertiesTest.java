package smalti.tiles.array;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import smalti.engine.db.WorkHandle;
import smalti.tiles.array.format.Fits;
import smalti.tiles.array.format.ImageHeader;
import smalti.tiles.array.format.Npy;

class ImagePropertiesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "<f4, 333, 517, false",
        ">f8, 301, 290, true",
        "<i2, 700, 257, false",
        "<i2, 129, 1025, true",
        "|u1, 1100, 600, false",
        "<u4, 270, 530, true",
        "<i8, 1, 1, false",
        "<f4, 3, 70001, false",
        "<i2, 70001, 9, true",
        "<i2, 50000, 3, false",
        "<f4, 9000, 1, false"
    })
    void anyBoxOfAnNpyImageEqualsAPlainLoopWithAndWithoutAPyramid(String dtype, int rows, int columns, boolean fortran)
            throws IOException {
        Random random = new Random(rows * 31L + columns);
        double[] stored = PlainLoops.noise(dtype, rows * columns, random);
        Path file = Fixtures.write(
                folder.resolve("a.npy"),
                Fixtures.npyHeader(1, "'" + dtype + "'", fortran, rows + ", " + columns),
                Fixtures.encode(dtype, stored));
        double[][] values = new double[rows][columns];
        for (int i = 0; i < stored.length; i++) {
            values[fortran ? i % rows : i / columns][fortran ? i / rows : i % columns] = stored[i];
        }
        assertBothWays(Npy.read(file), values, random);
    }

    @Test
    void blankPixelsAndANegativeScaleHoldAtEveryLevel() throws IOException {
        Random random = new Random(4);
        double[] stored = IntStream.range(0, 600 * 400)
                .mapToDouble(i -> i % 600 < 280 && i / 600 < 290 ? -32768 : random.nextInt(-32768, 32768))
                .toArray();
        Path file = Fixtures.write(
                folder.resolve("a.fits"),
                Fixtures.fitsUnit(
                        "SIMPLE=T BITPIX=16 NAXIS=2 NAXIS1=600 NAXIS2=400 BLANK=-32768 BSCALE=-0.3 BZERO=11",
                        Fixtures.encode(">i2", stored)));
        double[][] values = new double[400][600];
        for (int i = 0; i < stored.length; i++) {
            values[i / 600][i % 600] = stored[i] == -32768 ? Double.NaN : stored[i] * -0.3 + 11;
        }
        assertBothWays(Fits.read(file), values, random);
    }

    private static void assertBothWays(ImageHeader header, double[][] values, Random random) {
        try (Image2d plain = new Image2d(header);
                Image2d withPyramid = new Image2d(header, Fixtures.ALWAYS_PYRAMID)) {
            assertThat(Fixtures.values(plain.tiles())).isEqualTo(values);
            PlainLoops.assertTilesHold(plain.tiles(), values, random);
            withPyramid.tiles().preparation().orElseThrow().run(new WorkHandle());
            PlainLoops.assertTilesHold(withPyramid.tiles(), values, random);
            PlainLoops.assertTilesHold(withPyramid.tiles(), values, random);
        }
    }
}
