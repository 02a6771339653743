package smalti.viewer.geo;

import static smalti.viewer.geo.Terms.LAT;
import static smalti.viewer.geo.Terms.LON;

import java.awt.geom.Point2D;
import smalti.engine.sql.Expr;
import smalti.engine.sql.Sql;

/** Longitude and latitude as they are. */
final class PlateCarree implements Formula {
    @Override
    public Point2D forward(LonLat place) {
        return new Point2D.Double(place.lon(), place.lat());
    }

    @Override
    public LonLat inverse(double x, double y) {
        return new LonLat(x, y);
    }

    @Override
    public Expr x() {
        return Sql.column(LON);
    }

    @Override
    public Expr y() {
        return Sql.column(LAT);
    }
}
