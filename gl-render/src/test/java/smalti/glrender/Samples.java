package smalti.glrender;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import smalti.glrender.color.ColorMap;
import smalti.glrender.color.ColorScale;
import smalti.glrender.color.ColorScaleOptions;
import smalti.glrender.color.ColorScaleType;
import smalti.glrender.color.ColorScheme;
import smalti.glrender.layer.Layer;
import smalti.glrender.layer.PixelRect;
import smalti.glrender.layer.Placement;
import smalti.glrender.layer.RasterLayer;
import smalti.glrender.layer.Scene;
import smalti.tiles.grid.Grid;

/** Small grids, colour maps and scenes for tests. */
public final class Samples {
    public static final int BACKGROUND = 0xff123456;
    public static final PixelRect EVERYWHERE = new PixelRect(0, 0, Integer.MAX_VALUE, Integer.MAX_VALUE);

    private Samples() {}

    public static Grid row(double... values) {
        return new Grid(values.length, 1, values);
    }

    public static Grid grid(int columns, int rows, IntToDoubleFunction valueOfCell) {
        return new Grid(
                columns,
                rows,
                IntStream.range(0, columns * rows).mapToDouble(valueOfCell).toArray());
    }

    /** Unrelated neighbours and some holes, so that a pixel that shows the wrong cell stands out. */
    public static Grid noise(int columns, int rows, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return grid(columns, rows, i -> random.nextInt(5) == 0 ? Double.NaN : random.nextInt(-200, 1000));
    }

    public static ColorScheme scheme(String name) {
        return ColorScheme.named(name).orElseThrow();
    }

    public static ColorScale scale(ColorScaleType type, Grid... grids) {
        return ColorScale.fit(ColorScaleOptions.of(type), List.of(grids));
    }

    public static ColorMap colors(Grid grid) {
        return new ColorMap(scheme("turbo"), scale(ColorScaleType.LINEAR, grid));
    }

    public static RasterLayer raster(Grid grid, double x0, double y0, double x1, double y1) {
        return new RasterLayer(grid, new Placement(x0, y0, x1, y1), EVERYWHERE, colors(grid));
    }

    public static Scene scene(int width, int height, Layer... layers) {
        return new Scene(width, height, BACKGROUND, List.of(layers));
    }

    /** One pixel for each cell. */
    public static Scene scene(Grid grid, ColorMap colors) {
        Placement whole = new Placement(0, 0, grid.columns(), grid.rows());
        return scene(grid.columns(), grid.rows(), new RasterLayer(grid, whole, EVERYWHERE, colors));
    }

    public static int[] pixels(BufferedImage image) {
        return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    }

    /** The greatest difference in any channel of any pixel, in levels of 255. */
    public static int difference(BufferedImage first, BufferedImage second) {
        assertThat(List.of(first.getWidth(), first.getHeight()))
                .isEqualTo(List.of(second.getWidth(), second.getHeight()));
        int[] a = pixels(first);
        int[] b = pixels(second);
        int greatest = 0;
        for (int i = 0; i < a.length; i++) {
            for (int shift = 0; shift < 24; shift += 8) {
                greatest = Math.max(greatest, Math.abs(((a[i] >> shift) & 0xff) - ((b[i] >> shift) & 0xff)));
            }
        }
        return greatest;
    }
}
