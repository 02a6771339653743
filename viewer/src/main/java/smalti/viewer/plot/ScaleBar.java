package smalti.viewer.plot;

import java.awt.Color;
import java.awt.Rectangle;
import java.math.BigDecimal;
import smalti.viewer.axis.Figures;
import smalti.viewer.axis.RoundStep;
import smalti.viewer.geo.LonLat;
import smalti.viewer.paint.Fonts;
import smalti.viewer.paint.Pen;
import smalti.viewer.paint.Theme;

/** Paints a round distance on a map of the Earth. It holds at the latitude of the view's middle. */
final class ScaleBar {
    /** Along the equator of WGS 84. */
    private static final double METRES_PER_DEGREE = 6_378_137 * Math.PI / 180;

    private static final double LEAST_PIXELS = 45;
    private static final double INSET = 10;

    private ScaleBar() {}

    static double metresPerPixel(MapWindow window) {
        return window.degreesPerPixel()
                * METRES_PER_DEGREE
                * Math.cos(Math.toRadians(window.middle().orElse(LonLat.ORIGIN).lat()));
    }

    static void paint(Pen pen, MapWindow window, Color ink, Color backdrop) {
        BigDecimal metres =
                RoundStep.atLeast(LEAST_PIXELS * metresPerPixel(window)).size();
        double length = metres.doubleValue() / metresPerPixel(window);
        String label = metres.doubleValue() < 1000
                ? metres.toPlainString() + " m"
                : Figures.count(metres.longValue() / 1000) + " km";
        Rectangle inner = window.frame().inner();
        double left = inner.x + INSET;
        double foot = inner.getMaxY() - INSET;
        pen.fill(
                Theme.faded(backdrop, 0.6),
                left - 4,
                foot - 18,
                left + Math.max(length, Fonts.width(Fonts.NOTE, label) + 5) + 4,
                foot + 4);
        pen.fill(ink, left, foot - pen.hairline(), left + length, foot);
        pen.fill(ink, left, foot - 5, left + pen.hairline(), foot);
        pen.fill(ink, left + length - pen.hairline(), foot - 5, left + length, foot);
        pen.text(Fonts.NOTE, ink, label, left + 5, foot - 10);
    }
}
