package smalti.viewer.script;

import java.awt.geom.Point2D;
import smalti.engine.error.SmaltiException;
import smalti.engine.selection.Lasso;
import smalti.viewer.geo.Globe;
import smalti.viewer.geo.LonLat;
import smalti.viewer.geo.SphereBox;
import smalti.viewer.interactor.LassoBrush;
import smalti.viewer.plot.Plot;

/** Actions on a map, whose numbers are degrees of longitude and latitude. */
final class MapActions {
    private MapActions() {}

    static SphereBox box(Step step) {
        if (step.arguments().size() != 5) {
            throw new SmaltiException(
                    "a map takes four numbers: two longitudes, from west to east, then two latitudes");
        }
        return new SphereBox(step.number(1), step.number(2), step.number(3), step.number(4));
    }

    /** Meridians and parallels are curved on a projected map, so the pixels between them make a lasso. */
    static void brush(Step step, Plot map, Stage stage) {
        Globe globe = map.globe().orElseThrow();
        SphereBox box = box(step);
        LassoBrush lasso = Actions.interactorOf(map, LassoBrush.class, "intervalXY brush");
        lasso.activate(map.frame());
        stage.settle();
        double reach = lasso.pixelWidth(map.frame());
        // A pixel on the rim can hold rows although its centre is off the map.
        lasso.setWhere(
                map.frame(),
                pixel -> globe.toSphere(pixel.x(), pixel.y())
                        .or(() -> globe.toSphere(
                                pixel.x() - Math.copySign(reach, pixel.x()),
                                pixel.y() - Math.copySign(reach, pixel.y())))
                        .filter(box::contains)
                        .isPresent());
        stage.warn("the brush on " + map.spec().name()
                + (lasso.isEmpty()
                        ? " holds no pixel in view, so it selects no rows"
                        : " selects the pixels whose centres lie within those degrees"));
    }

    static Lasso.Vertex corner(Plot plot, double x, double y) {
        Point2D point =
                plot.chart().map(chart -> chart.toAxes(new LonLat(x, y))).orElse(new Point2D.Double(x, y));
        return new Lasso.Vertex(point.getX(), point.getY());
    }
}
