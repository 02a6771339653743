package smalti.viewer.cluster;

import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import smalti.viewer.paint.Pen;
import smalti.viewer.paint.Theme;
import smalti.viewer.surface.Blur;
import smalti.viewer.surface.Contours;

/** Filled contours of a density to which each object adds its count, blurred by about the spacing. */
public final class ContourRenderer implements ClusterRenderer {
    /** How many spacings beyond the view objects still count. */
    static final double REACH = 2;

    private static final int LEVELS = 9;

    @Override
    public String name() {
        return "contour";
    }

    @Override
    public Dimension size() {
        return new Dimension(40, 40);
    }

    @Override
    public void paint(Pen pen, Scene scene) {
        Rectangle area = new Rectangle(scene.area());
        double cell = Math.max(3, scene.spacing() / 10);
        area.grow((int) (REACH * scene.spacing()), (int) (REACH * scene.spacing()));
        int columns = (int) (area.width / cell) + 2;
        double[] counts = new double[columns * ((int) (area.height / cell) + 2)];
        for (Item item : scene.items()) {
            double across = (item.box().getCenterX() - area.x) / cell;
            double down = (item.box().getCenterY() - area.y) / cell;
            // Shared among four cells, so that contours do not jump as the view pans.
            for (int corner = 0;
                    corner < 4
                            && area.contains(item.box().getCenterX(), item.box().getCenterY());
                    corner++) {
                counts[((int) down + corner / 2) * columns + (int) across + corner % 2] += item.count()
                        * Math.abs(1 - corner % 2 - across % 1)
                        * Math.abs(1 - Math.floorDiv(corner, 2) - down % 1);
            }
        }
        double deviation = Math.max(1, 0.8 * scene.spacing() / cell);
        double[] density = Blur.spread(counts, columns, deviation, deviation);
        double most = DoubleStream.of(density).max().orElse(0);
        pen.clipped(
                scene.area(),
                () -> IntStream.range(0, most > 0 ? LEVELS : 0).forEach(level -> {
                    Path2D rings = new Path2D.Double(Path2D.WIND_EVEN_ODD);
                    for (List<Point2D> ring :
                            Contours.at(density, columns, most * Math.pow((level + 1.0) / (LEVELS + 0.5), 2))) {
                        rings.moveTo(ring.get(0).getX(), ring.get(0).getY());
                        ring.forEach(corner -> rings.lineTo(corner.getX(), corner.getY()));
                        rings.closePath();
                    }
                    rings.transform(new AffineTransform(cell, 0, 0, cell, area.x - cell / 2, area.y - cell / 2));
                    pen.fill(Theme.faded(scene.color(), 0.13), rings);
                    pen.polyline(Theme.faded(scene.color(), 0.6), rings, pen.hairline());
                }));
    }
}
