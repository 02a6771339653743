package smalti.demos;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands on recordings and images, with files that the tests make. */
class ArrayCommandsTest {
    private static final int SAMPLES = 9_000_000;
    private static final int SPIKE_AT = 7_654_321;

    @TempDir
    Path folder;

    /** Two channels at 2.5 kHz for an hour: a constant 100, and zeros with one spike. */
    private Run onHour(String command, Object... more) throws IOException {
        Path file = folder.resolve("hour.dat");
        if (!Files.exists(file)) {
            ByteBuffer bytes = ByteBuffer.allocate(SAMPLES * 4).order(ByteOrder.LITTLE_ENDIAN);
            IntStream.range(0, SAMPLES)
                    .forEach(sample -> bytes.putShort((short) 100).putShort((short) (sample == SPIKE_AT ? -900 : 0)));
            Files.write(file, bytes.array());
        }
        return Run.of(Stream.concat(Stream.of(command, file, "--channels", 2, "--rate", 2500), Stream.of(more))
                .toArray());
    }

    @Test
    void inspectPrintsShapeRateAndRange() throws IOException {
        assertThat(onHour("inspect").out()).isEqualTo("shape: 9000000 x 2\nrate: 2500\nmin: -900\nmax: 100\n");
    }

    @Test
    void valuesAreTheSamplesBeforeAnyFilter() throws IOException {
        assertThat(onHour(
                                "render",
                                "--median",
                                "--high-pass",
                                100,
                                "--do",
                                "view main 3061.728 3061.7288",
                                "--do",
                                "values main")
                        .out())
                .isEqualTo("""
                        x1,x2,y1,y2,value
                        3061.728,3061.7284,0,1,100
                        3061.7284,3061.7288,0,1,100
                        3061.728,3061.7284,1,2,0
                        3061.7284,3061.7288,1,2,-900

                        """);
    }

    @Test
    void aOneSampleSpikeShowsInTheWholeHour() throws IOException {
        Path picture = folder.resolve("hour.png");
        assertThat(onHour("render", "--do", "values main", "-o", picture).out().lines())
                .filteredOn(line -> line.endsWith(",-900"))
                .hasSize(1);
        BufferedImage image = ImageIO.read(picture.toFile());
        assertThat(IntStream.range(60, 1150)
                        .filter(x -> new Color(image.getRGB(x, 60)).getRed() < 100)
                        .count())
                .isBetween(1L, 2L);
    }

    @Test
    void aPanFindsItsTilesPrefetchedUnlessThatIsOff() throws IOException {
        Path log = folder.resolve("log");
        for (String last : List.of("cache", "tile")) {
            onHour(
                    "render",
                    last.equals("tile") ? "--no-prefetch" : "--no-cache",
                    "--log",
                    log,
                    "--do",
                    "view main 10 10.44",
                    "--do",
                    "pan main 550 0");
            assertThat(Files.readAllLines(log))
                    .filteredOn(line -> line.contains("answer"))
                    .last()
                    .asString()
                    .contains("\"route\":\"" + last);
        }
    }

    @Test
    void prepareBuildsOnceAndWritesNothingBesideTheData() throws IOException {
        assertThat(onHour("prepare").err()).contains("building");
        assertThat(onHour("prepare").err()).contains("already has");
        assertThat(Run.of("cache").out()).contains("pyramids");
        assertThat(folder.toFile().list()).containsExactly("hour.dat");
        assertThat(Run.of("cache", "clear").status()).isZero();
        assertThat(onHour("prepare").err()).contains("building");
    }

    @Test
    void aRecordingCutShortOpensWithANote() throws IOException {
        Path file = folder.resolve("probe.bin");
        Run.of("generate", "neuron", "--rows", 384 * 100, "-o", file);
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 385 * 2 * 60 + 7));
        Run run = Run.of("inspect", file);
        assertThat(run.out()).startsWith("shape: 60 x 384\nrate: 30000\nunit: µV\n");
        assertThat(run.err()).contains("truncated", "last whole sample");
    }

    @Test
    void aLongFormTableIsReadFromItsSortedCopyOncePrepared() throws IOException {
        Run.of("generate", "neuron", "--rows", 384 * 2000, "-o", folder.resolve("long.parquet"));
        Run.of("generate", "neuron", "--rows", 384 * 2000, "-o", folder.resolve("probe.bin"));
        Path spec = Files.writeString(folder.resolve("long.yaml"), """
                data: { t: { file: long.parquet } }
                plot: [{ mark: rasterTile, data: { from: t }, x: time, y: channel, fill: { max: value } }]
                xDomain: [0, 100]
                height: 900
                """);
        Path log = folder.resolve("log");
        assertThat(Run.of("prepare", folder.resolve("long.parquet")).err()).contains("building a sorted copy of");
        assertThat(Run.of("prepare", spec).status()).isZero();

        Run table = Run.of("render", spec, "--log", log, "--do", "view 1 1500 1530", "--do", "values 1");
        Run array =
                Run.of("render", folder.resolve("probe.bin"), "--do", "view main 0.05 0.051", "--do", "values main");

        assertThat(table.out().replaceAll("(?m)^[^,]*,[^,]*,", ""))
                .hasLineCount(30 * 384 + 2)
                .isEqualTo(array.out().replaceAll("(?m)^[^,]*,[^,]*,", ""));
        assertThat(Files.readAllLines(log))
                .filteredOn(line -> line.contains("\"tile\""))
                .isNotEmpty()
                .allMatch(line -> line.contains("sorted"));
    }

    @Test
    void theBenchmarkReportsEveryWayInBothOrders() {
        Run run = Run.of("bench", "pan", "--rows", 384 * 1700, "--stride", 100, "--json");
        String summaries = Stream.of("direct", "tile", "prefetch", "array")
                .map(way -> "\"" + way + "\":\\{\"count\":10,\"p50\":[0-9.]+,\"p95\":[0-9.]+,\"p99\":[0-9.]+}")
                .collect(Collectors.joining(",", "\\{", "}"));
        String both = "\"step_ms\":" + summaries + ",\"skip_ms\":" + summaries;
        assertThat(run.out())
                .as(run.err())
                .containsPattern(both + ",\"unsorted\":\\{" + both)
                .contains("pan_to_quad", "first_picture_ms");
    }
}
