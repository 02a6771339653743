package smalti.glrender.layer;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.function.DoubleToIntFunction;

/**
 * An image blended over what is beneath. A pixel shows the image's one under its centre. The image is of {@link
 * BufferedImage#TYPE_INT_ARGB_PRE}, at most {@link #LARGEST_SIDE} wide and high, and never changes once it is drawn.
 */
public record ImageLayer(BufferedImage image, Placement placement, PixelRect clip) implements Layer {
    /** Every OpenGL 3.3 card in use takes a texture of this size. */
    public static final int LARGEST_SIDE = 4096;

    public ImageLayer {
        if (image.getType() != BufferedImage.TYPE_INT_ARGB_PRE
                || Math.max(image.getWidth(), image.getHeight()) > LARGEST_SIDE) {
            throw new IllegalArgumentException(
                    "An image must be premultiplied ARGB, and at most " + LARGEST_SIDE + " pixels a side");
        }
    }

    /** Row by row. */
    public int[] pixels() {
        return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    }

    /** The pixels of a view whose centres lie on the image. */
    public PixelRect within(PixelRect view) {
        DoubleToIntFunction edge = position -> (int) Math.max(-1e9, Math.min(1e9, Math.ceil(position - 0.5)));
        int left = edge.applyAsInt(Math.min(placement.x0(), placement.x1()));
        int top = edge.applyAsInt(Math.min(placement.y0(), placement.y1()));
        return new PixelRect(
                        left,
                        top,
                        edge.applyAsInt(Math.max(placement.x0(), placement.x1())) - left,
                        edge.applyAsInt(Math.max(placement.y0(), placement.y1())) - top)
                .intersection(clip)
                .intersection(view);
    }

    /** How far across the image a position lies, from 0 to 1. */
    public double across(double x) {
        return (x - placement.x0()) / (placement.x1() - placement.x0());
    }

    public double down(double y) {
        return (y - placement.y0()) / (placement.y1() - placement.y0());
    }
}
