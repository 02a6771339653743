package smalti.glrender.layer;

/** A rectangle of whole surface pixels. It is empty unless both width and height are positive. */
public record PixelRect(int x, int y, int width, int height) {
    public boolean isEmpty() {
        return width <= 0 || height <= 0;
    }

    public PixelRect intersection(PixelRect other) {
        int left = Math.max(x, other.x);
        int top = Math.max(y, other.y);
        long right = Math.min((long) x + width, (long) other.x + other.width);
        long bottom = Math.min((long) y + height, (long) other.y + other.height);
        return new PixelRect(left, top, (int) Math.max(0, right - left), (int) Math.max(0, bottom - top));
    }
}
