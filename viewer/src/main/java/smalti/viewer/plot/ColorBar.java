package smalti.viewer.plot;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import smalti.glrender.color.ColorMap;
import smalti.viewer.axis.ColorTicks;
import smalti.viewer.axis.Tick;
import smalti.viewer.paint.Fonts;
import smalti.viewer.paint.Pen;

/** Paints the key to a raster's colours: in the top margin where there is room, and otherwise inside the plot. */
final class ColorBar {
    private static final double HEIGHT = 18;
    private static final double STRIP_HEIGHT = 5;
    private static final double LONGEST = 170;
    private static final double SHORTEST = 70;
    private static final double GAP = 7;

    private final Pen pen;
    private final ColorMap colors;
    private final boolean isCount;
    private final String title;
    private final double titleWidth;

    ColorBar(Pen pen, ColorKey key, String title) {
        this.pen = pen;
        this.colors = key.colors();
        this.isCount = key.isCount();
        this.title = Fonts.fit(Fonts.NOTE, title, LONGEST);
        this.titleWidth = title.isEmpty() ? 0 : Fonts.width(Fonts.NOTE, this.title) + GAP;
    }

    /** {@code inside} is the box that it may lie in where the margin has no room. */
    void paint(Rectangle2D margin, Optional<Rectangle> inside) {
        if (Double.isNaN(colors.scale().max())) {
            return;
        }
        Rectangle inner = inside.orElseGet(Rectangle::new);
        double length = Math.min(LONGEST, margin.getWidth() - titleWidth);
        if (margin.getHeight() >= HEIGHT + 2 && length >= SHORTEST) {
            paintAt(margin.getMaxX() - length, margin.getMaxY() - HEIGHT - 2, length);
            return;
        }
        length = Math.min(LONGEST * 0.75, inner.width - titleWidth - 4 * GAP);
        if (length >= SHORTEST && inner.height > 5 * HEIGHT) {
            pen.plate(inner.x + GAP, inner.y + GAP, titleWidth + length + 2 * GAP, HEIGHT + 10);
            paintAt(inner.x + 2 * GAP + titleWidth, inner.y + GAP + 4, length);
        }
    }

    private void paintAt(double left, double top, double length) {
        Color muted = pen.theme().muted();
        double stripTop = top + HEIGHT - STRIP_HEIGHT - 1;
        int steps = (int) Math.ceil(length / pen.devicePixel());
        for (int step = 0; step < steps; step++) {
            Color color = new Color(colors.scheme().argb((step + 0.5) / steps));
            pen.fill(
                    color,
                    left + length * step / steps,
                    stripTop,
                    left + length * (step + 1) / steps,
                    stripTop + STRIP_HEIGHT);
        }
        pen.text(Fonts.NOTE, muted, title, left - titleWidth, stripTop + 1);
        for (Tick tick :
                ColorTicks.choose(colors.scale(), isCount, left, length, label -> Fonts.width(Fonts.NOTE, label))) {
            double at = Math.min(left + length - pen.hairline(), Math.max(left, tick.pixel() - pen.hairline() / 2));
            pen.fill(muted, at, stripTop - 2, at + pen.hairline(), stripTop);
            pen.text(Fonts.NOTE, muted, tick.label(), tick.from(), top + 5.5);
        }
    }
}
