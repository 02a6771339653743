package smalti.viewer.glyph;

import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.util.List;
import smalti.glrender.layer.FillLayer;
import smalti.glrender.layer.Layer;
import smalti.glrender.layer.PixelRect;
import smalti.viewer.paint.Pen;

/** The box around a plot's data. Its fill is a layer, so that it lies beneath the rasters and dots that follow. */
public record FrameGlyph(double inset) implements Glyph {
    @Override
    public List<Layer> layers(Placed placed, double scale) {
        PixelRect box = placed.frame().innerOnSurface(scale);
        int by = (int) Math.round(inset * scale);
        return placed.ink().hasFill()
                ? List.of(new FillLayer(
                        new PixelRect(box.x() + by, box.y() + by, box.width() - 2 * by, box.height() - 2 * by),
                        placed.fill(0)))
                : List.of();
    }

    @Override
    public void paint(Pen pen, Placed placed) {
        Rectangle inner = placed.frame().inner();
        double by = inset + pen.hairline() / 2;
        placed.outline(
                pen,
                new Rectangle2D.Double(inner.x + by, inner.y + by, inner.width - 2 * by, inner.height - 2 * by),
                0);
    }
}
