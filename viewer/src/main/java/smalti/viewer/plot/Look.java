package smalti.viewer.plot;

import smalti.viewer.paint.Theme;
import smalti.viewer.spec.ColorSpec;

/**
 * The choices that change how a plot is drawn, but not what is queried.
 *
 * @param showsTotals whether histograms keep the unfiltered total behind their bars, and its axis
 */
public record Look(Theme theme, ColorSpec color, boolean showsTotals) {}
