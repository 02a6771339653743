package smalti.viewer.plot;

import java.awt.geom.Point2D;
import java.util.List;
import smalti.engine.error.SmaltiException;
import smalti.viewer.geo.Chart;
import smalti.viewer.geo.LonLat;
import smalti.viewer.geo.SphereBox;
import smalti.viewer.spec.Direction;
import smalti.viewer.spec.Extent;

/** Takes a map to places that are given in degrees, and keeps its shapes true. The caller then asks for data. */
public final class MapMoves {
    private MapMoves() {}

    /** Shows all of a box, and more along one axis. */
    public static void show(Plot map, SphereBox box) {
        Chart chart = map.chart().orElseThrow();
        List<Point2D> points = box.grid().map(chart::toAxes).toList();
        PlotFrame frame = map.frame();
        Extent across = Extent.of(points.stream().mapToDouble(Point2D::getX));
        Extent up = Extent.of(points.stream().mapToDouble(Point2D::getY))
                .map(frame.y().transform()::apply);
        show(map, across.middle(), up.middle(), Math.max(across.span(), up.span() * ratio(frame)));
    }

    public static void centreOn(Plot map, LonLat place) {
        Point2D point = map.chart().orElseThrow().toAxes(place);
        show(
                map,
                point.getX(),
                map.frame().y().transform().apply(point.getY()),
                map.frame().x().domain().span());
    }

    private static void show(Plot map, double x, double y, double width) {
        PlotFrame frame = map.frame();
        if (!Double.isFinite(y + width)) {
            throw new SmaltiException("that place is not on this map");
        }
        map.navigator()
                .show(
                        Direction.Y,
                        new Extent(y, y)
                                .withSpan(width / ratio(frame))
                                .map(frame.y().transform()::invert));
        map.navigator().show(Direction.X, new Extent(x, x).withSpan(width));
    }

    private static double ratio(PlotFrame frame) {
        return frame.x().domain().span()
                / frame.y().domain().map(frame.y().transform()::apply).span();
    }
}
