package smalti.viewer.paint;

import java.awt.Color;

/**
 * The colours of a dashboard and of the window around it.
 *
 * @param paper behind the plots
 * @param chrome behind menus and bars
 * @param ink for titles and marks that have no colour of their own
 * @param muted for ticks and notes
 * @param rule for frames and grid lines
 */
public record Theme(
        boolean isDark, Color paper, Color chrome, Color ink, Color muted, Color rule, Color accent, Color warning) {
    public static final Theme LIGHT = new Theme(
            false,
            Color.WHITE,
            new Color(0xf3f4f7),
            new Color(0x1c2028),
            new Color(0x5b6372),
            new Color(0xd5d9e0),
            new Color(0x2563c9),
            new Color(0xa85a00));

    public static final Theme DARK = new Theme(
            true,
            new Color(0x14171d),
            new Color(0x1d212a),
            new Color(0xe4e7ee),
            new Color(0x9aa3b4),
            new Color(0x323846),
            new Color(0x6aa7ff),
            new Color(0xf2b457));

    /** Behind a raster whose colours start dark, in either theme. */
    public static final Color NIGHT = new Color(0x07080c);

    /** Specifications are written for white paper, so on a dark one their black is its ink, and their white its paper. */
    public Color adapted(Color written) {
        int rgb = written.getRGB() & 0xffffff;
        return isDark && (rgb == 0 || rgb == 0xffffff)
                ? faded(rgb == 0 ? ink : paper, written.getAlpha() / 255.0)
                : written;
    }

    public static Color faded(Color color, double opacity) {
        return new Color(
                color.getRed(), color.getGreen(), color.getBlue(), (int) Math.round(color.getAlpha() * opacity));
    }

    /** From 0 for black to 1 for white. */
    public static double brightness(Color color) {
        return (0.299 * color.getRed() + 0.587 * color.getGreen() + 0.114 * color.getBlue()) / 255;
    }
}
