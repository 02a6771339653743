package smalti.glrender.cpu;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static smalti.glrender.Samples.*;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import smalti.glrender.layer.FillLayer;
import smalti.glrender.layer.Layer;
import smalti.glrender.layer.PixelRect;
import smalti.glrender.layer.Placement;
import smalti.glrender.layer.RasterLayer;
import smalti.glrender.layer.Scene;
import smalti.tiles.grid.Grid;

class CpuRendererTest {
    private final CpuRenderer renderer = new CpuRenderer();

    private void assertShows(RasterLayer layer, double... values) {
        int[] expected = Arrays.stream(values)
                .mapToInt(value ->
                        Double.isNaN(value) ? BACKGROUND : layer.colors().argb(value))
                .toArray();
        assertThat(pixels(renderer.render(scene(values.length, 1, layer)))).containsExactly(expected);
    }

    @Test
    void aPixelShowsTheCellUnderItsCentre() {
        assertShows(raster(row(1, 2, 3), 0.6, 0, 5.4, 1), NaN, 1, 2, 2, 3, NaN);
    }

    @Test
    void axesMayRunBackwards() {
        Grid grid = new Grid(2, 2, new double[] {1, 2, 3, 4});
        assertShows(raster(grid, 2, 2, 0, 0), 4, 3);
    }

    @Test
    void zeroIsDrawnAndNoDataIsNot() {
        assertShows(raster(row(0, NaN, 1), 0, 0, 3, 1), 0, NaN, 1);
    }

    @Test
    void nothingIsDrawnOutsideTheClip() {
        Grid grid = row(1, 2, 3, 4);
        assertShows(
                new RasterLayer(grid, new Placement(0, 0, 4, 1), new PixelRect(1, -5, 2, 9), colors(grid)),
                NaN,
                2,
                3,
                NaN);
    }

    @Test
    void anEdgeStaysPutWhenZoomedFarIn() {
        assertShows(raster(row(1, 2), 2.25 - 1e11, 0, 2.25 + 1e11, 1), 1, 1, 2, 2);
    }

    @Test
    void smallCellsShowTheirGreatestMagnitude() {
        assertShows(raster(row(1, -9, 2, NaN, NaN, NaN, -4, 4, 0, NaN, 0, NaN), 0, 0, 4, 1), -9, NaN, 4, 0);
    }

    @Test
    void roundingInAPlacementDoesNotMergeCells() {
        assertShows(raster(row(1, 9, 2), 0.5 + 1e-13, 0, 3.5 - 1e-13, 1), 1, 9, 2, NaN);
    }

    @Test
    void aLoneCellShowsNearItsPlaceAtAnyZoom() {
        SplittableRandom random = new SplittableRandom(7);
        for (int trial = 0; trial < 20_000; trial++) {
            int cells = random.nextInt(1, 200);
            int lone = random.nextBoolean() ? random.nextInt(cells) : (cells - 1) * random.nextInt(2);
            double x0 = random.nextDouble(40, 41);
            double x1 = x0 + random.nextDouble(-39, 39);
            Grid grid = grid(cells, 1, i -> i == lone ? 1 : NaN);
            boolean across = trial % 2 == 0;
            Scene scene = across
                    ? scene(80, 1, raster(grid, x0, 0, x1, 1))
                    : scene(1, 80, raster(grid(1, cells, i -> grid.at(i, 0)), 0, x0, 1, x1));
            int[] line = pixels(renderer.render(scene));
            double place = x0 + (x1 - x0) * (lone + 0.5) / cells;
            double reach = Math.abs(x1 - x0) / cells / 2 + 2;
            assertThat(IntStream.range(0, 80).filter(x -> line[x] != BACKGROUND))
                    .as("cell %d of %d from %s to %s", lone, cells, x0, x1)
                    .isNotEmpty()
                    .allMatch(x -> Math.abs(x + 0.5 - place) <= reach);
        }
    }

    @Test
    void stitchedTilesEqualOneRaster() {
        Grid whole = noise(20, 1, 1);
        for (int eighths = -40; eighths <= 40; eighths++) {
            double cell = eighths / 8.0 + (eighths < 0 ? -1 : 1);
            Layer[] tiles = new Layer[4];
            for (int tile = 0; tile < 4; tile++) {
                int first = tile * 5;
                Placement at = new Placement(130.5 + first * cell, 0, 130.5 + (first + 5) * cell, 1);
                tiles[tile] = new RasterLayer(grid(5, 1, i -> whole.at(first + i, 0)), at, EVERYWHERE, colors(whole));
            }
            BufferedImage untiled = renderer.render(scene(260, 1, raster(whole, 130.5, 0, 130.5 + 20 * cell, 1)));
            assertThat(difference(renderer.render(scene(260, 1, tiles)), untiled))
                    .isZero();
        }
    }

    @Test
    void fillsAreClippedAndBlended() {
        Scene scene = scene(
                3,
                1,
                new FillLayer(new PixelRect(-4, 0, 6, 9), 0xff0000ff),
                new FillLayer(new PixelRect(1, 0, 1, 1), 0x80ff0000));
        assertThat(pixels(renderer.render(scene))).containsExactly(0xff0000ff, 0xff80007f, BACKGROUND);
    }
}
