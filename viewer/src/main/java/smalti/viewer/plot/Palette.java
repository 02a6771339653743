package smalti.viewer.plot;

import java.awt.Color;
import smalti.glrender.color.ColorScaleType;
import smalti.glrender.color.ColorScheme;
import smalti.viewer.paint.Theme;
import smalti.viewer.spec.ColorSpec;

/** A colour scheme as it is used in a theme, and the backdrop on which its first colour can be seen. */
public record Palette(ColorScheme scheme, Color backdrop) {
    public static Palette of(Look look) {
        ColorScheme scheme = schemeOf(look);
        if (look.color().scale().type() == ColorScaleType.DIVERGING) {
            // Cutting off its start would move the middle colour off the pivot.
            return new Palette(scheme, look.theme().paper());
        }
        Color backdrop =
                brightness(scheme, 0) < 0.35 ? Theme.NIGHT : look.theme().paper();
        return new Palette(scheme.visibleOn(backdrop.getRGB()), backdrop);
    }

    /** In the dark theme a scheme that runs from white runs from its dark end instead, so that more is brighter. */
    static ColorScheme schemeOf(Look look) {
        ColorSpec color = look.color();
        boolean fadesFromWhite = brightness(color.scheme(), 0) > 0.85 && brightness(color.scheme(), 1) < 0.5;
        return color.isReversed().orElse(look.theme().isDark() && fadesFromWhite)
                ? color.scheme().reversed()
                : color.scheme();
    }

    private static double brightness(ColorScheme scheme, double position) {
        return Theme.brightness(new Color(scheme.argb(position)));
    }
}
