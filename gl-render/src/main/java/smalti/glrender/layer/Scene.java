package smalti.glrender.layer;

import java.util.List;

/** One frame: layers, lowest first, over a background whose alpha is ignored. */
public record Scene(int width, int height, int background, List<Layer> layers) {
    public Scene {
        if (width < 1 || height < 1 || (long) width * height > Integer.MAX_VALUE - 8) {
            throw new IllegalArgumentException(
                    "A picture must have from 1 to 2 billion pixels, not " + width + " x " + height);
        }
        layers = List.copyOf(layers);
    }

    public PixelRect bounds() {
        return new PixelRect(0, 0, width, height);
    }
}
