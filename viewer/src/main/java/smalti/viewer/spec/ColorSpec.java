package smalti.viewer.spec;

import java.util.Optional;
import smalti.glrender.color.ColorScaleOptions;
import smalti.glrender.color.ColorScaleType;
import smalti.glrender.color.ColorScheme;

/**
 * How a plot's rasters are coloured.
 *
 * @param isReversed empty to let the theme decide
 */
public record ColorSpec(
        ColorScaleOptions scale, ColorScheme scheme, Optional<Boolean> isReversed, Optional<String> label) {
    public ColorSpec withScale(ColorScaleType type) {
        return new ColorSpec(scale.withType(type), scheme, isReversed, label);
    }

    public ColorSpec withScheme(ColorScheme other) {
        return new ColorSpec(scale, other, isReversed, label);
    }
}
