package smalti.viewer.glyph;

import java.awt.Rectangle;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.OptionalInt;
import smalti.viewer.paint.Pen;
import smalti.viewer.spec.Keys;
import smalti.viewer.spec.PlotSpec;

/**
 * Hexagons that tile a frame, with corners at the top and the bottom. As in Mosaic, the first is centred half a pixel to
 * the right of the plot's corner. A centre is numbered by half widths to the right and by rows down, which are both even
 * or both odd.
 *
 * @param origin the first centre, in pixels from the frame's corner
 */
public record HexLattice(double width, Point2D origin) implements Glyph {
    public static HexLattice read(Keys options, PlotSpec plot) {
        return new HexLattice(
                options.get("binWidth").map(node -> node.between(1, 10_000)).orElse(20.0),
                new Point2D.Double(0.5 - plot.margins().left(), -plot.margins().top()));
    }

    /** The distance between rows of centres. */
    public double rowHeight() {
        return width * Math.sqrt(3) / 2;
    }

    /** Draws the edges of all hexagons, each once. */
    @Override
    public void paint(Pen pen, Placed placed) {
        Rectangle inner = placed.frame().inner();
        double side = width / Math.sqrt(3);
        Path2D edges = new Path2D.Double();
        for (long row = (long) (-origin.getY() / rowHeight()) - 1;
                origin.getY() + (double) (row - 1) * rowHeight() < inner.height;
                row++) {
            double y = inner.y + origin.getY() + (double) row * rowHeight();
            for (double x = inner.x + origin.getX() % width - (row % 2 == 0 ? 1 : 0.5) * width;
                    x < inner.getMaxX() + width;
                    x += width) {
                edges.moveTo(x - width / 2, y - side / 2);
                edges.lineTo(x, y - side);
                edges.lineTo(x + width / 2, y - side / 2);
                edges.lineTo(x + width / 2, y + side / 2);
            }
        }
        placed.outline(pen, edges, 0);
    }

    @Override
    public OptionalInt at(Placed placed, Point2D point) {
        return OptionalInt.empty();
    }
}
