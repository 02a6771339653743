package smalti.viewer.plot;

import java.util.List;
import java.util.Set;
import smalti.glrender.color.ColorMap;
import smalti.glrender.color.ColorScale;
import smalti.glrender.color.ColorScaleOptions;
import smalti.glrender.color.ColorScaleType;
import smalti.tiles.grid.Grid;
import smalti.viewer.paint.Theme;
import smalti.viewer.spec.ColorSpec;

/**
 * The choices that change how a plot is drawn, but not what is read.
 *
 * @param gain how many times narrower than usual the colour scale is
 * @param showsTotals whether histograms keep the unfiltered total behind their bars, and its axis
 */
public record Look(Theme theme, ColorSpec color, double gain, boolean showsTotals) {
    private static final double MOST_GAIN = 1e6;
    private static final Set<ColorScaleType> HAVE_ZERO =
            Set.of(ColorScaleType.LINEAR, ColorScaleType.SQRT, ColorScaleType.SYMLOG, ColorScaleType.ASINH);

    public static Look of(ColorSpec color) {
        return new Look(Theme.LIGHT, color, 1, true);
    }

    public Look withTheme(Theme next) {
        return new Look(next, color, gain, showsTotals);
    }

    public Look withColor(ColorSpec next) {
        return new Look(theme, next, gain, showsTotals);
    }

    public Look withGain(double next) {
        return new Look(theme, color, Math.max(1 / MOST_GAIN, Math.min(MOST_GAIN, next)), showsTotals);
    }

    public Look withTotals(boolean next) {
        return new Look(theme, color, gain, next);
    }

    /** Colours for these grids: the scale is fitted to them, then narrowed by the gain towards its pivot or low end. */
    public ColorMap colorsFor(List<Grid> grids, boolean isCount) {
        ColorScaleOptions options = color.scale();
        // From zero, so that single rows stand out where no cell holds many.
        if (isCount
                && Double.isNaN(options.min())
                && HAVE_ZERO.contains(options.type())
                && grids.stream().anyMatch(grid -> grid.max() > 0)) {
            options = options.withDomain(0, options.max());
        }
        return new ColorMap(Palette.of(this).scheme(), narrowed(ColorScale.fit(options, grids), options, grids));
    }

    ColorScale narrowed(ColorScale scale, ColorScaleOptions options, List<Grid> grids) {
        if (gain == 1 || !(scale.max() > scale.min())) {
            return scale;
        }
        double still = options.type() == ColorScaleType.DIVERGING ? options.pivot() : scale.min();
        return ColorScale.fit(
                options.withDomain(still + (scale.min() - still) / gain, still + (scale.max() - still) / gain), grids);
    }
}
