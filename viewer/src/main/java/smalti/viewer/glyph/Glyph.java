package smalti.viewer.glyph;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.OptionalInt;
import smalti.glrender.layer.Layer;
import smalti.viewer.paint.Pen;
import smalti.viewer.spec.Direction;
import smalti.viewer.supply.Rows;

/** How rows are drawn. Immutable: what it works out for a frame is kept with the rows, in {@link Placed#kept}. */
public interface Glyph {
    /** How far from a small shape the pointer is still on it, in layout pixels. */
    double REACH = 6;

    /** The same rows in the order in which they are best drawn. */
    default Rows arrange(Rows rows) {
        return rows;
    }

    default List<Layer> layers(Placed placed, double scale) {
        return List.of();
    }

    void paint(Pen pen, Placed placed);

    /** The row that is drawn at a point. */
    default OptionalInt at(Placed placed, Point2D point) {
        return placed.nearest(point, List.of(Direction.values()), REACH);
    }

    /** Whether it is always cut off at the frame. A small shape is instead drawn whole if its position is in the frame. */
    default boolean isClipped() {
        return true;
    }
}
