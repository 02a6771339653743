package smalti.glrender.color;

/** How far apart two colours are in brightness, which is what makes a single pixel stand out. */
final class Contrast {
    private Contrast() {}

    /** The WCAG contrast ratio: 1 for equal brightness, 21 for black on white. */
    static double ratio(int first, int second) {
        double a = luminance(first) + 0.05;
        double b = luminance(second) + 0.05;
        return Math.max(a, b) / Math.min(a, b);
    }

    private static double luminance(int rgb) {
        return 0.2126 * linear(rgb >> 16) + 0.7152 * linear(rgb >> 8) + 0.0722 * linear(rgb);
    }

    private static double linear(int channel) {
        double level = (channel & 0xff) / 255.0;
        return level <= 0.04045 ? level / 12.92 : Math.pow((level + 0.055) / 1.055, 2.4);
    }
}
