package smalti.glrender.color;

/** Blends colours that are packed as premultiplied ARGB. */
public final class Argb {
    private Argb() {}

    /** A colour that is not premultiplied, as it covers a share of a pixel. */
    public static int covering(int argb, float share) {
        return share <= 0 ? 0 : times(argb | 0xff000000, (int) ((argb >>> 24) * Math.min(1, share) + 0.5f));
    }

    public static int over(int top, int beneath) {
        return top == 0 ? beneath : top + times(beneath, 255 - (top >>> 24));
    }

    /** Each channel times {@code factor / 255}, rounded. Two channels share a multiplication. */
    private static int times(int argb, int factor) {
        int even = (argb & 0xff00ff) * factor + 0x800080;
        int odd = ((argb >>> 8) & 0xff00ff) * factor + 0x800080;
        return (((even + ((even >>> 8) & 0xff00ff)) >>> 8) & 0xff00ff)
                | ((odd + ((odd >>> 8) & 0xff00ff)) & 0xff00ff00);
    }
}
