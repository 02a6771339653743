package smalti.viewer.geo;

import java.awt.geom.Point2D;
import java.util.List;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Query;

/** How one projection lays the sphere flat. A unit of the plane is a degree, at its centre or on average. */
interface Formula {
    /** The longitude is from -180 to 180. */
    Point2D forward(LonLat place);

    /** For a point off the map, a part is NaN or out of range. */
    LonLat inverse(double x, double y);

    /** The steps in SQL after which {@link #x} and {@link #y} hold. */
    default List<List<Query.Output>> steps() {
        return List.of();
    }

    Expr x();

    Expr y();
}
