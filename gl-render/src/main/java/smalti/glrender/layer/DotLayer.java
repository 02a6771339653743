package smalti.glrender.layer;

import java.nio.IntBuffer;

/**
 * Smooth discs, each blended over those before it. They are held in one array, as a graphics card takes them. A layer is
 * filled before it is first drawn, and is compared by identity, so a renderer can keep its picture.
 */
public final class DotLayer implements Layer {
    /** The largest radius with its outline, in surface pixels, that every card draws. */
    public static final int LARGEST_RADIUS = 30;

    /** The numbers of each dot: the bits of the floats x, y and radius, then its fill and its outline as ARGB. */
    public static final int STRIDE = 5;

    private final PixelRect clip;
    private final float outline;
    private final int[] numbers;
    private int count;

    /** With room for so many dots, whose outlines are {@code outline} pixels wide. */
    public DotLayer(int room, double outline, PixelRect clip) {
        this.numbers = new int[Math.multiplyExact(room, STRIDE)];
        this.outline = (float) outline;
        this.clip = clip;
    }

    /** In surface pixels. */
    public void add(double x, double y, double radius, int fill, int stroke) {
        int at = STRIDE * count++;
        numbers[at] = Float.floatToRawIntBits((float) x);
        numbers[at + 1] = Float.floatToRawIntBits((float) y);
        numbers[at + 2] = Float.floatToRawIntBits((float) radius);
        numbers[at + 3] = fill;
        numbers[at + 4] = stroke;
    }

    public int count() {
        return count;
    }

    /** Not to be written to. */
    public IntBuffer numbers() {
        return IntBuffer.wrap(numbers, 0, STRIDE * count);
    }

    public float outline() {
        return outline;
    }

    public PixelRect clip() {
        return clip;
    }
}
