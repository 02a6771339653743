package smalti.glrender.sampling;

import java.util.function.Consumer;
import smalti.glrender.layer.DotLayer;
import smalti.glrender.layer.PixelRect;

/** Some dots as seen in one area, under which a renderer keeps their picture: many take long to draw. */
public record DotPicture(DotLayer dots, PixelRect area) {
    public static <V> FrameCache<DotPicture, V> cache(Consumer<V> disposer) {
        return new FrameCache<>(
                128L << 20,
                picture -> (long) Integer.BYTES * picture.area.width() * picture.area.height()
                        + (long) Integer.BYTES * picture.dots.numbers().capacity(),
                disposer);
    }
}
