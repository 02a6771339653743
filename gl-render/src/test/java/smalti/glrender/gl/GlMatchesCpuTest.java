package smalti.glrender.gl;

import static org.assertj.core.api.Assertions.assertThat;
import static smalti.glrender.Samples.*;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import smalti.glrender.color.ColorMap;
import smalti.glrender.color.ColorScale;
import smalti.glrender.color.ColorScaleOptions;
import smalti.glrender.color.ColorScaleType;
import smalti.glrender.color.ColorScheme;
import smalti.glrender.cpu.CpuRenderer;
import smalti.glrender.layer.FillLayer;
import smalti.glrender.layer.Layer;
import smalti.glrender.layer.PixelRect;
import smalti.glrender.layer.Placement;
import smalti.glrender.layer.RasterLayer;
import smalti.glrender.layer.Scene;
import smalti.tiles.grid.Grid;

/** Compares every pixel of OpenGL's picture with the CPU's. It fails where OpenGL is missing. */
class GlMatchesCpuTest {
    /**
     * Levels of 255, in each channel of every pixel. Both renderers pick the same cell, so only its colour can differ:
     * the shader rounds a position to one of 1,024 palette entries, which is under one level on most schemes, and
     * computes it in floats, which can tip it to the next entry.
     */
    static final int TOLERANCE = 2;

    /** As this machine draws, and as a graphics card does. */
    private static final List<GlRenderer> RENDERERS = new ArrayList<>();

    @BeforeAll
    static void open() throws GlUnavailableException {
        RENDERERS.add(GlRenderer.open());
        RENDERERS.add(GlRenderer.create(gl -> true));
    }

    @AfterAll
    static void close() {
        RENDERERS.forEach(GlRenderer::close);
    }

    private static void assertSamePicture(Scene scene) {
        BufferedImage reference = new CpuRenderer().render(scene);
        for (GlRenderer gl : RENDERERS) {
            assertThat(difference(gl.render(scene), reference)).as("%s", scene).isLessThanOrEqualTo(TOLERANCE);
        }
    }

    private static List<Grid> hardValues() {
        SplittableRandom random = new SplittableRandom(3);
        double[] odd = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, 0, -0.0, 1, -7, 1e-40, 250};
        return Stream.<IntToDoubleFunction>of(
                        i -> Math.floor(Math.exp(random.nextDouble(12))),
                        i -> random.nextGaussian() * 50,
                        i -> (float) random.nextGaussian(),
                        i -> 1e9 + random.nextDouble(),
                        i -> (1 << 24) + random.nextInt(20),
                        i -> 1000 + random.nextDouble(1.1),
                        i -> 1 + random.nextDouble(0.011),
                        i -> random.nextDouble(1e-6),
                        i -> random.nextDouble(-1, 1) * 1e300,
                        i -> random.nextDouble() * 1e-300,
                        i -> Math.pow(10, random.nextDouble(-24, 24)),
                        i -> Math.pow(10, random.nextDouble(-300, 300)),
                        i -> odd[i % odd.length],
                        i -> odd[i % 3],
                        i -> 5)
                .map(values -> grid(64, 48, values))
                .toList();
    }

    @ParameterizedTest
    @EnumSource
    void everyScaleOnOrdinaryAndExtremeValues(ColorScaleType type) {
        ColorScaleOptions fitted = ColorScaleOptions.of(type);
        List<ColorScaleOptions> choices = List.of(
                fitted,
                fitted.withDomain(0.1, 80),
                fitted.withDomain(1e9, 1e9 + 0.5),
                new ColorScaleOptions(type, Double.NaN, Double.NaN, 0.01, 3));
        for (Grid grid : hardValues()) {
            for (ColorScaleOptions options : choices) {
                ColorScale scale = ColorScale.fit(options, List.of(grid));
                assertSamePicture(scene(grid, new ColorMap(scheme("turbo"), scale)));
                assertSamePicture(scene(grid, new ColorMap(scheme("set1"), scale)));
            }
        }
    }

    @Test
    void anEqualisedScaleFittedToOtherGrids() {
        ColorScale scale = scale(ColorScaleType.EQUALIZED, row(0.1, 0.3, 0.7, 2));
        assertSamePicture(scene(row(0, 0.1f, 0.2f, 0.3f, 0.7f, 2, 3), new ColorMap(scheme("turbo"), scale)));
    }

    @Test
    void everyScheme() {
        Grid ramp = grid(100, 50, i -> i);
        for (String name : ColorScheme.names()) {
            for (ColorScheme scheme :
                    List.of(scheme(name), scheme(name).reversed().visibleOn(0xffffffff))) {
                assertSamePicture(scene(ramp, new ColorMap(scheme, scale(ColorScaleType.LINEAR, ramp))));
            }
        }
    }

    @Test
    void flippedFractionalClippedAndMinifiedLayers() {
        SplittableRandom random = new SplittableRandom(11);
        for (int trial = 0; trial < 200; trial++) {
            // Halves put cell edges exactly on pixel centres.
            double unit = trial % 2 == 0 ? 0.5 : 0.001;
            Layer[] layers = new Layer[4];
            for (int i = 0; i < layers.length; i++) {
                double[] at = random.doubles(4, -40, 160)
                        .map(x -> Math.rint(x / unit) * unit)
                        .toArray();
                PixelRect clip = new PixelRect(
                        random.nextInt(-20, 40), random.nextInt(-20, 40), random.nextInt(200), random.nextInt(200));
                Grid grid = noise(
                        1 + random.nextInt(1 << random.nextInt(10)),
                        1 + random.nextInt(1 << random.nextInt(10)),
                        trial);
                layers[i] = i == 1
                        ? new FillLayer(clip, random.nextInt() | (trial % 3 == 0 ? 0xff000000 : 0))
                        : new RasterLayer(grid, new Placement(at[0], at[1], at[2], at[3]), clip, colors(grid));
            }
            assertSamePicture(scene(131, 97, layers));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e4, 1e7, 1e12})
    void zoomedFarIn(double reach) {
        assertSamePicture(
                scene(900, 200, raster(noise(256, 256, 5), 400.3 - reach, 90.5 + reach, 400.3 + reach, 90.5 - reach)));
    }

    @Test
    void longRunsOfPixelsAtAwkwardZooms() {
        SplittableRandom random = new SplittableRandom(13);
        Grid wide = noise(5000, 7, 1);
        Grid tall = noise(7, 5000, 2);
        for (int trial = 0; trial < 60; trial++) {
            double start = -random.nextDouble(300);
            double end = 4000 * Math.exp(random.nextDouble(-1.2, 3));
            assertSamePicture(scene(4000, 9, raster(wide, end, 0.2, start, 9)));
            assertSamePicture(scene(9, 4000, raster(tall, 0.2, start, 9, end)));
        }
    }

    @Test
    void gridsAndScenesPastTheDriversLimits() {
        assertSamePicture(scene(40_000, 5, raster(noise(35_000, 3, 1), 0, 5, 40_000, 0)));
        assertSamePicture(scene(5, 40_000, raster(noise(3, 70_000, 2), 0, 40_000, 5, 0)));
        assertSamePicture(scene(700, 600, raster(noise(2100, 1300, 3), 0.3, 600, 700, 0.7)));
    }

    @Test
    void oneGridInTwoColourMapsInOneFrame() {
        Grid grid = noise(20, 20, 1);
        ColorMap other = new ColorMap(scheme("blues"), scale(ColorScaleType.LOG, grid));
        assertSamePicture(scene(
                80,
                40,
                raster(grid, 0, 0, 40, 40),
                new RasterLayer(grid, new Placement(40, 0, 80, 40), EVERYWHERE, other)));
    }
}
