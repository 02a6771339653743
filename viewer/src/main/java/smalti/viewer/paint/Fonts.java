package smalti.viewer.paint;

import com.formdev.flatlaf.fonts.inter.FlatInterFont;
import com.formdev.flatlaf.util.FontUtils;
import java.awt.Font;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.util.ArrayList;
import java.util.List;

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

    /**
     * The font at a size that comes from data, rounded down to a quarter of a point. Java keeps tables and glyphs for each size that it
     * has met, until memory runs short.
     */
    public static Font sized(Font font, double points) {
        return font.deriveFont((float) Math.floor(4 * points) / 4);
    }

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

    /** Breaks a text between words into lines no wider than {@code most}, but for a word that is so alone. */
    public static List<String> wrap(Font font, String text, double most) {
        if (width(font, text) <= most) {
            return List.of(text);
        }
        List<String> lines = new ArrayList<>();
        for (String word : text.split("\\s+", -1)) {
            int last = lines.size() - 1;
            if (last >= 0 && width(font, lines.get(last) + " " + word) <= most) {
                lines.set(last, lines.get(last) + " " + word);
            } else {
                lines.add(word);
            }
        }
        return lines;
    }

    /** The shape of the text that {@link Pen#text} draws. */
    public static Shape outline(Font font, String text, double x, double middle) {
        return font.createGlyphVector(MEASURE, text).getOutline((float) x, (float) baseline(font, middle));
    }

    static double baseline(Font font, double middle) {
        return middle + 0.36 * font.getSize2D();
    }
}
