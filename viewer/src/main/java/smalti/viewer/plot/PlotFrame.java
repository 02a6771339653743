package smalti.viewer.plot;

import java.awt.Rectangle;
import smalti.engine.scale.Bins;
import smalti.glrender.layer.PixelRect;
import smalti.viewer.axis.Scale;
import smalti.viewer.spec.Direction;

/** Where a plot stands in the dashboard, in layout pixels, and how its data maps to them. {@code inner} is the data's. */
public record PlotFrame(Rectangle bounds, Rectangle inner, Scale x, Scale y) {
    public Scale scale(Direction direction) {
        return direction.pick(x, y);
    }

    /** The direction's domain in cells or interactive pixels of about {@code pixelSize} layout pixels. */
    public Bins bins(Direction direction, double pixelSize) {
        Scale scale = scale(direction);
        int count = (int) Math.max(1, Math.round(scale.length() / pixelSize));
        return Bins.of(scale.transform(), scale.domain().lo(), scale.domain().hi(), count);
    }

    /** The data's box in device pixels. */
    public PixelRect innerOnSurface(double scale) {
        int left = (int) Math.round(inner.getMinX() * scale);
        int top = (int) Math.round(inner.getMinY() * scale);
        return new PixelRect(
                left,
                top,
                (int) Math.round(inner.getMaxX() * scale) - left,
                (int) Math.round(inner.getMaxY() * scale) - top);
    }
}
