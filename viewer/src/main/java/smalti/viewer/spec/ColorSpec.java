package smalti.viewer.spec;

import java.util.Optional;
import smalti.glrender.color.ColorScaleOptions;
import smalti.glrender.color.ColorScaleType;
import smalti.glrender.color.ColorScheme;

/**
 * How a plot's numbers are coloured.
 *
 * @param isSchemeChosen false where the scheme is just the usual one
 * @param isReversed empty to let the theme decide
 */
public record ColorSpec(
        ColorScaleOptions scale,
        ColorScheme scheme,
        boolean isSchemeChosen,
        Optional<Boolean> isReversed,
        Optional<String> label) {
    public ColorSpec withScale(ColorScaleType type) {
        return new ColorSpec(scale.withType(type), scheme, isSchemeChosen, isReversed, label);
    }

    public ColorSpec withScheme(ColorScheme other) {
        return new ColorSpec(scale, other, true, isReversed, label);
    }
}
