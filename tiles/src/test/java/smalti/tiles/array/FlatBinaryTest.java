package smalti.tiles.array;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import smalti.engine.db.WorkHandle;
import smalti.engine.error.SmaltiException;
import smalti.tiles.grid.CellBox;
import smalti.tiles.grid.Level;
import smalti.tiles.grid.SampleAxis;

class FlatBinaryTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "int8, |i1, -128",
        "uint8, |u1, 255",
        "int16, <i2, -32768",
        ">i2, >i2, -300",
        "uint16, <u2, 65535",
        "int32, <i4, -70000",
        "uint32, <u4, 4294967295",
        "int64, <i8, -5e15",
        "float32, <f4, 0.5",
        "f8, <f8, 0.1",
        ">f4, >f4, -2.25"
    })
    void readsEachType(String flag, String stored, double value) throws IOException {
        Path file = Fixtures.write(folder.resolve("a.anything"), Fixtures.encode(stored, 1, 2, value, 4, 5, 6));
        try (ArrayFile recording = ArrayFiles.open(file, Fixtures.flat(2, 100, flag))) {
            assertThat(Fixtures.values(recording.tiles())).isEqualTo(new double[][] {{1, value, 5}, {2, 4, 6}});
            assertThat(recording.unit()).isEmpty();
            assertThat(recording.tiles().x()).isEqualTo(SampleAxis.of(3, 100));
            assertThat(recording.tiles().y()).isEqualTo(new SampleAxis(2, 1, 0));
        }
    }

    @Test
    void aTruncatedFileOpensUpToItsLastWholeSample() throws IOException {
        try (ArrayFile recording =
                ArrayFiles.open(Fixtures.write(folder.resolve("a.raw"), new byte[15]), Fixtures.flat(3, 1, "int16"))) {
            assertThat(recording.width()).isEqualTo(2);
            assertThat(recording.notes()).anyMatch(note -> note.contains("last whole sample"));
        }
    }

    @Test
    void samplesBeyondFourBillionAreReadAtTheirPlaces() throws IOException {
        long last = (1L << 32) + 1;
        Path file = folder.resolve("sparse.raw");
        try (FileChannel sparse = FileChannel.open(
                file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE, StandardOpenOption.SPARSE)) {
            sparse.write(ByteBuffer.wrap(Fixtures.encode("<i2", 7)), 2 * last);
        }
        try (ArrayFile recording = ArrayFiles.open(file, Fixtures.flat(1, 1, "int16"))) {
            assertThat(Fixtures.read(recording.tiles(), Level.BASE, new CellBox(last - 1, 0, 2, 1))[0])
                    .containsExactly(0, 7);
            assertThat(recording.tiles().range(new WorkHandle())).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({
        ",,, give --channels and --rate",
        "2,,, give --rate",
        ", 5,, give --channels",
        "0, 5,, --channels must be",
        "2, -1,, --rate must be",
        "2, 5, flaot32, did you mean \"float32\"",
        "9, 5,, holds no samples"
    })
    void badFlagsAreNamed(Integer channels, Double rate, String dtype, String message) throws IOException {
        Path file = Fixtures.write(folder.resolve("a.dat"), new byte[8]);
        ArrayOptions options = new ArrayOptions(
                channels == null ? OptionalInt.empty() : OptionalInt.of(channels),
                rate == null ? OptionalDouble.empty() : OptionalDouble.of(rate),
                Optional.ofNullable(dtype),
                Optional.empty());
        assertThatThrownBy(() -> ArrayFiles.open(file, options))
                .isInstanceOf(SmaltiException.class)
                .hasMessageContaining(message);
    }

    @Test
    void tablesAndOrdinaryFoldersAreNotArrays() throws IOException {
        Path table = Files.writeString(folder.resolve("a.csv"), "a,b\n");
        assertThat(ArrayFiles.recognises(table, ArrayOptions.NONE)).isFalse();
        assertThat(ArrayFiles.recognises(folder, ArrayOptions.NONE)).isFalse();
        assertThatThrownBy(() -> Fixtures.open(folder.resolve("b.raw"))).hasMessageContaining("no such file");
    }
}
