package smalti.viewer.plot;

import java.awt.Dimension;
import java.awt.Rectangle;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import smalti.engine.scale.Bins;
import smalti.engine.scale.Lattice;
import smalti.glrender.layer.PixelRect;
import smalti.glrender.layer.Placement;
import smalti.tiles.grid.Region;
import smalti.tiles.grid.Viewport;
import smalti.viewer.axis.Scale;
import smalti.viewer.spec.Direction;

/**
 * Where a plot, or one facet of it, stands in the dashboard, in layout pixels, and how its data maps to them.
 *
 * @param inner the data's box
 * @param anchor the size of the data's box that a raster's level 0 and a brush's pixels are cut for
 * @param whole the directions in which each whole number k, such as a channel, fills k to k + 1
 * @param density the device pixels to a layout pixel where it is drawn
 */
public record PlotFrame(
        Rectangle bounds,
        Rectangle inner,
        Scale x,
        Scale y,
        Dimension anchor,
        Set<Direction> whole,
        Motion motion,
        Scales scales,
        Facet facet,
        double density) {
    /** Which of a plot's facets this is: the positions of its categories along fx and fy, or 0 where there are none. */
    public record Facet(int column, int row) {
        public int along(Direction direction) {
            return direction.pick(column, row);
        }
    }

    /** Whether the view is at its home, resting elsewhere, or being moved just now. */
    public enum Motion {
        HOME,
        AWAY,
        MOVING
    }

    public Scale scale(Direction direction) {
        return direction.pick(x, y);
    }

    /** What the direction shows, in interactive pixels of about {@code pixelSize} layout pixels. */
    public Bins bins(Direction direction, double pixelSize) {
        Scale scale = scale(direction);
        if (whole.contains(direction)) {
            // On the edges of the rows, so that a brush selects the ones that it is seen to cover.
            int level = Math.max(0, Math.getExponent(scale.domain().span() * pixelSize / scale.length()));
            long first = Lattice.WHOLE_NUMBERS.cellAt(level, scale.domain().lo());
            long last = Lattice.WHOLE_NUMBERS.cellAt(
                    level, Math.nextDown(scale.domain().hi()));
            return Lattice.WHOLE_NUMBERS.bins(level, first, (int) (last - first + 1));
        }
        // Halved or doubled to suit the window, so that what was pre-aggregated at one size serves at the sizes near
        // it.
        double anchored = direction.pick(anchor.width, anchor.height);
        int doublings = (int) Math.round(Math.log(scale.length() / anchored) / Math.log(2));
        int count = (int) Math.max(1, Math.round(Math.scalb((double) Math.round(anchored / pixelSize), doublings)));
        return Bins.of(scale.transform(), scale.domain().lo(), scale.domain().hi(), count);
    }

    public Viewport viewport() {
        return new Viewport(
                new Region(
                        x.domain().lo(),
                        x.domain().hi(),
                        y.domain().lo(),
                        y.domain().hi()),
                inner.width,
                inner.height);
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

    /** Where a region lands in device pixels, with the data's box on whole ones. */
    public Placement place(Region region, double scale) {
        PixelRect box = innerOnSurface(scale);
        DoubleUnaryOperator across = value -> box.x() + (x.toPixel(value) - inner.x) / inner.width * box.width();
        DoubleUnaryOperator down = value -> box.y() + (y.toPixel(value) - inner.y) / inner.height * box.height();
        return new Placement(
                across.applyAsDouble(region.x0()),
                down.applyAsDouble(region.y0()),
                across.applyAsDouble(region.x1()),
                down.applyAsDouble(region.y1()));
    }

    /** The device pixels whose centres are both in a region and in view. */
    public PixelRect pixelsOf(Region region, double scale) {
        Region visible = region.intersection(viewport().region());
        if (visible.isEmpty()) {
            return new PixelRect(0, 0, 0, 0);
        }
        Placement at = place(visible, scale);
        int left = (int) Math.ceil(Math.min(at.x0(), at.x1()) - 0.5);
        int top = (int) Math.ceil(Math.min(at.y0(), at.y1()) - 0.5);
        int right = (int) Math.ceil(Math.max(at.x0(), at.x1()) - 0.5);
        int bottom = (int) Math.ceil(Math.max(at.y0(), at.y1()) - 0.5);
        return new PixelRect(left, top, right - left, bottom - top);
    }
}
