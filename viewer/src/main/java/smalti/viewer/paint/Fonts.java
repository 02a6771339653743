package smalti.viewer.paint;

import com.formdev.flatlaf.fonts.inter.FlatInterFont;
import com.formdev.flatlaf.util.FontUtils;
import java.awt.Font;
import java.awt.font.FontRenderContext;

/** The fonts of plots. They ship with the program, so a picture is the same on every machine. */
public final class Fonts {
    public static final Font TICK;
    public static final Font NOTE;
    public static final Font TITLE;

    static {
        FlatInterFont.installStyle(FlatInterFont.STYLE_REGULAR);
        FlatInterFont.installStyle(FlatInterFont.STYLE_SEMIBOLD);
        // Composite, so that letters which Inter lacks come from the system's fonts.
        Font regular = FontUtils.getCompositeFont(FlatInterFont.FAMILY, Font.PLAIN, 11);
        TICK = regular.deriveFont(10.5f);
        NOTE = regular.deriveFont(10f);
        TITLE = FontUtils.getCompositeFont(FlatInterFont.FAMILY_SEMIBOLD, Font.PLAIN, 11);
    }

    private static final FontRenderContext MEASURE = new FontRenderContext(null, true, true);

    private Fonts() {}

    /** The same at every display scale, so that scale never changes which ticks are chosen. */
    public static double width(Font font, String text) {
        return font.getStringBounds(text, MEASURE).getWidth();
    }

    /** The text, cut short with an ellipsis if it is wider than {@code most}. */
    public static String fit(Font font, String text, double most) {
        if (width(font, text) <= most) {
            return text;
        }
        for (int length = Math.min(text.length() - 1, (int) most); length > 0; length--) {
            String shorter = text.substring(0, length).stripTrailing() + "…";
            if (width(font, shorter) <= most) {
                return shorter;
            }
        }
        return "";
    }
}
