package smalti.tiles.array;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import smalti.engine.db.WorkHandle;
import smalti.engine.error.SmaltiException;
import smalti.tiles.grid.CellBox;
import smalti.tiles.grid.Level;

class NpyTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"1, |b1, 1", "2, |i1, -7", "3, >u2, 65535", "1, >i4, -9", "1, <u8, 1.8e19", "2, >f8, 0.1"})
    void readsEachVersionTypeAndOrder(int version, String dtype, double value) throws IOException {
        byte[] data = Fixtures.encode(dtype, 0, value, 1, 0, 0, 1);
        try (Image2d byRows = open("a", Fixtures.npyHeader(version, "'" + dtype + "'", false, "2, 3"), data);
                Image2d byColumns =
                        open("b", Fixtures.npyHeader(version, "'" + dtype + "'", true, "2L, 1L, 3L"), data)) {
            assertThat(Fixtures.values(byRows.tiles())).isEqualTo(new double[][] {{0, value, 1}, {0, 0, 1}});
            assertThat(Fixtures.values(byColumns.tiles())).isEqualTo(new double[][] {{0, 1, 0}, {value, 0, 1}});
            assertThat(byRows.isFirstRowAtTop()).isTrue();
        }
    }

    @Test
    void readsHalfFloats() throws IOException {
        try (Image2d image = open(
                "a",
                Fixtures.npyHeader(1, "'<f2'", false, "1, 6"),
                Fixtures.encode("<f2", 0x3C00, 0xC100, 0x7BFF, 1, 0xFC00, 0x7E00))) {
            assertThat(Fixtures.values(image.tiles()))
                    .isEqualTo(new double[][] {{1, -2.5, 65504, 0x1p-24, Double.NEGATIVE_INFINITY, Double.NaN}});
        }
    }

    @Test
    void aTieGoesToThePositiveValue() throws IOException {
        try (Image2d image =
                open("a", Fixtures.npyHeader(1, "'<i2'", false, "1, 5"), Fixtures.encode("<i2", -3, 3, 2, -4, -1))) {
            assertThat(Fixtures.read(image.tiles(), new Level(1, 0), new CellBox(0, 0, 3, 1))[0])
                    .containsExactly(3, -4, -1);
        }
    }

    @Test
    void theTypicalRangeLeavesOutHotPixels() throws IOException {
        double[] pixels = IntStream.range(0, 300 * 1500)
                .mapToDouble(i -> i % 997 == 0 ? 1e9 : i % 101)
                .toArray();
        try (Image2d image =
                open("a", Fixtures.npyHeader(1, "'<f4'", false, "300, 1500"), Fixtures.encode("<f4", pixels))) {
            assertThat(image.tiles().typicalRange(new WorkHandle())).isEqualTo(new ValueRange(0, 100));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '"',
            value = {
                "1; '<c8'; 1, 1; type <c8",
                "1; '|O'; 1, 1; type |O",
                "1; [('a', '<i4')]; 1, 1; named fields",
                "1; '<i2'; 4,; 1-D array",
                "1; '|u1'; 2, 2, 2; 3-D array",
                "1; '<i2'; 0, 5; empty array",
                "1; '<i2'; 3, 3; truncated",
                "1; '<f8'; 999999999999, 999999999999; header is wrong",
                "1; '<i2'; -1, 2; no array has the shape",
                "4; '<i2'; 1, 1; version 4"
            })
    void whatCannotBeShownIsRefused(int version, String descr, String shape, String message) {
        assertThatThrownBy(() -> open("a", Fixtures.npyHeader(version, descr, false, shape), new byte[8]))
                .isInstanceOf(SmaltiException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aHeaderLongerThanItsFileIsRefused() {
        byte[] header = Fixtures.npyHeader(2, "'<i2'", false, "1, 1");
        header[11] = -1;
        assertThatThrownBy(() -> open("a", header)).hasMessageContaining("header claims to be");
    }

    private Image2d open(String name, byte[]... parts) throws IOException {
        return (Image2d) Fixtures.open(Fixtures.write(folder.resolve(name), parts));
    }
}
