package smalti.viewer.plot;

import java.awt.Color;
import smalti.glrender.color.ColorScaleType;
import smalti.glrender.color.ColorScheme;
import smalti.viewer.paint.Theme;
import smalti.viewer.spec.ColorSpec;

/** A colour scheme as it is used in a theme, and the backdrop on which its first colour can be seen. */
public record Palette(ColorScheme scheme, Color backdrop) {
    public static Palette of(Look look) {
        ColorSpec color = look.color();
        // In the dark theme a scheme that runs from white runs from its dark end instead, so that more is brighter.
        boolean fadesFromWhite = brightness(color.scheme(), 0) > 0.85 && brightness(color.scheme(), 1) < 0.5;
        boolean isReversed = color.isReversed().orElse(look.theme().isDark() && fadesFromWhite);
        ColorScheme scheme = isReversed ? color.scheme().reversed() : color.scheme();
        if (color.scale().type() == ColorScaleType.DIVERGING) {
            // Cutting off its start would move the middle colour off the pivot.
            return new Palette(scheme, look.theme().paper());
        }
        Color backdrop =
                brightness(scheme, 0) < 0.35 ? Theme.NIGHT : look.theme().paper();
        return new Palette(scheme.visibleOn(backdrop.getRGB()), backdrop);
    }

    private static double brightness(ColorScheme scheme, double position) {
        return Theme.brightness(new Color(scheme.argb(position)));
    }
}
