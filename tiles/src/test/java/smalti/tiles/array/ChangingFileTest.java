package smalti.tiles.array;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import smalti.engine.db.WorkHandle;
import smalti.engine.error.SmaltiException;
import smalti.tiles.grid.CellBox;
import smalti.tiles.grid.Level;

class ChangingFileTest {
    private static final double[][] VALUES = {{1, 3}, {2, 4}};

    @TempDir
    Path folder;

    private Path file;
    private ArrayFile recording;

    @BeforeEach
    void open() throws IOException {
        file = Fixtures.write(folder.resolve("a.dat"), Fixtures.encode("<i2", 1, 2, 3, 4));
        Files.setLastModifiedTime(file, FileTime.fromMillis(1000));
        recording = ArrayFiles.open(file, Fixtures.flat(2, 10, "int16"));
    }

    @AfterEach
    void close() {
        recording.close();
    }

    @Test
    void aRecordingThatGrowsGoesOn() throws IOException {
        Files.write(file, Fixtures.encode("<i2", 5, 6, 7), StandardOpenOption.APPEND);
        assertThat(Fixtures.values(recording.tiles())).isEqualTo(VALUES);
    }

    @ParameterizedTest
    @CsvSource({"1, shortened", "4, changed", "8, changed"})
    void aFileThatIsWrittenOverFails(int values, String how) throws IOException {
        Files.write(file, new byte[2 * values]);
        assertReadFails("a.dat was " + how + " while it was open");
    }

    @Test
    void aReplacedFileFails() throws IOException {
        Files.move(Fixtures.write(folder.resolve("b"), new byte[8]), file, StandardCopyOption.REPLACE_EXISTING);
        assertReadFails("was replaced");
    }

    @Test
    void aDeletedFileFails() throws IOException {
        Files.delete(file);
        assertReadFails("was moved or deleted");
    }

    @Test
    void aClosedFileFails() {
        recording.close();
        assertReadFails("closed");
    }

    @Test
    void interruptingOneReaderDoesNotSpoilTheFileForOthers() throws InterruptedException {
        Thread reader = new Thread(() -> {
            for (int cancelled = 0; cancelled < 300; ) {
                try {
                    Fixtures.values(recording.tiles());
                } catch (CancellationException interrupted) {
                    cancelled += Thread.interrupted() ? 1 : 0;
                }
            }
        });
        reader.start();
        while (reader.isAlive()) {
            reader.interrupt();
            assertThat(Fixtures.values(recording.tiles())).isEqualTo(VALUES);
        }
        reader.join();
        assertThat(Fixtures.values(recording.tiles())).isEqualTo(VALUES);
    }

    @Test
    void aCancelledReadStops() {
        WorkHandle handle = new WorkHandle();
        handle.cancel();
        assertThatThrownBy(() -> recording.tiles().read(Level.BASE, new CellBox(0, 0, 1, 1), handle))
                .isInstanceOf(CancellationException.class);
    }

    private void assertReadFails(String message) {
        assertThatThrownBy(() -> Fixtures.values(recording.tiles()))
                .isInstanceOf(SmaltiException.class)
                .hasMessageContaining(message);
    }
}
