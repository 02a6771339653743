package smalti.demos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.linesOf;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class MosaicExamplesTest {
    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> eachExampleIsDrawnWithAllItsOptions() throws IOException {
        try (Stream<Path> files = Files.list(SharedFiles.require("mosaic-examples"))) {
            return files.filter(file -> file.toString().endsWith(".yaml")).sorted().toList().stream()
                    .map(file -> DynamicTest.dynamicTest(file.getFileName().toString(), () -> {
                        Run run = Run.of("render", file, "--renderer", "cpu", "-o", folder.resolve("a.png"));
                        assertThat(run.status()).as(run.err()).isZero();
                        assertThat(run.err().lines().filter(line -> line.contains(".yaml:")))
                                .allMatch(line -> line.contains("\"style\""));
                        BufferedImage image =
                                ImageIO.read(folder.resolve("a.png").toFile());
                        assertThat(IntStream.of(image.getRGB(
                                                0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                                        .filter(argb -> argb != -1)
                                        .count())
                                .isGreaterThan(2000);
                    }));
        }
    }

    @Test
    void theProteinsDemoLinksItsMenusLegendAndBrush() {
        Path rows = folder.resolve("rows.csv");
        Run run = Run.of(
                "render",
                "demo:proteins",
                "--do",
                "set Noise 0.1",
                "--do",
                "pick scores v2",
                "--do",
                "brush scores 68 95 5 17",
                "--do",
                "values confidence",
                "--do",
                "export scores " + rows);
        assertThat(run.status()).as(run.err()).isZero();
        long counted = run.out()
                .lines()
                .skip(1)
                .filter(line -> !line.isEmpty())
                .mapToLong(line -> Long.parseLong(line.split(",", -1)[2]))
                .sum();
        assertThat(linesOf(rows.toFile()).stream().skip(1).map(line -> line.split(",", -1)))
                .isNotEmpty()
                .hasSize((int) counted)
                .allMatch(cells ->
                        cells[0].equals("v2") && Double.parseDouble(cells[1]) < 17.1 && cells[4].equals("0.1"));
    }
}
