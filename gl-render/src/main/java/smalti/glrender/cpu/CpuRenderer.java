package smalti.glrender.cpu;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
import smalti.glrender.color.ColorMap;
import smalti.glrender.layer.DotLayer;
import smalti.glrender.layer.FillLayer;
import smalti.glrender.layer.ImageLayer;
import smalti.glrender.layer.Layer;
import smalti.glrender.layer.PixelRect;
import smalti.glrender.layer.RasterLayer;
import smalti.glrender.layer.Renderer;
import smalti.glrender.layer.Scene;
import smalti.glrender.sampling.AxisSamples;
import smalti.glrender.sampling.DotPicture;
import smalti.glrender.sampling.FrameCache;
import smalti.glrender.sampling.RasterSampler;
import smalti.glrender.sampling.SampledRaster;

/** Draws scenes in plain Java, with no display. For one thread at a time. */
public final class CpuRenderer implements Renderer {
    private static final int OPAQUE = 0xff000000;

    private final RasterSampler sampler = new RasterSampler();

    private final FrameCache<DotPicture, int[]> dotPictures = DotPicture.cache(pixels -> {});

    public CpuRenderer() {}

    @Override
    public String name() {
        return "cpu";
    }

    @Override
    public BufferedImage render(Scene scene) {
        BufferedImage image = new BufferedImage(scene.width(), scene.height(), BufferedImage.TYPE_INT_RGB);
        renderInto(scene, image);
        return image;
    }

    /** The image has the scene's size. */
    void renderInto(Scene scene, BufferedImage image) {
        int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        Arrays.fill(pixels, OPAQUE | scene.background());
        for (Layer layer : scene.layers()) {
            if (layer instanceof FillLayer fill) {
                fill(fill.area().intersection(scene.bounds()), fill.argb(), pixels, scene.width());
            } else if (layer instanceof RasterLayer raster) {
                sampler.sample(raster, scene.bounds())
                        .ifPresent(sampled -> draw(sampled, raster.colors(), pixels, scene.width()));
            } else if (layer instanceof ImageLayer blended) {
                Blending.draw(blended, scene.bounds(), pixels);
            } else if (layer instanceof DotLayer dots) {
                PixelRect area = dots.clip().intersection(scene.bounds());
                Blending.draw(
                        dotPictures.get(new DotPicture(dots, area), () -> Blending.pictureOf(dots, area)),
                        area,
                        pixels,
                        scene.width());
            }
        }
        sampler.endFrame();
        dotPictures.endFrame();
    }

    @Override
    public void close() {
        sampler.clear();
        dotPictures.clear();
    }

    private static void fill(PixelRect area, int argb, int[] pixels, int stride) {
        if (area.isEmpty()) {
            return;
        }
        for (int y = area.y(); y < area.y() + area.height(); y++) {
            int start = y * stride + area.x();
            if ((argb & OPAQUE) == OPAQUE) {
                Arrays.fill(pixels, start, start + area.width(), argb);
            } else {
                for (int i = start; i < start + area.width(); i++) {
                    pixels[i] =
                            OPAQUE | blend(argb, pixels[i], 16) | blend(argb, pixels[i], 8) | blend(argb, pixels[i], 0);
                }
            }
        }
    }

    private static int blend(int over, int under, int shift) {
        int alpha = over >>> 24;
        return ((((over >> shift) & 0xff) * alpha + ((under >> shift) & 0xff) * (255 - alpha) + 127) / 255) << shift;
    }

    private static void draw(SampledRaster raster, ColorMap colors, int[] pixels, int stride) {
        AxisSamples rows = raster.rows();
        int[] line = new int[raster.columns().length()];
        for (int y = 0; y < rows.length(); y++) {
            if (y == 0 || rows.index(y) != rows.index(y - 1)) {
                colorLine(raster, rows.index(y), colors, line);
            }
            int start = (rows.firstPixel() + y) * stride + raster.columns().firstPixel();
            for (int x = 0; x < line.length; x++) {
                if (line[x] != 0) {
                    pixels[start + x] = line[x];
                }
            }
        }
    }

    private static void colorLine(SampledRaster raster, int row, ColorMap colors, int[] line) {
        double previous = Double.NaN;
        int color = 0;
        for (int x = 0; x < line.length; x++) {
            double value = raster.grid().at(raster.columns().index(x), row);
            if (value != previous) {
                color = colors.argb(value);
                previous = value;
            }
            line[x] = color;
        }
    }
}
