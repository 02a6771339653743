package smalti.tiles.array;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import smalti.engine.error.SmaltiException;

class FitsTest {
    private static final byte[] EMPTY_PRIMARY = Fixtures.fitsUnit("SIMPLE=T BITPIX=8 NAXIS=0", new byte[0]);
    private static final byte[] TABLE = Fixtures.fitsUnit(
            "XTENSION='BINTABLE' BITPIX=8 NAXIS=2 NAXIS1=8 NAXIS2=300 PCOUNT=900 GCOUNT=1", new byte[3300]);

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"8, >u1", "16, >i2", "32, >i4", "64, >i8", "-32, >f4", "-64, >f8"})
    void readsEachBitpixWithScaleZeroAndBlank(int bitpix, String dtype) throws IOException {
        String cards = "SIMPLE=T BITPIX=" + bitpix
                + " NAXIS=2 NAXIS1=3 NAXIS2=2 BSCALE=5.0D-1 BZERO=+10 BLANK=200 BUNIT='Jy/beam'";
        try (Image2d image = open(
                Fixtures.fitsUnit(cards, Fixtures.encode(dtype, 0, 2, 4, 6, bitpix < 0 ? Double.NaN : 200, 250)))) {
            assertThat(Fixtures.values(image.tiles())).isEqualTo(new double[][] {{10, 11, 12}, {13, Double.NaN, 135}});
            assertThat(image.unit()).contains("Jy/beam");
            assertThat(image.isFirstRowAtTop()).isFalse();
            assertThat(image.notes()).isEmpty();
        }
    }

    @Test
    void smallUnsigned64BitValuesKeepEveryDigit() throws IOException {
        byte[] data = ByteBuffer.allocate(24)
                .putLong(Long.MIN_VALUE + 5)
                .putLong(Long.MIN_VALUE)
                .putLong(0)
                .array();
        String cards = "SIMPLE=T BITPIX=64 NAXIS=2 NAXIS1=3 NAXIS2=1 BZERO=9223372036854775808 BLANK=" + Long.MIN_VALUE;
        try (Image2d image = open(Fixtures.fitsUnit(cards, data))) {
            assertThat(Fixtures.values(image.tiles())).isEqualTo(new double[][] {{5, Double.NaN, 0x1p63}});
        }
    }

    @Test
    void findsAnImageBehindATableWithAHeap() throws IOException {
        try (Image2d image = open(
                EMPTY_PRIMARY,
                TABLE,
                Fixtures.fitsUnit(
                        "XTENSION='IMAGE' EXTNAME='SCI' BITPIX=8 NAXIS=4 NAXIS1=2 NAXIS2=1 NAXIS3=1 NAXIS4=1",
                        new byte[] {7, 8}))) {
            assertThat(Fixtures.values(image.tiles())).isEqualTo(new double[][] {{7, 8}});
            assertThat(image.notes()).singleElement().asString().contains("extension 2 (SCI)");
        }
    }

    @Test
    void aCubeShowsItsFirstPlane() throws IOException {
        try (Image2d image = open(Fixtures.fitsUnit(
                "SIMPLE=T BITPIX=8 NAXIS=3 NAXIS1=2 NAXIS2=2 NAXIS3=2", new byte[] {1, 2, 3, 4, 5, 6, 7, 8}))) {
            assertThat(Fixtures.values(image.tiles())).isEqualTo(new double[][] {{1, 2}, {3, 4}});
            assertThat(image.notes()).singleElement().asString().contains("first plane");
        }
    }

    @Test
    void aFileWithoutAnImageSaysWhatItHolds() {
        assertThatThrownBy(() -> open(EMPTY_PRIMARY, TABLE)).hasMessageContaining("holds only tables");
        assertThatThrownBy(() -> open(
                        EMPTY_PRIMARY, Fixtures.fitsUnit("XTENSION='BINTABLE' BITPIX=8 NAXIS=0 ZIMAGE=T", new byte[0])))
                .hasMessageContaining("tile-compressed");
        assertThatThrownBy(() -> open(Arrays.copyOf(EMPTY_PRIMARY, 200))).hasMessageContaining("no END");
    }

    @ParameterizedTest
    @CsvSource({
        "BITPIX=12 NAXIS=2 NAXIS1=1 NAXIS2=1, BITPIX cannot be 12",
        "BITPIX=8 NAXIS=2 NAXIS1=1, no NAXIS2",
        "BITPIX=8 NAXIS=2 NAXIS1=-1 NAXIS2=1, NAXIS1 cannot be -1",
        "BITPIX=8 NAXIS=2 NAXIS1=99999999999 NAXIS2=99999999999, truncated or its header is wrong",
        "BITPIX=8 NAXIS=2000000000, NAXIS cannot be",
        "BITPIX=8 NAXIS=1E999999999, whole number",
        "BITPIX=8 NAXIS=1 NAXIS1=4, 1-D array",
        "BITPIX=64 NAXIS=1 NAXIS1=9000000000000000000, no file can hold",
        "BITPIX=8 NAXIS=2 NAXIS1=1 NAXIS2=1 BSCALE=x, BSCALE should be a number"
    })
    void aBadHeaderNamesItsFault(String cards, String message) {
        assertThatThrownBy(() -> open(Fixtures.fitsUnit("SIMPLE=T " + cards, new byte[4])))
                .isInstanceOf(SmaltiException.class)
                .hasMessageContaining(message);
    }

    /** The name has no extension, so the content must tell. */
    private Image2d open(byte[]... units) throws IOException {
        return (Image2d) Fixtures.open(Fixtures.write(folder.resolve("image"), units));
    }
}
