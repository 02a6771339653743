package smalti.glrender.cpu;

import java.nio.IntBuffer;
import java.util.Arrays;
import smalti.glrender.color.Argb;
import smalti.glrender.layer.DotLayer;
import smalti.glrender.layer.ImageLayer;
import smalti.glrender.layer.PixelRect;

/** Blends images and dots, whose colours are premultiplied ARGB. */
final class Blending {
    private Blending() {}

    static void draw(ImageLayer layer, PixelRect view, int[] pixels) {
        PixelRect area = layer.within(view);
        int[] source = layer.pixels();
        int width = layer.image().getWidth();
        int[] columns = new int[area.width()];
        Arrays.setAll(columns, x -> cell(layer.across(area.x() + x + 0.5), width));
        for (int y = area.y(); y < area.y() + area.height(); y++) {
            int from = width * cell(layer.down(y + 0.5), layer.image().getHeight());
            for (int x = 0, to = y * view.width() + area.x(); x < columns.length; x++, to++) {
                pixels[to] = Argb.over(source[from + columns[x]], pixels[to]);
            }
        }
    }

    /** Lays the picture of an area onto a surface that is {@code stride} wide. */
    static void draw(int[] picture, PixelRect area, int[] pixels, int stride) {
        for (int y = 0, from = 0; y < area.height(); y++) {
            for (int x = 0, to = (area.y() + y) * stride + area.x(); x < area.width(); x++, to++) {
                pixels[to] = Argb.over(picture[from++], pixels[to]);
            }
        }
    }

    /** The picture of the dots within an area, with the sums of dots.frag. */
    static int[] pictureOf(DotLayer dots, PixelRect area) {
        int[] picture = new int[area.width() * area.height()];
        IntBuffer numbers = dots.numbers();
        float outline = dots.outline();
        while (numbers.hasRemaining()) {
            float x = Float.intBitsToFloat(numbers.get()) - area.x();
            float y = Float.intBitsToFloat(numbers.get()) - area.y();
            float radius = Float.intBitsToFloat(numbers.get());
            int fill = numbers.get();
            int stroke = numbers.get();
            float reach = radius + outline / 2;
            for (int row = Math.max(0, (int) (y - reach)); row <= Math.min(area.height() - 1, y + reach); row++) {
                for (int column = Math.max(0, (int) (x - reach));
                        column <= Math.min(area.width() - 1, x + reach);
                        column++) {
                    float across = column + 0.5f - x;
                    float down = row + 0.5f - y;
                    float distance = (float) Math.sqrt(across * across + down * down);
                    int color = Argb.over(
                            Argb.covering(stroke, Math.min(outline, outline / 2 + 0.5f - Math.abs(distance - radius))),
                            Argb.covering(fill, Math.min(2 * radius, radius + 0.5f - distance)));
                    picture[row * area.width() + column] = Argb.over(color, picture[row * area.width() + column]);
                }
            }
        }
        return picture;
    }

    private static int cell(double share, int cells) {
        return Math.max(0, Math.min(cells - 1, (int) (share * cells)));
    }
}
