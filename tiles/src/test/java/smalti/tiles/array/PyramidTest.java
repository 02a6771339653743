package smalti.tiles.array;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import smalti.engine.db.WorkHandle;
import smalti.engine.error.SmaltiException;
import smalti.engine.table.CacheFolder;
import smalti.engine.table.Fingerprint;
import smalti.engine.table.UserFiles;
import smalti.tiles.array.format.FlatBinary;
import smalti.tiles.array.format.Npy;
import smalti.tiles.array.format.RecordingHeader;
import smalti.tiles.array.minmax.Pyramid;
import smalti.tiles.array.minmax.PyramidPlan;
import smalti.tiles.array.storage.Layout;
import smalti.tiles.array.storage.Plane;
import smalti.tiles.array.storage.SampleType;
import smalti.tiles.array.storage.SharedChannel;
import smalti.tiles.array.storage.SourceFile;
import smalti.tiles.array.storage.StoredPlane;
import smalti.tiles.grid.CellBox;
import smalti.tiles.grid.Level;
import smalti.tiles.pyramid.Preparation;

class PyramidTest {
    private static final int SAMPLES = 300_000;
    private static final int SPIKE = 123_457;
    private static final Level COARSE = new Level(10, 0);
    private static final Limits SMALL = new Limits(100_000, 100_000);

    @TempDir
    Path folder;

    private Path file;
    private Recording recording;
    private ArrayTiles tiles;
    private Preparation preparation;

    @BeforeEach
    void openARecordingWithOneSpike() throws IOException {
        file = writeSamples(-900);
        recording = open();
        tiles = recording.tiles();
        preparation = tiles.preparation().orElseThrow();
    }

    @AfterEach
    void close() {
        recording.close();
    }

    @Test
    void aSlowReadBuildsThePyramidAndKeepsTheSpikeAtEveryLevel() {
        assertThat(preparation.isDone()).isFalse();
        for (int level = 0; level <= tiles.x().coarsest(); level++) {
            assertThat(Fixtures.read(tiles, new Level(level, 0), new CellBox(SPIKE >> level, 2, 1, 1))[0])
                    .containsExactly(-900);
        }
        assertThat(preparation.isDone()).isTrue();
    }

    @Test
    void aPyramidIsAFewPercentOfItsSourceAndIsReused() throws IOException {
        preparation.run(new WorkHandle());
        Fingerprint built = Fingerprint.of(pyramidFile());
        assertThat((double) Files.size(pyramidFile()) / (double) Files.size(file))
                .isBetween(0.03, 0.045);
        try (Recording later = open()) {
            assertThat(later.tiles().preparation().orElseThrow().isDone()).isTrue();
            later.tiles().preparation().orElseThrow().run(new WorkHandle());
        }
        assertThat(Fingerprint.of(pyramidFile())).isEqualTo(built);
    }

    @Test
    void offsetAndOrderShareThePlainPyramidAndFiltersDoNot() {
        assertThat(recording.tiles(new Conditioning(true, true, false, 0)).preparation())
                .contains(preparation);
        assertThat(recording
                        .tiles(new Conditioning(false, false, true, 0))
                        .preparation()
                        .orElseThrow())
                .isNotEqualTo(preparation);
    }

    @Test
    void aSmallFileHasNoPyramid() {
        try (ArrayFile usual = ArrayFiles.open(file, Fixtures.flat(4, 1000, "int16"))) {
            assertThat(usual.tiles().preparation()).isEmpty();
        }
    }

    @Test
    void thereIsAPreviewOnlyForSlowReadsWhileThePyramidIsMissing() {
        CellBox all = Fixtures.whole(tiles, COARSE);
        assertThat(tiles.preview(Level.BASE, new CellBox(0, 0, 256, 4), new WorkHandle()))
                .isEmpty();
        double[][] preview =
                Fixtures.rows(tiles.preview(COARSE, all, new WorkHandle()).orElseThrow());
        assertThat(preview[3]).hasSize(all.columns()).containsOnly(4);
        assertThat(preparation.isDone()).isFalse();
        preparation.run(new WorkHandle());
        assertThat(tiles.preview(COARSE, all, new WorkHandle())).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"600, 700, 3, 3", "40, 70000, 9, 0"})
    void anImagesPreviewPutsValuesNearTheirPlaces(int rows, int columns, int levelX, int levelY) throws IOException {
        double[] slope = IntStream.range(0, rows * columns)
                .mapToDouble(i -> Math.floor(i / (double) columns) / rows + (double) (i % columns) / columns)
                .toArray();
        Path npy = Fixtures.write(
                folder.resolve("a.npy"),
                Fixtures.npyHeader(1, "'<f4'", false, rows + ", " + columns),
                Fixtures.encode("<f4", slope));
        try (Image2d image = new Image2d(Npy.read(npy), SMALL)) {
            Level level = new Level(levelX, levelY);
            CellBox all = Fixtures.whole(image.tiles(), level);
            double[][] preview = Fixtures.rows(
                    image.tiles().preview(level, all, new WorkHandle()).orElseThrow());
            double[][] exact = Fixtures.read(image.tiles(), level, all);
            for (int row = 0; row < exact.length; row++) {
                assertThat(preview[row]).containsExactly(exact[row], within(0.05));
            }
        }
    }

    @Test
    void theRangeOfALargeFileWaitsForItsPyramid() {
        assertThat(tiles.range(new WorkHandle())).isEmpty();
        preparation.run(new WorkHandle());
        assertThat(tiles.range(new WorkHandle())).contains(new ValueRange(-900, 4));
    }

    @ParameterizedTest
    @ValueSource(strings = {"magic", "version", "cells", "length", "deleted"})
    void aDamagedPyramidIsBuiltAgain(String damage) throws IOException {
        preparation.run(new WorkHandle());
        Path pyramid = pyramidFile();
        byte[] sound = Files.readAllBytes(pyramid);
        byte[] spoilt = Arrays.copyOf(sound, sound.length - (damage.equals("length") ? 1 : 0));
        switch (damage) {
            case "magic" -> spoilt[0]++;
            case "version" -> spoilt[8]++;
            case "cells" -> spoilt[spoilt.length - 100]++;
            default -> {}
        }
        Files.delete(pyramid);
        if (!damage.equals("deleted")) {
            Files.write(pyramid, spoilt);
        }
        assertThat(spikeOf(tiles)).isEqualTo(-900);
        assertThat(pyramid).hasBinaryContent(sound);
    }

    @Test
    void aRewrittenSourceGetsANewPyramid() throws IOException {
        preparation.run(new WorkHandle());
        Files.setLastModifiedTime(writeSamples(77), FileTime.fromMillis(1000));
        try (Recording later = open()) {
            assertThat(later.tiles().preparation().orElseThrow().isDone()).isFalse();
            assertThat(spikeOf(later.tiles())).isEqualTo(77);
        }
    }

    @Test
    void readsScanTheFileWhereThePyramidCannotBeWritten() throws IOException {
        preparation.run(new WorkHandle());
        Path pyramid = pyramidFile();
        Files.delete(pyramid);
        Files.createDirectory(pyramid);
        assertThat(spikeOf(tiles)).isEqualTo(-900);
        assertThatThrownBy(() -> preparation.run(new WorkHandle()))
                .isInstanceOf(SmaltiException.class)
                .hasMessageContaining("cannot write");
        Files.delete(pyramid);
    }

    @Test
    void threadsThatNeedThePyramidAtOnceAllGetExactCells() throws Exception {
        ExecutorService threads = Executors.newFixedThreadPool(4);
        try (Recording second = open()) {
            List<Future<Double>> reads = Stream.of(tiles, second.tiles(), tiles, second.tiles())
                    .map(source -> threads.submit(() -> spikeOf(source)))
                    .toList();
            for (Future<Double> read : reads) {
                assertThat(read.get()).isEqualTo(-900);
            }
        } finally {
            threads.shutdown();
        }
        assertThat(pyramidFile()).isRegularFile();
    }

    @Test
    void aBuildReportsProgressAndLeavesNothingWhenCancelledHalfway() throws IOException {
        Layout layout = header().layout();
        WorkHandle handle = new WorkHandle();
        try (SourceFile source = new SourceFile(file, layout, false);
                SharedChannel bytes = new SharedChannel(file)) {
            Plane watched = new StoredPlane(
                    (into, position) -> {
                        if (position > layout.bytes() / 2) {
                            assertThat(handle.progress()).isBetween(0.45, 0.65);
                            handle.cancel();
                        }
                        bytes.read(into, position);
                    },
                    layout);
            Pyramid pyramid = new Pyramid(
                    "a pyramid",
                    PyramidPlan.alongLines(source.identity(), layout, SampleType.INT16),
                    source,
                    unused -> watched);
            assertThatThrownBy(() -> pyramid.run(handle)).isInstanceOf(CancellationException.class);
            assertThat(pyramid.isDone()).isFalse();
        }
        assertThat(CacheFolder.section("pyramids")).isDirectoryNotContaining("glob:**.partial");
    }

    @Test
    void aBuildDeletesWhatAKilledOneLeftLongAgo() throws IOException {
        Path abandoned = Files.writeString(CacheFolder.section("pyramids").resolve(".old.partial"), "x");
        Files.setLastModifiedTime(abandoned, FileTime.fromMillis(0));
        preparation.run(new WorkHandle());
        assertThat(abandoned).doesNotExist();
    }

    private static double spikeOf(ArrayTiles tiles) {
        return Fixtures.read(tiles, COARSE, Fixtures.whole(tiles, COARSE))[2][SPIKE >> COARSE.x()];
    }

    private Path writeSamples(double spike) throws IOException {
        double[] samples = IntStream.range(0, 4 * SAMPLES)
                .mapToDouble(i -> i == 4 * SPIKE + 2 ? spike : 1 + i % 4)
                .toArray();
        return Fixtures.write(folder.resolve("a.raw"), Fixtures.encode("<i2", samples));
    }

    private RecordingHeader header() {
        return FlatBinary.read(file, OptionalInt.of(4), OptionalDouble.of(1000), Optional.empty());
    }

    private Recording open() {
        return new Recording(header(), SMALL);
    }

    /** A pyramid's header names its source. */
    private Path pyramidFile() throws IOException {
        String source = folder.getFileName().toString();
        try (Stream<Path> files = Files.list(CacheFolder.section("pyramids"))) {
            List<Path> found = files.filter(Files::isRegularFile)
                    .filter(path -> new String(UserFiles.head(path, 1000), StandardCharsets.UTF_8).contains(source))
                    .toList();
            assertThat(found).hasSize(1);
            return found.get(0);
        }
    }
}
